import { LIMITS } from '../limits';
import { MAX_ORDER } from '../space/ambisonics/harmonics';
import type { NumberRange } from '../text/wording';

/** In seconds. Sound goes 20 km in this time. */
const LONGEST_DELAY = 60;

const seconds = { min: 0, max: LIMITS.seconds };

/** What the numbers of a stored event may be, in pieces and in event lists alike. */
export const EVENT_RANGES = {
  time: seconds,
  rate: { min: LIMITS.minRate, max: LIMITS.maxRate },
  azimuth: { min: -1e9, max: 1e9 },
  elevation: { min: -90, max: 90 },
  distance: { min: 0, max: LIMITS.metres },
  spread: { min: 0, max: 1 },
  gain: { min: 0, max: LIMITS.gain },
  direct_out: { min: 1, max: LIMITS.channels, integer: true },
  ambisonic_order: { min: 1, max: MAX_ORDER, integer: true },
  channel: { min: 1, max: LIMITS.channels, integer: true },
  offset: seconds,
  length: seconds,
  attack: seconds,
  release: seconds,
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
