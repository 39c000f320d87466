/** The numbers of an event that rules can test and change, and their units. */
import { ANGLE, DISTANCE, FRACTION, LEVEL, PLAIN, RATE, TIME, unchanged, unitKey } from '../../text/units';
import type { Conversion, Quantity } from '../../text/units';
import { quoted } from '../../text/wording';
import { eventDuration, type SoundEvent, type SoundDurations } from '../sound-event';

const CHANGED = {
  time: TIME,
  rate: RATE,
  gain: LEVEL,
  azimuth: ANGLE,
  elevation: ANGLE,
  distance: DISTANCE,
  spread: FRACTION,
  offset: TIME,
  length: TIME,
  duration: TIME,
  attack: TIME,
  release: TIME,
};

/** `progress` runs from 0 at the group's first onset to 1 at its last, and `number` counts its events from 1. */
const TESTED = { ...CHANGED, progress: FRACTION, number: PLAIN };

export type ChangedField = keyof typeof CHANGED;
export type TestedField = keyof typeof TESTED;

export const CHANGED_FIELDS = Object.keys(CHANGED) as ChangedField[];
export const TESTED_FIELDS = Object.keys(TESTED) as TestedField[];

/** Far past any field's range, and small enough for an angle to be wrapped exactly. */
export const VALUE_RANGE = { min: -1e9, max: 1e9 };

const FACTOR: Quantity = { usual: 'x or %', units: new Map([...FRACTION.units, ['x', unchanged]]) };

function quantityOf(field: TestedField, operator: string): Quantity {
  const isFactor = (operator === '*=' || operator === '/=') && field !== 'gain' && field !== 'rate';
  return isFactor ? FACTOR : TESTED[field];
}

/** The unit must be one in which `unitFault` finds nothing. */
export function conversion(field: TestedField, operator: string, unit = ''): Conversion {
  return quantityOf(field, operator).units.get(unitKey(unit)) ?? unchanged;
}

export function unitFault(field: TestedField, operator: string, unit = ''): string | undefined {
  const { units, usual } = quantityOf(field, operator);
  if (unit === '' || (unitKey(unit) !== '' && units.has(unitKey(unit)))) return undefined;
  return `${quoted(unit)} is no unit for "${field} ${operator}". Use ${usual}.`;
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
