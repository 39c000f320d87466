import type { Pattern } from '../../patterns/pattern';
import type { Random } from '../../random/random';
import type { Range } from './behaviours';

/** A scene is there to be edited, so its numbers are short. */
export function short(value: number): number {
  return Number(value.toPrecision(3)) + 0;
}

export function between([low, high]: Range, random: Random): number {
  return low + (high - low) * random.uniform();
}

export function evenly([low, high]: Range): Pattern {
  return short(low) === short(high) ? short(low) : { kind: 'Pwhite', low: short(low), high: short(high) };
}
