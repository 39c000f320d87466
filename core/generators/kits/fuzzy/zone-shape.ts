import { around, membership } from './rules';

/**
 * A triangular zone in a universe of `size` items, worked out once for every place that it may be put. The degree of
 * `item` in the zone about `centre` is at index `size + item - centre`. The width is a fraction of the universe. In a
 * circular universe the last item is next to the first.
 */
export function zoneShape(size: number, width: number, skew: number, circular: boolean): Float64Array {
  const rule = around(0, width * size, skew);
  return new Float64Array(2 * size).map((_, index) => {
    if (!circular) return membership(rule, index - size);
    const upwards = index % size;
    return Math.max(membership(rule, upwards), membership(rule, upwards - size));
  });
}
