import type { Seconds } from '../base/units';
import type { PathPoint, SoundEvent } from './sound-event';

/** A new path for an event with a path, which may be sounding. */
export interface Steer {
  /** The very object that the generator gave, however often it has been steered since. */
  event: SoundEvent;
  /**
   * In time from the event's onset. It replaces the event's points from its first on. That first point is where the old
   * path had got to, at a time no earlier than the control that caused it, so that what was heard stands.
   */
  path: readonly PathPoint[];
}

/** Takes up a steer's path in place, so that a long run of steers takes no longer for each. */
export function redirect<Point extends { time: Seconds }>(points: Point[], path: readonly Point[]): void {
  while (points.length > 0 && points[points.length - 1].time >= path[0].time) points.pop();
  for (const point of path) points.push(point);
}

export function steered(event: SoundEvent, path: readonly PathPoint[]): SoundEvent {
  const points = [...(event.path ?? [])];
  redirect(points, path);
  return { ...event, path: points };
}

/** The steer for what `reshape` makes of the event. */
export function resteered(
  event: SoundEvent,
  path: readonly PathPoint[],
  reshape: (event: SoundEvent) => SoundEvent,
): readonly PathPoint[] {
  return reshape({ ...event, path }).path?.filter(({ time }) => time >= path[0].time) ?? path;
}
