import type { Pattern } from '../../../generators/kits/patterns/pattern';
import type { Range } from '../motions';

/** A scene is there to be edited, so its numbers are short. */
export function short(value: number): number {
  return Number(value.toPrecision(3)) + 0;
}

export function evenly([low, high]: Range): Pattern {
  return short(low) === short(high) ? short(low) : { kind: 'Pwhite', low: short(low), high: short(high) };
}
