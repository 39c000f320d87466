/** Edits of a lane's points, which keep them in time order. */
import { LIMITS } from '../../../core/base/limits';
import {
  CURVE_RANGE,
  pointsUpTo,
  type Lane,
  type LanePoint,
  type LaneValue,
} from '../../../core/base/parameters/lanes';
import { clamp, type Seconds } from '../../../core/base/units';

export type Run = readonly [anchor: number, held: number];

const inOrder = ([a, b]: Run): [first: number, last: number] => [Math.min(a, b), Math.max(a, b)];

export const holds = (run: Run | undefined, index: number): boolean =>
  run !== undefined && (run[0] - index) * (run[1] - index) <= 0;

const tidyTime = (time: Seconds): Seconds => Number(time.toFixed(9));

function curved({ time, value }: LanePoint, curve = 0): LanePoint {
  return curve === 0 ? { time, value } : { time, value, curve };
}

/** A curve that the point falls in is shared between its two parts, so a point on the line leaves the shape as it is. */
export function withPoint(lane: Lane, time: Seconds, value: LaneValue): { lane: Lane; index: number } {
  const index = pointsUpTo(lane, time);
  const [before, after] = [lane[index - 1], lane[index]];
  const point = { time: tidyTime(time), value };
  if (before) point.time = clamp(point.time, before.time, after?.time ?? Infinity);
  if (!before?.curve || !after) return { lane: lane.toSpliced(index, 0, point), index };
  const first = (before.curve * (time - before.time)) / (after.time - before.time);
  return { lane: lane.toSpliced(index - 1, 1, curved(before, first), curved(point, before.curve - first)), index };
}

export function withoutPoints(lane: Lane, run: Run): Lane {
  const [first, last] = inOrder(run);
  return lane.toSpliced(first, last - first + 1);
}

export function changedPoints(lane: Lane, run: Run, change: (point: LanePoint) => LanePoint): Lane {
  return lane.map((point, index) => (holds(run, index) ? change(point) : point));
}

/** They stop at their neighbours. Two points at one time make a step. */
export function shiftedPoints(lane: Lane, run: Run, by: Seconds): Lane {
  const [first, last] = inOrder(run);
  const [earliest, latest] = [lane[first - 1]?.time ?? 0, lane[last + 1]?.time ?? 2 * LIMITS.seconds];
  const shift = clamp(by, earliest - lane[first].time, latest - lane[last].time);
  return changedPoints(lane, run, (point) => ({
    ...point,
    time: clamp(tidyTime(point.time + shift), earliest, latest),
  }));
}

export function bentPoints(lane: Lane, run: Run, curve: number): Lane {
  return changedPoints(lane, run, (point) => curved(point, curve));
}

/** The curve with which a segment has made `part` of its change half way along: the inverse of `bent`. */
export function curveThrough(part: number): number {
  const curve = clamp(2 * Math.log(1 / clamp(part, 1e-9, 1 - 1e-9) - 1), CURVE_RANGE.min, CURVE_RANGE.max);
  return Math.abs(curve) < 0.2 ? 0 : Number(curve.toFixed(1));
}
