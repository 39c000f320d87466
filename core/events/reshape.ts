/** Laying a movement or a change of level over an event, in time from its onset. */

import { LIMITS } from '../base/limits';
import type { Degrees, Gain, Seconds } from '../base/units';
import { wrapAzimuth } from '../space/coordinates';
import { multiplyContours } from './contour';
import { sortByOnset } from './event-ranges';
import { pointAt, startingPoint } from './path';
import type { PathPoint, SoundEvent } from './sound-event';

/** Azimuth goes the short way round, so a longer leg could go wrong once something is added to it. */
const LONGEST_LEG: Degrees = 90;

/** The event's points from its onset, and more at `times`. Only an event with a room keeps its sends. */
export function pointsOf(event: SoundEvent, times: readonly Seconds[] = []): PathPoint[] {
  const { path = [] } = event;
  const own = path[0]?.time === 0 ? path : [startingPoint(event), ...path];
  const halves = own.flatMap((point, index) => {
    const last = own[index - 1];
    const isLong = times.length > 0 && last && Math.abs(wrapAzimuth(point.azimuth - last.azimuth)) > LONGEST_LEG;
    return isLong ? (last.time + point.time) / 2 : [];
  });
  const known = new Set(own.map(({ time }) => time));
  const more = [...new Set([...times, ...halves])].filter((time) => !known.has(time));
  const points = sortByOnset([...own, ...more.map((time) => pointAt(event, time))]);
  return event.bus === undefined ? points.map(({ send, ...point }) => point) : points;
}

/** The event on these points, of which the first is at its onset. It has a path only if it needs one. */
export function withPoints<Event extends SoundEvent>(event: Event, points: readonly PathPoint[]): Event {
  const [{ azimuth, elevation, distance, spread, time, send = 1, ...passage }] = points;
  const placed = { ...event, azimuth, elevation, distance, spread };
  const isStill = points.length === 1 && !event.path && send === 1 && Object.keys(passage).length === 0;
  return isStill ? placed : { ...placed, path: points };
}

/** The event with a further gain that runs straight between `times`. */
export function withLevels<Event extends SoundEvent>(
  event: Event,
  duration: Seconds,
  times: readonly Seconds[],
  levelAt: (time: Seconds) => Gain,
): Event {
  const contour = [0, ...times, duration].map((time) => ({ time, gain: Math.min(levelAt(time), LIMITS.gain) }));
  const [{ gain }] = contour;
  if (duration === 0 || contour.every((point) => point.gain === gain)) {
    return gain === 1 ? event : { ...event, gain: Math.min(event.gain * gain, LIMITS.gain) };
  }
  return { ...event, contour: event.contour ? multiplyContours([event.contour, contour], duration) : contour };
}
