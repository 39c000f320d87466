import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../core/base/units';
import type { Travel } from '../../../core/piece/mappings/travel';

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
  const grip = useRef<{ y: number; position: number }>(undefined);
  const moveTo = (to: number): void => onChange(travel.valueAt(clamp(to, 0, 1)) as number);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { y: event.clientY, position };
  }

  function onPointerMove({ clientY, currentTarget }: PointerEvent): void {
    if (grip.current) moveTo(grip.current.position + (grip.current.y - clientY) / currentTarget.clientHeight);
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
      {...{ onPointerDown, onPointerMove, onKeyDown }}
      onLostPointerCapture={() => (grip.current = undefined)}
    >
      <i style={{ height: `${100 * position}%` }} />
      <b>{shown}</b>
    </div>
  );
}
