import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { complaintOf, InputError } from '../../core/base/input-error';
import { typedNumber, typedTime, type Edge } from '../../core/base/text/typed-number';
import { describeRange, inRange, quoted } from '../../core/base/text/wording';
import { clamp } from '../../core/base/units';
import { useStudio } from '../studio/connection';
import { notify } from '../studio/notices';
import { followDrag } from './drag';
import { useLeaveBeforePress } from './typing';

export interface NumberFieldProps {
  label: string;
  value: number;
  /** `gesture` is set during a drag. */
  onChange(value: number, gesture?: string): void;
  /** For a drag that is only drafted as it goes: it has been let go, or called off. */
  onDrop?(): void;
  onCancel?(): void;
  /** Shown after the number. One that is typed in another unit of its kind is converted. */
  unit?: string;
  /** The number's unit, where that is shown elsewhere, as in a column's heading. */
  ownUnit?: string;
  /** Shown inside the field, before the number. */
  prefix?: string;
  min?: number;
  max?: number;
  /** The change for an arrow key, or for two pixels of a drag. Shift makes it a tenth. */
  step?: number;
  integer?: boolean;
  /** It is a time on the timeline, so a marker's name serves. That of a region stands for this end of it. */
  edge?: Edge;
  /** It stands for several numbers that differ, of which `value` is one. */
  mixed?: boolean;
  disabled?: boolean;
  title?: string;
  style?: CSSProperties;
}

/** Four figures, and at least two places. */
export function shortNumber(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-∞' : '∞';
  return String(Number(Math.abs(value) >= 100 ? value.toFixed(2) : value.toPrecision(4)));
}

/** Throws unless the field can take it. A limit may be typed as it is shown, and −∞ dB is the least level. */
function acceptedNumber(text: string, props: NumberFieldProps): number {
  const { unit, ownUnit = unit, min = -Infinity, max = Infinity, integer, edge } = props;
  const number = edge
    ? typedTime(text, useStudio.getState().piece.markers ?? [], edge)
    : typedNumber(text, { unit: ownUnit, integer });
  const held = clamp(number, min, max);
  const isLimit = shortNumber(held) === shortNumber(number) || (ownUnit === 'dB' && number === -Infinity);
  if (isLimit && inRange(held, { min, max, integer })) return held;
  const [least, most] = [min, max].map((limit) => (Number.isFinite(limit) ? Number(shortNumber(limit)) : limit));
  const range = describeRange({ min: least, max: most, integer });
  throw new InputError(`${quoted(text.trim())} was not taken. Give ${range}${ownUnit ? ` (${ownUnit})` : ''}.`);
}

/** A number to drag up and down, to step with the arrow keys, or to click and type. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, unit, prefix, min = -Infinity, max = Infinity, step = 1, integer, disabled } = props;
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  useLeaveBeforePress(input, typed !== undefined);
  // A new value, as from a lane that is playing, would lose the selection, and what is typed would be added to it.
  useLayoutEffect(() => {
    if (typed === undefined && document.activeElement === input.current) input.current?.select();
  }, [value, typed]);

  function change(wanted: number, gesture?: string): void {
    const next = clamp(integer ? Math.round(wanted) : Number(wanted.toPrecision(12)), min, max);
    if (Number.isFinite(next) && (next !== value || gesture || props.mixed)) onChange(next, gesture);
  }

  function stepped(steps: number, fine: boolean, gesture?: string): void {
    change(clamp(value, min, max) + steps * (fine && !integer ? step / 10 : step), gesture);
  }

  function onPointerDown(down: PointerEvent): void {
    if (disabled || down.button !== 0 || document.activeElement === input.current) return;
    down.preventDefault();
    followDrag(down, ({ dy, event, gesture }) => stepped(Math.round(-dy / 2), event.shiftKey, gesture), {
      click: () => input.current?.focus(),
      drop: props.onDrop,
      cancel: props.onCancel,
    });
  }

  function commit(): void {
    setTyped(undefined);
    if (typed === undefined || typed.trim() === '') return;
    try {
      change(acceptedNumber(typed, props));
    } catch (error) {
      notify('warning', `${label}: ${complaintOf(error)}`);
    }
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
        spellCheck={false}
        disabled={disabled}
        placeholder={props.mixed ? 'mixed' : undefined}
        value={typed ?? (props.mixed ? '' : shortNumber(value))}
        onChange={({ target }) => setTyped(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {unit && <span>{unit}</span>}
    </div>
  );
}
