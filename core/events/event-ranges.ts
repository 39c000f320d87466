import { LIMITS } from '../base/limits';
import type { NumberRange } from '../base/text/wording';
import { EVENT_FIELDS, fieldsOfKind, type FieldOfKind } from './event-fields';

/** In seconds. Sound goes 20 km in this time. */
const LONGEST_DELAY = 60;

const ownRanges = fieldsOfKind('number', 'index').map((name) => [name, EVENT_FIELDS[name].range]);

/** What the numbers of a stored event, its filter and its path may be, in pieces and in event lists alike. */
export const EVENT_RANGES = {
  ...(Object.fromEntries(ownRanges) as Record<FieldOfKind<'number' | 'index'>, NumberRange>),
  frequency: { min: 1, max: LIMITS.maxSampleRate / 2 },
  cutoff: { min: 1, max: 1e9 },
  bass: { min: 1, max: LIMITS.gain },
  delay: { min: 0, max: LONGEST_DELAY },
  send: { min: 0, max: LIMITS.gain },
  q: { min: 0.01, max: 1000 },
} as const satisfies Record<string, NumberRange>;

/** The flattest pass band that two poles can have. */
export const DEFAULT_FILTER_Q = Math.SQRT1_2;

export function inTimeOrder(points: readonly { time: number }[]): boolean {
  return points.every((point, index) => index === 0 || points[index - 1].time <= point.time);
}

/** Sorts in place. Events at the same time keep their order. */
export function sortByOnset<Timed extends { time: number }>(events: Timed[]): Timed[] {
  return inTimeOrder(events) ? events : events.sort((a, b) => a.time - b.time);
}
