/** Cutting and fading one event, so that it sounds as its audio would if that were cut and faded. */
import type { Seconds } from '../base/units';
import { multiplyContours, ramp, type Contour } from './contour';
import { hasPassage, pointAt } from './path';
import { roomOf } from './room';
import { eventDuration, type SoundEvent } from './sound-event';

function earlier<Point extends { time: Seconds }>(points: readonly Point[], by: Seconds): readonly Point[] {
  return by === 0 ? points : points.map((point) => ({ ...point, time: point.time - by }));
}

/** The event's segment and place, `skip` after its onset. */
function startedLater(event: SoundEvent, skip: Seconds): SoundEvent {
  const { path, ...rest } = event;
  const later: SoundEvent = { ...rest, time: event.time + skip, offset: event.offset + skip * event.rate };
  if (event.length !== undefined) later.length = event.length - skip * event.rate;
  if (!path) return later;
  const ahead = earlier(path, skip).filter(({ time }) => time > 0);
  const start = { ...pointAt(event, skip), time: 0 };
  const { azimuth, elevation, distance, spread } = start;
  // Only a point can hold the passage, or say that nothing is sent to the room.
  if (roomOf(event.bus) || path.some(hasPassage)) ahead.unshift(start);
  return { ...later, azimuth, elevation, distance, spread, ...(ahead.length > 0 && { path: ahead }) };
}

export interface Excerpt {
  /** The part that is kept, in time from the event's onset. If `to` is before its end, a fade must reach 0 there. */
  from: Seconds;
  to: Seconds;
  /** In time from the event's onset. */
  fades: readonly Contour[];
}

/** Part of an event, with fades laid over it. */
export function excerpt(event: SoundEvent, soundDuration: Seconds, { from, to, fades }: Excerpt): SoundEvent {
  const { contour, ...result } = from > 0 ? startedLater(event, from) : event;
  const factors = contour ? [contour, ...fades] : [...fades];

  // The attack and the release belong to the segment's ends. What is left of one that was under way joins the contour.
  if (from > 0) {
    const segment = eventDuration({ ...event, contour: undefined }, soundDuration);
    const fit = Math.min(1, segment / (event.attack + event.release));
    const [attack, release] = [event.attack * fit, event.release * fit];
    const releasing = segment - release < from;
    if (attack > from) factors.push(ramp(0, attack, 'up'));
    if (releasing) factors.push(ramp(segment - release, segment, 'down'));
    result.attack = 0;
    result.release = releasing ? 0 : release;
  }
  if (factors.length === 0) return result;
  const shifted = factors.map((factor) => earlier(factor, from));
  return { ...result, contour: multiplyContours(shifted, to - from) };
}
