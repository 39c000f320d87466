/** A path as it is edited: the place where the event starts, and then each place that it moves to. */
import type { Seconds } from '../../base/units';
import { EVENT_RANGES } from '../event-ranges';
import { hasPassage, PASSAGE_FIELDS, pointAt } from '../path';
import { roomOf } from '../room';
import type { PathPoint, SoundEvent } from '../sound-event';

/** How far past the last point a new one is put, where the event is over by then. */
const STEP: Seconds = 1;

/** A path whose points are all at the onset carries only a passage, such as a send. */
export function moves({ path }: SoundEvent): boolean {
  return (path?.at(-1)?.time ?? 0) > 0;
}

/** Where the event is at a time, as a point that can be stored. */
export function storablePointAt(event: SoundEvent, time: Seconds): PathPoint {
  const point = pointAt(event, Math.min(time, EVENT_RANGES.time.max));
  if (!event.path && !roomOf(event.bus)) delete point.send;
  if ((point.cutoff ?? 0) > EVENT_RANGES.cutoff.max) delete point.cutoff;
  return point;
}

export function pointsOf(event: SoundEvent): PathPoint[] {
  return [storablePointAt(event, 0), ...(event.path ?? []).filter(({ time }) => time > 0)];
}

/** The inverse of `pointsOf`. The first point is stored only if its passage needs to be. */
export function withPoints({ path, ...event }: SoundEvent, points: readonly PathPoint[]): SoundEvent {
  const [start, ...rest] = points;
  const { azimuth, elevation, distance, spread } = start;
  const placed = { ...event, azimuth, elevation, distance, spread };
  if (rest.length > 0) return { ...placed, path: points.some(hasPassage) ? points : rest };
  const isUsualSend = !roomOf(event.bus) || start.send === 1;
  const isPlain = isUsualSend && PASSAGE_FIELDS.every((field) => field === 'send' || start[field] === undefined);
  return isPlain ? placed : { ...placed, path: points };
}

/** With a last point at the event's end, in place of any that it never reaches. */
export function pointsToEnd(event: SoundEvent, duration: Seconds): PathPoint[] {
  const end = storablePointAt(event, duration);
  return [...pointsOf(event).filter(({ time }) => time < end.time), end];
}

/** A point to put in at this index: on the way, halfway from the one before, or else at the event's end. */
export function newPoint(event: SoundEvent, index: number, duration: Seconds): PathPoint {
  const [before, after] = pointsOf(event).slice(index - 1);
  const last = duration > before.time ? duration : before.time + STEP;
  return storablePointAt(event, after ? (before.time + after.time) / 2 : last);
}
