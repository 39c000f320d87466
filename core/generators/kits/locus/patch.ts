/** How a leader's value becomes the x at which its follower's curve is read. */
import { clamp } from '../../../base/units';
import { wrapAzimuth } from '../../../space/coordinates';
import { spanOf, type DimensionRange } from './dimension';
import { functionRange, type Bounds, type PatchedFunction } from './function-generator';
import type { Wiring } from './wiring';

export interface Patch {
  /** The leader's values at the start and at the end of the curve. */
  from: number;
  to: number;
  x(value: number): number;
  /** Where x can fall, given where the leader can. */
  xBounds(leader: Bounds): Bounds;
}

/** An angle is followed as the direction that it is, however many turns led there. */
function asDirections({ low, high }: Bounds, { period }: DimensionRange): Bounds {
  if (period === undefined) return { low, high };
  const [first, last] = [wrapAzimuth(low), wrapAzimuth(high)];
  return high - low < period && first <= last ? { low: first, high: last } : { low: -period / 2, high: period / 2 };
}

/** The least and the most that a dimension's own settings allow, whatever it follows. */
function wholeRange(wiring: Wiring, name: string): Bounds {
  const dimension = wiring[name];
  if ('inputs' in dimension) return dimension.bounds(dimension.inputs.map((input) => wholeRange(wiring, input)));
  const { position, extent } = dimension.settings;
  return spanOf(functionRange(position), functionRange(extent), dimension.range);
}

/** For a function that follows a dimension, and not time. Under a leader that cannot move, x is ½. */
export function patchOf(wiring: Wiring, follower: PatchedFunction): Patch {
  const { range } = wiring[follower.follows];
  const whole = asDirections(wholeRange(wiring, follower.follows), range);
  const { from, to } = follower.from === follower.to ? { from: whole.low, to: whole.high } : follower;
  const warp = range.byRatio && from > 0 && to > 0 ? Math.log : Number;
  const [start, length] = [warp(from), warp(to) - warp(from)];
  const along = (value: number): number => (length === 0 ? 0.5 : clamp((warp(value) - start) / length, 0, 1));
  return {
    from,
    to,
    x: range.period === undefined ? along : (value) => along(wrapAzimuth(value)),
    xBounds(leader) {
      const { low, high } = asDirections(leader, range);
      return length < 0 ? { low: along(high), high: along(low) } : { low: along(low), high: along(high) };
    },
  };
}
