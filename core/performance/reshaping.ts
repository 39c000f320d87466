/** A change to an event that has been given out, and may be sounding. Times are counted from its onset. */
import { LIMITS } from '../base/limits';
import type { Seconds } from '../base/units';
import { gainAt, type Contour } from '../events/contour';
import { pointsOf } from '../events/reshape';
import type { PathPoint, SoundEvent } from '../events/sound-event';
import type { ContourPoint } from '../events/sound-event';

/** Each replaces what the event had from its own first point on. */
export interface Reshaping {
  path?: readonly PathPoint[];
  /** The product of its gain and its contour. */
  levels?: Contour;
}

export function levelsOf({ gain, contour = [{ time: 0, gain: 1 }] }: SoundEvent): ContourPoint[] {
  return contour.map((point) => ({ time: point.time, gain: Math.min(point.gain * gain, LIMITS.gain) }));
}

export function levelsFrom(event: SoundEvent, from: Seconds): Contour {
  const levels = levelsOf(event);
  return [{ time: from, gain: gainAt(levels, from) }, ...levels.filter(({ time }) => time > from)];
}

export function pathFrom(event: SoundEvent, from: Seconds): PathPoint[] {
  return pointsOf(event, [from]).filter(({ time }) => time >= from);
}
