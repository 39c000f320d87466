/** Where a lane's points and the handles of its curves are, in pixels. Drawing and the pointer both go by this. */
import { laneValue, pointsUpTo, type LaneValue } from '../../../core/base/parameters/lanes';
import { clamp, type Seconds } from '../../../core/base/units';
import { takenValue } from '../../../core/piece/lane-changes';
import { LANE_HEIGHT } from '../rows';
import { timeAt, xOf, type Viewport } from '../viewport';
import type { PlacedLane } from './placed-lane';
import type { ValueScale } from './value-scale';

const MARGIN = 6;
const TRAVEL = LANE_HEIGHT - 1 - 2 * MARGIN;
const REACH = 6;
/** A shorter segment has no room for a handle. */
const SHORTEST_BENT = 24;

export const yOfValue = (scale: ValueScale, value: LaneValue): number =>
  MARGIN + TRAVEL * (1 - clamp(scale.heightOf(value), 0, 1));
export const heightAt = (y: number): number => 1 - (y - MARGIN) / TRAVEL;

/** At a time of the timeline. */
export function heardValue({ parameter, points, stored, origin }: PlacedLane, time: Seconds): LaneValue {
  return points.length > 0 ? takenValue(parameter, laneValue(points, time - origin)) : stored;
}

export interface Grip {
  /** A curve belongs to the point that it starts from. */
  part: 'point' | 'curve';
  index: number;
  x: number;
  y: number;
}

/** Those in view. Of points that are closer than a pixel, only the first is given. */
export function gripsOf(lane: PlacedLane, view: Viewport, scale: ValueScale): Grip[] {
  const { points, origin } = lane;
  const [from, to] = [
    Math.max(lane.from, timeAt(view, -REACH)) - 1e-6,
    Math.min(lane.to, timeAt(view, view.width + REACH)) + 1e-6,
  ];
  const grips: Grip[] = [];
  function add(part: Grip['part'], index: number, time: Seconds, value: LaneValue): void {
    if (time + origin < from || time + origin > to) return;
    const [x, y, last] = [xOf(view, time + origin), yOfValue(scale, value), grips.at(-1)];
    if (!last || x - last.x >= 1 || Math.abs(y - last.y) >= REACH) grips.push({ part, index, x, y });
  }
  const end = pointsUpTo(points, to - origin);
  for (let index = Math.max(0, pointsUpTo(points, from - origin) - 1); index < end; index++) {
    const [{ time, value }, next] = [points[index], points[index + 1]];
    add('point', index, time, value);
    if (!next || !bends(lane) || next.value === value || (next.time - time) * view.scale < SHORTEST_BENT) continue;
    add('curve', index, (time + next.time) / 2, laneValue(points, (time + next.time) / 2));
  }
  return grips;
}

export const bends = ({ parameter }: PlacedLane): boolean => parameter.kind === 'number' && !parameter.options;

export interface LaneHit {
  lane: PlacedLane;
  grip?: Grip;
}

/** The nearest grip, or else the nearest line of those that are heard there. */
export function laneHitAt(
  lanes: readonly PlacedLane[],
  view: Viewport,
  scale: ValueScale,
  [x, y]: readonly [number, number],
): LaneHit | undefined {
  const time = timeAt(view, x);
  const near = lanes.filter(({ from, to }) => xOf(view, from) - REACH <= x && x <= xOf(view, to) + REACH);
  const grips = near
    .flatMap((lane) =>
      gripsOf(lane, view, scale).map((grip) => ({ lane, grip, distance: Math.hypot(grip.x - x, grip.y - y) })),
    )
    .filter(({ distance }) => distance <= REACH);
  const lines = near
    .filter(({ from, to }) => from <= time && time <= to)
    .map((lane) => ({ lane, distance: Math.abs(yOfValue(scale, heardValue(lane, time)) - y) }));
  return (grips.length > 0 ? grips : lines)
    .reverse()
    .sort((a, b) => a.distance - b.distance)
    .at(0);
}
