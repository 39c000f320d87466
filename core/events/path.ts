/** Where an event is between the points of its path, and what its passage is there. */
import { pointsUpTo } from '../base/parameters/lanes';
import type { Seconds } from '../base/units';
import { wrapAzimuth, type Place } from '../space/coordinates';
import type { Passage, PathPoint, SoundEvent } from './sound-event';

/** What each field comes to where it is left out. */
export const CLEAR_PASSAGE: Required<Passage> = { gain: 1, cutoff: Infinity, bass: 1, delay: 0, send: 0 };

export const PASSAGE_FIELDS = Object.keys(CLEAR_PASSAGE) as (keyof Passage)[];

export function hasPassage(point: PathPoint): boolean {
  return PASSAGE_FIELDS.some((field) => point[field] !== undefined);
}

/** The point that an event's path starts from: its own place, with the passage of the first point. */
export function startingPoint({ azimuth, elevation, distance, spread, path }: SoundEvent): PathPoint {
  return { ...(path?.[0] ?? { send: 1 }), time: 0, azimuth, elevation, distance, spread };
}

function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

/** Sets `out` to `part` of the way from one point to the next. All is straight but the cutoff, whose period is. */
export function blend(from: PathPoint, to: PathPoint, part: number, out: Place & Passage): void {
  out.azimuth = wrapAzimuth(from.azimuth + part * wrapAzimuth(to.azimuth - from.azimuth));
  out.elevation = between(from.elevation, to.elevation, part);
  out.distance = between(from.distance, to.distance, part);
  out.spread = between(from.spread, to.spread, part);
  out.gain = between(from.gain ?? 1, to.gain ?? 1, part);
  out.cutoff = 1 / between(1 / (from.cutoff ?? Infinity), 1 / (to.cutoff ?? Infinity), part);
  out.bass = between(from.bass ?? 1, to.bass ?? 1, part);
  out.delay = between(from.delay ?? 0, to.delay ?? 0, part);
  out.send = between(from.send ?? 0, to.send ?? 0, part);
}

/** What the mixer plays, `time` after the onset. It has those fields of the passage that the points on either side have. */
export function pointAt(event: SoundEvent, time: Seconds): PathPoint {
  const { path = [] } = event;
  const passed = pointsUpTo(path, time);
  const from = path[passed - 1] ?? startingPoint(event);
  const to = path[passed];
  if (!to || time <= from.time) return { ...from, time };
  const all = { ...from };
  blend(from, to, (time - from.time) / (to.time - from.time), all);
  const { azimuth, elevation, distance, spread } = all;
  const point: PathPoint = { time, azimuth, elevation, distance, spread };
  for (const field of PASSAGE_FIELDS) if ((from[field] ?? to[field]) !== undefined) point[field] = all[field];
  return point;
}
