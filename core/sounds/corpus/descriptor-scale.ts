import { DESCRIPTORS, type DescriptorName } from '../../base/signal/descriptors';
import { clamp } from '../../base/units';
import type { Corpus } from './corpus';

export const SPACINGS = ['value', 'rank'] as const;
/** By value, sounds lie in clumps with gaps between. By rank they are evenly spaced, and equal ones share a place. */
export type Spacing = (typeof SPACINGS)[number];

/** Lays one descriptor of a corpus out from 0, its lowest, to 1, its highest. If all are alike they stand at 0.5. */
export interface DescriptorScale {
  /** The place of each entry. */
  places: Float64Array;
  placeOf(value: number): number;
  valueAt(place: number): number;
}

/** How many of the sorted values pass a test that the lowest pass first. */
function countWhile(sorted: Float64Array, passes: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function descriptorScale({ entries }: Corpus, name: DescriptorName, spacing: Spacing): DescriptorScale {
  const [warp, unwarp] = DESCRIPTORS[name].log ? [Math.log, Math.exp] : [Number, Number];
  const values = Float64Array.from(entries, ({ descriptors }) => descriptors[name]);
  const sorted = values.map((value) => warp(value)).sort();
  const last = sorted.length - 1;
  const [lowest, range] = [sorted[0], sorted[last] - sorted[0]];

  function rankOf(warped: number): number {
    const below = countWhile(sorted, (value) => value < warped);
    const upTo = countWhile(sorted, (value) => value <= warped);
    if (upTo > below || below === 0 || below > last) return (below + upTo - 1) / 2;
    return below - 1 + (warped - sorted[below - 1]) / (sorted[below] - sorted[below - 1]);
  }

  function placeOf(value: number): number {
    if (!(range > 0)) return 0.5;
    return clamp(spacing === 'rank' ? rankOf(warp(value)) / last : (warp(value) - lowest) / range, 0, 1);
  }

  function valueAt(place: number): number {
    if (spacing === 'value') return unwarp(lowest + place * range);
    const rank = clamp(place, 0, 1) * last;
    const [before, after] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
    return unwarp(before + (rank % 1) * (after - before));
  }

  return { places: values.map(placeOf), placeOf, valueAt };
}
