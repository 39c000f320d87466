import { useRef, useState, type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import { notify } from '../studio/notices';
import { followDrag } from './drag';

export interface NumberFieldProps {
  label: string;
  value: number;
  /** `gesture` is set during a drag. */
  onChange(value: number, gesture?: string): void;
  unit?: string;
  /** Shown inside the field, before the number. */
  prefix?: string;
  min?: number;
  max?: number;
  /** The change for an arrow key, or for two pixels of a drag. Shift makes it a tenth. */
  step?: number;
  integer?: boolean;
  disabled?: boolean;
  title?: string;
  style?: CSSProperties;
}

/** Four figures, and at least two places. */
export function shortNumber(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-∞' : '∞';
  return String(Number(Math.abs(value) >= 100 ? value.toFixed(2) : value.toPrecision(4)));
}

/** A decimal comma, a typographer's minus and a unit after the number are all taken. */
function typedNumber(text: string): number {
  const plain = text.trim().replace(',', '.').replace(/[−–]/, '-');
  if (/^-(∞|inf)/i.test(plain)) return -Infinity;
  return Number(/^([+-]?[\d.]+(?:e[+-]?\d+)?)\s*[^\d.,]*$/i.exec(plain)?.[1]);
}

/** A number to drag up and down, to step with the arrow keys, or to click and type. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, unit, prefix, min = -Infinity, max = Infinity, step = 1, integer, disabled } = props;
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();

  function change(wanted: number, gesture?: string): void {
    const next = clamp(integer ? Math.round(wanted) : Number(wanted.toPrecision(12)), min, max);
    if (Number.isFinite(next) && (next !== value || gesture)) onChange(next, gesture);
  }

  function stepped(steps: number, fine: boolean, gesture?: string): void {
    change(clamp(value, min, max) + steps * (fine && !integer ? step / 10 : step), gesture);
  }

  function onPointerDown(down: PointerEvent): void {
    if (disabled || down.button !== 0 || document.activeElement === input.current) return;
    down.preventDefault();
    let moved: string | undefined;
    followDrag(
      down,
      ({ dy, event, gesture }) => stepped(Math.round(-dy / 2), event.shiftKey, (moved = gesture)),
      (dragged, cancelled) => {
        // Not every number is part of the work, which is put back by itself.
        if (cancelled && moved) change(value, moved);
        if (!dragged) input.current?.focus();
      },
    );
  }

  function commit(): void {
    setTyped(undefined);
    if (typed === undefined || typed.trim() === '') return;
    const number = typedNumber(typed);
    if (Number.isNaN(number)) notify('warning', `${label}: "${typed}" is not a number.`);
    else change(number);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Enter') event.currentTarget.blur();
    else if (event.key === 'Escape' && typed !== undefined) setTyped(undefined);
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      setTyped(undefined);
      stepped(event.key === 'ArrowUp' ? 1 : -1, event.shiftKey);
    } else return;
    event.preventDefault();
  }

  return (
    <div className="field number" title={props.title ?? label} style={props.style} onPointerDown={onPointerDown}>
      {prefix && <span>{prefix}</span>}
      <input
        ref={input}
        aria-label={label}
        inputMode="decimal"
        disabled={disabled}
        value={typed ?? shortNumber(value)}
        onChange={({ target }) => setTyped(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {unit && <span>{unit}</span>}
    </div>
  );
}
