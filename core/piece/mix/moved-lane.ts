/** What moving a control does to a parameter that follows a lane. */
import { laneValue, pointsUpTo, type Lane, type LaneValue } from '../../base/parameters/lanes';
import type { Parameter } from '../../base/parameters/parameters';
import { clamp, type Seconds } from '../../base/units';

/**
 * The lane, made to pass through `value` at `time`. A number's keeps its shape as far as its range allows, and moves as a
 * whole: by a ratio for a gain or a frequency, and otherwise by a difference. A switch or a choice gets a point there.
 */
export function movedLane(lane: Lane, parameter: Parameter, time: Seconds, value: LaneValue): Lane {
  if (parameter.kind !== 'number') {
    const passed = pointsUpTo(lane, time);
    return [...lane.slice(0, passed).filter((point) => point.time < time), { time, value }, ...lane.slice(passed)];
  }
  const [from, to] = [laneValue(lane, time) as number, value as number];
  const byRatio = (parameter.decibels || parameter.unit === 'Hz') && from > 0;
  return lane.map((point) => {
    const old = point.value as number;
    const moved = byRatio ? (old * to) / from : old + to - from;
    const tidy = parameter.integer ? Math.round(moved) : Number(moved.toPrecision(9));
    return { ...point, value: clamp(tidy, parameter.min, parameter.max) };
  });
}
