import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { fieldsOf, numberIn } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import { GENE_RANGES, type Genotype } from './field';

export const MOST_GESTURE_POINTS = 10_000;

export interface GesturePoint extends Genotype {
  time: Seconds;
}

/** In time order. */
export type Gesture = readonly GesturePoint[];

export const gestureSchema: v.GenericSchema<unknown, Gesture> = v.pipe(
  v.array(
    fieldsOf({
      time: v.optional(numberIn({ min: 0, max: LIMITS.seconds }), 0),
      intensity: v.optional(numberIn(GENE_RANGES.intensity), 1),
      localisation: numberIn(GENE_RANGES.localisation),
      height: v.optional(numberIn(GENE_RANGES.height), 0),
    }),
  ),
  v.maxLength(MOST_GESTURE_POINTS),
  v.check(
    (points) => points.every(({ time }, at) => at === 0 || time >= points[at - 1].time),
    'the points must be in time order.',
  ),
);

/** The last `count` points that a gesture has passed, oldest first. Before its first point, that one. */
export function pointsPassed(gesture: Gesture, time: Seconds, count: number, loop: boolean): Genotype[] {
  const length = gesture[gesture.length - 1].time;
  const hasLooped = loop && length > 0 && time >= length;
  const within = hasLooped ? time % length : time;
  let passed = 0;
  for (let beyond = gesture.length; passed < beyond;) {
    const middle = (passed + beyond) >> 1;
    if (gesture[middle].time <= within) passed = middle + 1;
    else beyond = middle;
  }
  if (!hasLooped) return gesture.slice(Math.max(0, passed - count), Math.max(1, passed));
  const kept = Math.min(count, gesture.length);
  return Array.from({ length: kept }, (_, at) => gesture[(passed - kept + at + gesture.length) % gesture.length]);
}
