/** The fields of an event that rules can test and change, and their units. */
import { FACTOR, FRACTION, FREQUENCY, LEVEL, PLAIN, RATE, TIME, unchanged, unitIn } from '../../base/text/units';
import type { Conversion, Quantity } from '../../base/text/units';
import { quoted } from '../../base/text/wording';
import { EVENT_FIELDS, fieldsOfKind, type FieldOfKind } from '../event-fields';
import { EVENT_RANGES } from '../event-ranges';
import { pointAt } from '../path';
import { ROOM_PARAMETERS, roomOf } from '../room';
import { eventDuration, FILTER_TYPES, type SoundEvent, type SoundDurations } from '../sound-event';

export const PLACE_FIELDS = ['azimuth', 'elevation', 'distance', 'spread'] as const;
export type PlaceField = (typeof PLACE_FIELDS)[number];
export const isPlace = (field: string): field is PlaceField => (PLACE_FIELDS as readonly string[]).includes(field);

/** Those of one point of a path. */
export const POINT_FIELDS = ['time', ...PLACE_FIELDS, 'send'] as const;
export type PointField = (typeof POINT_FIELDS)[number];
export const POINT_NUMBERS = { min: 1, max: 1e6, integer: true };

/** Of the place where an event ends. */
type EndField = `end_${PlaceField}`;
export const isEnd = (field: string): field is EndField => field.startsWith('end_');
export const placeOfEnd = (field: EndField): PlaceField => field.slice('end_'.length) as PlaceField;

/** Those of an event's filter, its room and its path. */
export const PART_FIELDS = [
  'frequency',
  'q',
  'send',
  'decay',
  ...PLACE_FIELDS.map((one): EndField => `end_${one}`),
] as const;

export type OwnField = FieldOfKind<'number'> | 'duration';
export type ChangedField = OwnField | (typeof PART_FIELDS)[number];
/** `progress` runs from 0 at the group's first onset to 1 at its last, and `number` counts its events from 1. */
export type TestedField = ChangedField | 'progress' | 'number';

/** In the order of menus, with those that are most used first. */
export const CHANGED_FIELDS = [
  ...new Set(['time', 'rate', 'gain', ...fieldsOfKind('number'), ...PART_FIELDS] as const),
].flatMap((name): ChangedField[] => (name === 'length' ? [name, 'duration'] : [name]));
export const TESTED_FIELDS: TestedField[] = [...CHANGED_FIELDS, 'progress', 'number'];

/** The fields whose value is a word, and the words of those that have a fixed few. A room's is its name, or `none`. */
export const WORD_FIELDS = ['filter', 'room', 'path'] as const;
export type WordField = (typeof WORD_FIELDS)[number];
export const isWordField = (field: unknown): field is WordField => (WORD_FIELDS as readonly unknown[]).includes(field);
export const WORDS = { filter: [...FILTER_TYPES, 'none'], path: ['none'], point: ['new', 'none'] } as const;

const TESTED = {
  ...EVENT_FIELDS,
  duration: { quantity: TIME },
  frequency: { quantity: FREQUENCY },
  q: { quantity: PLAIN },
  send: { quantity: LEVEL },
  decay: { quantity: TIME },
  progress: { quantity: FRACTION },
  number: { quantity: PLAIN },
};

export function rangeOf(field: ChangedField): { min: number; max: number } {
  if (field === 'decay') return ROOM_PARAMETERS.decay;
  return EVENT_RANGES[field === 'duration' ? 'length' : isEnd(field) ? placeOfEnd(field) : field];
}

/** Far past any field's range, and small enough for an angle to be wrapped exactly. */
export const VALUE_RANGE = { min: -1e9, max: 1e9 };

export function quantityOf(field: TestedField, operator: string): Quantity {
  const { quantity } = TESTED[isEnd(field) ? placeOfEnd(field) : field];
  return (operator === '*=' || operator === '/=') && quantity !== LEVEL && quantity !== RATE ? FACTOR : quantity;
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

/** Nothing, for the filter or the room of an event that has none. */
export function readField(event: SoundEvent, field: ChangedField, sounds: SoundDurations): number | undefined {
  switch (field) {
    case 'duration':
      return eventDuration(event, sounds.duration(event.sound));
    // As much of the sound as is used, whether or not the event states it.
    case 'length':
      return Math.max(0, Math.min(event.length ?? Infinity, sounds.duration(event.sound) - event.offset));
    case 'frequency':
    case 'q':
      return event.filter?.[field];
    case 'send':
      return roomOf(event.bus) && (pointAt(event, 0).send ?? 0);
    case 'decay':
      return roomOf(event.bus)?.decay;
    default:
      return isEnd(field)
        ? pointAt(event, eventDuration(event, sounds.duration(event.sound)))[placeOfEnd(field)]
        : event[field];
  }
}

/** How far a time is from the first of these onsets to the last. */
export function progressThrough(first: number, last: number): (time: number) => number {
  return last > first ? (time) => (time - first) / (last - first) : () => 0;
}
