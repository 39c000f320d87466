/** Weighted choice from a fuzzy set (Garrett 2017, A.2.1). */
import type { Random } from '../../../base/random/random';
import type { FuzzySet } from './sets';

function total(set: FuzzySet): number {
  let sum = 0;
  for (let index = 0; index < set.length; index++) sum += set[index];
  return sum;
}

/** Each item's chance of being chosen. An empty set gives all items the same chance. */
export function probabilityTable(set: FuzzySet): Float64Array {
  const sum = total(set);
  return Float64Array.from(set).map((degree) => (sum > 0 ? degree / sum : 1 / set.length));
}

/** The index of a member, chosen in proportion to its degree, or undefined if the set is empty. */
export function chooseMember(set: FuzzySet, random: Random): number | undefined {
  const sum = total(set);
  if (!(sum > 0)) return undefined;
  let remaining = random.uniform() * sum;
  let chosen = 0;
  for (let index = 0; index < set.length && remaining >= 0; index++) {
    // Rounding can leave a little over at the end, which must not go to a non-member.
    if (set[index] > 0) chosen = index;
    remaining -= set[index];
  }
  return chosen;
}
