/** The numbers of an event that rules can test and change, and their units. */
import { FACTOR, FRACTION, PLAIN, TIME, unchanged, unitIn } from '../../base/text/units';
import type { Conversion, Quantity } from '../../base/text/units';
import { quoted } from '../../base/text/wording';
import { EVENT_FIELDS, fieldsOfKind, type FieldOfKind } from '../event-fields';
import { eventDuration, type SoundEvent, type SoundDurations } from '../sound-event';

export type ChangedField = FieldOfKind<'number'> | 'duration';
/** `progress` runs from 0 at the group's first onset to 1 at its last, and `number` counts its events from 1. */
export type TestedField = ChangedField | 'progress' | 'number';

/** In the order of menus, with those that are most used first. */
export const CHANGED_FIELDS = [...new Set(['time', 'rate', 'gain', ...fieldsOfKind('number')] as const)].flatMap(
  (name): ChangedField[] => (name === 'length' ? [name, 'duration'] : [name]),
);
export const TESTED_FIELDS: TestedField[] = [...CHANGED_FIELDS, 'progress', 'number'];

const TESTED = {
  ...EVENT_FIELDS,
  duration: { quantity: TIME },
  progress: { quantity: FRACTION },
  number: { quantity: PLAIN },
};

/** Far past any field's range, and small enough for an angle to be wrapped exactly. */
export const VALUE_RANGE = { min: -1e9, max: 1e9 };

export function quantityOf(field: TestedField, operator: string): Quantity {
  const isFactor = (operator === '*=' || operator === '/=') && field !== 'gain' && field !== 'rate';
  return isFactor ? FACTOR : TESTED[field].quantity;
}

/** The unit must be one in which `unitFault` finds nothing. */
export function conversion(field: TestedField, operator: string, unit = ''): Conversion {
  return unitIn(quantityOf(field, operator), unit) ?? unchanged;
}

export function unitFault(field: TestedField, operator: string, unit = ''): string | undefined {
  const quantity = quantityOf(field, operator);
  if (unitIn(quantity, unit)) return undefined;
  return `${quoted(unit)} is no unit for "${field} ${operator}". Use ${quantity.usual}.`;
}

/** `length` is as much of the sound as is used, whether or not the event states it. */
export function readField(event: SoundEvent, field: ChangedField, sounds: SoundDurations): number {
  if (field === 'duration') return eventDuration(event, sounds.duration(event.sound));
  if (field !== 'length') return event[field];
  return Math.max(0, Math.min(event.length ?? Infinity, sounds.duration(event.sound) - event.offset));
}

/** How far a time is from the first of these onsets to the last. */
export function progressThrough(first: number, last: number): (time: number) => number {
  return last > first ? (time) => (time - first) / (last - first) : () => 0;
}
