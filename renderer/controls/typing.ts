import { useEffect, type RefObject } from 'react';

/**
 * A browser leaves a field only after a press has been handled, and by then the field may stand for whatever the press
 * selected. So while something is typed, a press elsewhere leaves the field first.
 */
export function useLeaveBeforePress(input: RefObject<HTMLElement | null>, isTyped: boolean): void {
  useEffect(() => {
    if (!isTyped) return;
    const leave = ({ target }: PointerEvent): void => void (target === input.current || input.current?.blur());
    window.addEventListener('pointerdown', leave, true);
    return () => window.removeEventListener('pointerdown', leave, true);
  }, [input, isTyped]);
}
