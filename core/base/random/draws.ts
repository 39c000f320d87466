/** Stored pieces depend on the exact draws, so each of these takes one number from its stream, and may never change. */
import type { Random } from './random';

/** A whole number from 0 up to, but never, `count`. */
export function anyIndex(count: number, random: Random): number {
  return Math.floor(random.uniform() * count);
}

export function between([low, high]: readonly [number, number], random: Random): number {
  return low + (high - low) * random.uniform();
}

/** From -1 up to 1. */
export function eitherWay(random: Random): number {
  return 2 * random.uniform() - 1;
}
