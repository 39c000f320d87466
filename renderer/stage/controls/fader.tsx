import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { clamp } from '../../../core/base/units';
import type { Travel } from '../../../core/piece/mappings/travel';
import { followDrag } from '../../controls/drag';

const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

interface FaderProps {
  label: string;
  travel: Travel;
  value: number;
  /** The value in words. */
  shown: string;
  onChange(value: number): void;
}

/** It moves from where it stands, so a touch never makes it jump. Several can be held at once. */
export function Fader({ label, travel, value, shown, onChange }: FaderProps): ReactElement {
  const position = travel.positionOf(value);
  const moveTo = (to: number): void => onChange(travel.valueAt(clamp(to, 0, 1)) as number);

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { clientHeight } = down.currentTarget;
    followDrag(down, ({ dy }) => moveTo(position - dy / clientHeight), {
      cancel: () => onChange(value),
      keepsPanic: true,
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    moveTo(position + steps / clamp(travel.count - 1, 1, 50));
  }

  return (
    <div
      className="stage-fader"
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
