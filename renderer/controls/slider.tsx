import { useRef, type InputHTMLAttributes, type PointerEvent, type ReactElement } from 'react';
import { followDrag } from './drag';

interface SliderProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  value: number;
  /** `gesture` is set during a drag. */
  onChange(value: number, gesture?: string): void;
}

export function Slider({ label, value, onChange, ...rest }: SliderProps): ReactElement {
  const gesture = useRef<string>(undefined);
  // The browser goes on moving its slider after Escape, until the button is let go.
  const isCalledOff = useRef(false);
  function onPointerDown(down: PointerEvent): void {
    isCalledOff.current = false;
    gesture.current = followDrag(down, () => undefined, {
      cancel(own) {
        isCalledOff.current = true;
        onChange(value, own);
      },
    });
  }
  function onKeyDown({ key }: { key: string }): void {
    if (key !== 'Escape') [gesture.current, isCalledOff.current] = [undefined, false];
  }
  return (
    <input
      type="range"
      aria-label={label}
      {...{ value, onPointerDown, onKeyDown }}
      onChange={({ target }) => isCalledOff.current || onChange(target.valueAsNumber, gesture.current)}
      {...rest}
    />
  );
}
