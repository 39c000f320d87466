import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import type { Travel } from '../../core/piece/mappings/travel';
import { followDrag } from './drag';

const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

interface FaderProps {
  label: string;
  travel: Travel;
  value: number;
  /** The value in words. */
  shown: string;
  className: string;
  /** For one that is played in the hall: the Escape that calls its drag off is still the panic key. */
  keepsPanic?: boolean;
  title?: string;
  /** `gesture` is set during a drag. */
  onChange(value: number, gesture?: string): void;
  onDoubleClick?(): void;
}

/** It moves from where it stands, so a touch never makes it jump. Several can be held at once. */
export function Fader({ label, travel, value, shown, onChange, keepsPanic, ...rest }: FaderProps): ReactElement {
  const position = travel.positionOf(value);
  const moveTo = (to: number, gesture?: string): void => onChange(travel.valueAt(clamp(to, 0, 1)) as number, gesture);

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { clientHeight } = down.currentTarget;
    followDrag(
      down,
      ({ dy, event, gesture }) => moveTo(position - (event.shiftKey ? dy / 10 : dy) / clientHeight, gesture),
      {
        cancel: (gesture) => onChange(value, gesture),
        keepsPanic,
      },
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    moveTo(position + steps / clamp(travel.count - 1, 1, 50));
  }

  return (
    <div
      {...rest}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={Math.round(100 * position)}
      aria-valuetext={shown}
      {...{ onPointerDown, onKeyDown }}
    >
      <i style={{ height: `${100 * position}%` }} />
      <b>{shown}</b>
    </div>
  );
}
