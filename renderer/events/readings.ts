/** How an event's numbers are shown, in the table and beside it. */
import { toDecibels } from '../../core/base/units';
import { EVENT_RANGES } from '../../core/events/event-ranges';

export interface Reading {
  field: 'time' | 'duration' | 'rate' | 'gain' | 'azimuth' | 'elevation' | 'distance' | 'spread' | 'attack' | 'release';
  name: string;
  unit: string;
  decimals: number;
  /** For an arrow key. */
  step: number;
  /** Completes "Undo … 3 events". */
  verb: string;
  /** How a selection follows its lead: by the same difference, or the same ratio. */
  together: '+=' | '*=';
}

const ROWS: [Reading['field'], string, string, number, number, string, Reading['together']][] = [
  ['time', 'Time', 's', 3, 0.01, 'move', '+='],
  ['duration', 'Duration', 's', 3, 0.01, 'resize', '*='],
  ['rate', 'Rate', '×', 3, 0.01, 'retune', '*='],
  ['gain', 'Gain', 'dB', 1, 0.5, 'set the gain of', '*='],
  ['azimuth', 'Azimuth', '°', 1, 1, 'move', '+='],
  ['elevation', 'Elevation', '°', 1, 1, 'move', '+='],
  ['distance', 'Distance', 'm', 2, 0.1, 'move', '*='],
  ['spread', 'Spread', '', 2, 0.01, 'spread', '+='],
  ['attack', 'Attack', 's', 3, 0.005, 'fade', '+='],
  ['release', 'Release', 's', 3, 0.005, 'fade', '+='],
];

export const READINGS = ROWS.map(([field, name, unit, decimals, step, verb, together]): Reading => {
  return { field, name, unit, decimals, step, verb, together };
});

export function inShownUnit({ unit }: Reading, value: number): number {
  return unit === 'dB' ? toDecibels(value) : value;
}

/** Silence has no level in decibels, so the field stops here. */
const LEAST_LEVEL = -120;

export function shownRange(reading: Reading): { min: number; max: number } {
  const { min, max } = EVENT_RANGES[reading.field === 'duration' ? 'length' : reading.field];
  return { min: reading.unit === 'dB' ? LEAST_LEVEL : inShownUnit(reading, min), max: inShownUnit(reading, max) };
}

export function cellText(reading: Reading, value: number): string {
  const number = inShownUnit(reading, value);
  return number === -Infinity ? '-∞' : number.toFixed(reading.decimals);
}
