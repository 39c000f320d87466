/** Scores the items of a data array by the fuzzy AND of triangular rules (Garrett 2017, A.2.2). */
import type { Degree } from './sets';

/** One value for each item, with an index by which a rule looks only at the items that lie under it. */
export interface Axis {
  values: Float64Array;
  /** The items, from the lowest value to the highest. */
  order: Uint32Array;
}

export function createAxis(values: Float64Array): Axis {
  return { values, order: Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b] || a - b) };
}

/** "About `centre`" on one axis: a triangle whose base is `width`. */
export interface AxisRule {
  axis: Axis;
  centre: number;
  width: number;
}

/** A fuzzy set that lists only its members. */
export interface Members {
  items: number[];
  degrees: Degree[];
}

/** Keeps the arithmetic finite for a side of no width, which admits only the centre itself. */
export const NARROWEST = 1e-9;

/** How many items lie below a value. */
function countBelow({ values, order }: Axis, value: number): number {
  let [low, high] = [0, order.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[order[middle]] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Candidates {
  /** All that fit are among these, which lie under the most selective rule. */
  items: Uint32Array;
  /** 0 or less, for an item that does not fit. */
  fit(item: number): number;
}

/** For one or more rules. A skew of 1 puts all of each base above its centre, and -1 below. */
export function candidatesOf(rules: readonly AxisRule[], skew = 0): Candidates {
  const sides = rules.map(({ axis, centre, width }) => {
    const below = Math.max((width / 2) * (1 - skew), NARROWEST / 2);
    const above = Math.max((width / 2) * (1 + skew), NARROWEST / 2);
    const [first, end] = [countBelow(axis, centre - below), countBelow(axis, centre + above)];
    return { values: axis.values, order: axis.order, centre, fall: -1 / below, rise: 1 / above, first, end };
  });
  const { order, first, end } = sides.reduce((a, b) => (b.end - b.first < a.end - a.first ? b : a));
  function fit(item: number): number {
    let degree = 1;
    for (let index = 0; index < sides.length && degree > 0; index++) {
      const side = sides[index];
      const away = side.values[item] - side.centre;
      degree = Math.min(degree, 1 - away * (away < 0 ? side.fall : side.rise));
    }
    return degree;
  }
  return { items: order.subarray(first, end), fit };
}

/** The items that fit all the rules. */
export function fitAll(rules: readonly AxisRule[], skew = 0): Members {
  const { items, fit } = candidatesOf(rules, skew);
  const members: Members = { items: [], degrees: [] };
  for (let index = 0; index < items.length; index++) {
    const degree = fit(items[index]);
    if (degree <= 0) continue;
    members.items.push(items[index]);
    members.degrees.push(degree);
  }
  return members;
}

export function widened(rules: readonly AxisRule[], factor: number): AxisRule[] {
  return rules.map(({ axis, centre, width }) => ({ axis, centre, width: Math.max(width, NARROWEST) * factor }));
}
