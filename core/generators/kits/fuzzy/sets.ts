/** Fuzzy sets and their logic (Garrett 2017, A.1). */

/** How true something is, from 0 to 1. */
export type Degree = number;

/** The degree to which each item of some universe belongs. Sets that are combined share one universe. */
export type FuzzySet = ArrayLike<Degree>;

export function fuzzyAnd(...degrees: Degree[]): Degree {
  return Math.min(1, ...degrees);
}

export function fuzzyOr(...degrees: Degree[]): Degree {
  return Math.max(0, ...degrees);
}

/** AND, item by item. */
export function intersection(first: FuzzySet, ...others: FuzzySet[]): Float64Array {
  return combine(first, others, Math.min);
}

/** OR, item by item. */
export function union(first: FuzzySet, ...others: FuzzySet[]): Float64Array {
  return combine(first, others, Math.max);
}

/** The set without its members that are weaker than the threshold (A.2.2). */
export function atLeast(set: FuzzySet, threshold: Degree): Float64Array {
  return Float64Array.from(set).map((degree) => (degree >= threshold ? degree : 0));
}

/** The index of the strongest member, the first among equals, or undefined if the set is empty. */
export function bestFit(set: FuzzySet): number | undefined {
  let best: number | undefined;
  for (let index = 0; index < set.length; index++) {
    if (set[index] > (best === undefined ? 0 : set[best])) best = index;
  }
  return best;
}

function combine(first: FuzzySet, others: FuzzySet[], join: (a: Degree, b: Degree) => Degree): Float64Array {
  const result = Float64Array.from(first);
  for (const other of others) {
    for (let index = 0; index < result.length; index++) result[index] = join(result[index], other[index]);
  }
  return result;
}
