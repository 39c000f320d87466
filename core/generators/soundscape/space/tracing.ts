/** Turns what is heard at each moment into a path, with points only where straight lines would be heard to be wrong. */
import { clamp, type Degrees, type Seconds } from '../../../base/units';
import { blend, CLEAR_PASSAGE } from '../../../events/path';
import type { PathPoint } from '../../../events/sound-event';
import { wrapAzimuth } from '../../../space/coordinates';

export interface Course {
  at(time: Seconds): PathPoint;
  /** As a motion's. */
  corner(time: Seconds): Seconds;
}

/** No two points are closer, so a leap becomes a ramp that does not click. */
const SHORTEST_STEP: Seconds = 0.015;
/** How fast a delay may change. At 1 the sound would stop. */
export const STEEPEST_DELAY = 0.5;

const ANGLE: Degrees = 1;
/** Beyond this, something may have come and gone between two points. */
const WIDEST_TURN: Degrees = 30;
/** Five cents. */
const PITCH = 0.003;

function near(a: number, b: number, share: number, floor: number): boolean {
  return Math.abs(a - b) <= share * Math.max(a, b) + floor;
}

export function isSilent({ gain }: PathPoint): boolean {
  return gain === 0;
}

/** Whether one would be taken for the other. `slack` is how far their delays may differ. */
export function soundAlike(a: PathPoint, b: PathPoint, slack: Seconds): boolean {
  if (isSilent(a) && isSilent(b)) return true;
  const focus = 1 - Math.min(a.spread, b.spread);
  return (
    near(a.gain ?? 1, b.gain ?? 1, 0.015, 1e-4) &&
    Math.abs(wrapAzimuth(a.azimuth - b.azimuth)) * focus <= ANGLE &&
    Math.abs(a.elevation - b.elevation) * focus <= ANGLE &&
    near(a.spread, b.spread, 0, 0.015) &&
    near(a.send ?? 0, b.send ?? 0, 0.03, 1e-4) &&
    near(1 / (a.cutoff ?? Infinity), 1 / (b.cutoff ?? Infinity), 0.05, 5e-6) &&
    near(a.bass ?? 1, b.bass ?? 1, 0.03, 0) &&
    near(a.delay ?? 0, b.delay ?? 0, 0, slack)
  );
}

const between: PathPoint = { time: 0, azimuth: 0, elevation: 0, distance: 0, spread: 0, ...CLEAR_PASSAGE };

/** Adds the points after `from`, up to and with `to`. */
function refine(course: Course, from: PathPoint, to: PathPoint, points: PathPoint[]): void {
  const span = to.time - from.time;
  if (span >= 2 * SHORTEST_STEP) {
    const middle = course.at(from.time + span / 2);
    blend(from, to, 0.5, between);
    const turn = Math.abs(wrapAzimuth(to.azimuth - from.azimuth)) + Math.abs(to.elevation - from.elevation);
    if (turn * (1 - middle.spread) > WIDEST_TURN || !soundAlike(middle, between, (PITCH * span) / 4)) {
      refine(course, from, middle, points);
      return refine(course, middle, to, points);
    }
  }
  points.push(to);
}

/** From `first` until `end`, or until nothing moves any more. */
export function trace(course: Course, first: PathPoint, end: Seconds): PathPoint[] {
  const points = [first];
  for (let from = first; from.time < end; from = points[points.length - 1]) {
    const corner = course.corner(from.time);
    if (corner === Infinity) break;
    refine(course, from, course.at(Math.max(Math.min(corner, end), from.time + SHORTEST_STEP)), points);
  }
  return points;
}

/** In place. A source that leaps, or outruns its sound, would otherwise be played backwards. */
export function easeDelays(points: PathPoint[]): void {
  for (let index = 1; index < points.length; index++) {
    const { time, delay = 0 } = points[index - 1];
    const point = points[index];
    const most = STEEPEST_DELAY * (point.time - time);
    if (Math.abs((point.delay ?? 0) - delay) > most) point.delay = clamp(point.delay ?? 0, delay - most, delay + most);
  }
}
