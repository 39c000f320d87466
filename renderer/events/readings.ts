/** The numbers of an event that are in the table and beside it. */
import { rangeOf } from '../../core/events/editing/fields';
import { asShown, inShownUnit, SHOWN, type ShownField } from '../../core/events/editing/shown-numbers';

type PartField = 'frequency' | 'q' | 'send' | 'decay';

export interface Reading<Field extends ShownField = ShownField> {
  field: Field;
  name: string;
  unit: string;
  /** For an arrow key. */
  step: number;
  /** Completes "Undo … 3 events". */
  verb: string;
  /** How a selection follows its lead: by the same difference, or the same ratio. */
  together: '+=' | '*=';
}

function reading<Field extends ShownField>(
  field: Field,
  name: string,
  step: number,
  verb: string,
  together: Reading['together'],
): Reading<Field> {
  return { field, name, unit: SHOWN[field].unit, step, verb, together };
}

/** Those that every event has. */
export const READINGS = [
  reading('time', 'Time', 0.01, 'move', '+='),
  reading('duration', 'Duration', 0.01, 'resize', '*='),
  reading('rate', 'Rate', 0.01, 'retune', '*='),
  reading('gain', 'Gain', 0.5, 'set the gain of', '*='),
  reading('azimuth', 'Azimuth', 1, 'move', '+='),
  reading('elevation', 'Elevation', 1, 'move', '+='),
  reading('distance', 'Distance', 0.1, 'move', '*='),
  reading('spread', 'Spread', 0.01, 'spread', '+='),
  reading('attack', 'Attack', 0.005, 'fade', '+='),
  reading('release', 'Release', 0.005, 'fade', '+='),
];

export const PART_READINGS: Record<PartField, Reading> = {
  frequency: reading('frequency', 'Frequency', 10, 'filter', '*='),
  q: reading('q', 'Q', 0.05, 'filter', '*='),
  send: reading('send', 'Send', 0.5, 'set the send of', '*='),
  decay: reading('decay', 'Decay', 0.1, 'set the room of', '*='),
};

/** Silence has no level in decibels, so the field stops here. */
export const LEAST_LEVEL = -120;

export function shownRange({ field, unit }: Reading): { min: number; max: number } {
  const { min, max } = rangeOf(field);
  return { min: unit === 'dB' ? LEAST_LEVEL : min, max: inShownUnit(field, max) };
}

export function cellText(field: ShownField, value: number): string {
  const number = asShown(field, value);
  return number === -Infinity ? '-∞' : number.toFixed(SHOWN[field].decimals);
}
