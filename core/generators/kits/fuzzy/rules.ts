import type { Degree } from './sets';

/**
 * Maps a value to a degree by straight lines between points, level before the first and after the last
 * (Garrett 2017, A.1.5). The values ascend; one that is given twice makes a step.
 */
export interface FuzzyRule {
  values: readonly number[];
  degrees: readonly Degree[];
}

export function membership({ values, degrees }: FuzzyRule, value: number): Degree {
  let after = 0;
  while (after < values.length && values[after] < value) after++;
  if (after === values.length) return degrees[after - 1];
  // On a step, the value belongs to the stronger side.
  if (values[after] === value) return Math.max(...degrees.slice(after, values.lastIndexOf(value) + 1));
  if (after === 0) return degrees[0];
  const along = (value - values[after - 1]) / (values[after] - values[after - 1]);
  return degrees[after - 1] + along * (degrees[after] - degrees[after - 1]);
}

/** "About `centre`": a triangle whose base is `width`. A skew of 1 puts all of the base above the centre, -1 below. */
export function around(centre: number, width: number, skew = 0): FuzzyRule {
  return {
    values: [centre - (width / 2) * (1 - skew), centre, centre + (width / 2) * (1 + skew)],
    degrees: [0, 1, 0],
  };
}

/** The set that a rule makes of a list of values, such as one descriptor of a corpus (A.2.2). */
export function score(rule: FuzzyRule, values: ArrayLike<number>): Float64Array {
  return Float64Array.from(values).map((value) => membership(rule, value));
}
