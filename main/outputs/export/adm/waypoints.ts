import type { Degrees, Seconds } from '../../../../core/base/units';
import type { PathPoint, SoundEvent } from '../../../../core/events/sound-event';
import { wrapAzimuth } from '../../../../core/space/coordinates';
import { fitted, type Fit } from '../../../../core/space/fit';

/** An ADM renderer fades from one block's gains to the next's, and does not pan in between, so the steps are short. */
const LONGEST_STEP: Degrees = 2;
const LONGEST_SPREAD_STEP = 0.02;
/** About as often as our own mixer pans. */
const SHORTEST_TIME: Seconds = 0.0025;

/** Where an event is at its onset and then, if it moves, at each step for as long as it lasts. Distance is ignored. */
export function waypoints(event: SoundEvent, duration: Seconds, fit?: Fit): PathPoint[] {
  const { azimuth, elevation, spread } = event;
  let from: PathPoint = { time: 0, azimuth, elevation, spread, distance: 1 };
  const points = [from];
  let moved = false;
  for (const to of event.path ?? []) {
    if (from.time >= duration) break;
    const [turn, rise, widening] = [
      wrapAzimuth(to.azimuth - from.azimuth),
      to.elevation - from.elevation,
      to.spread - from.spread,
    ];
    const span = to.time - from.time;
    const heard = Math.min(span, duration - from.time);
    const part = span > 0 ? heard / span : 1;
    const wanted =
      part *
      Math.max(Math.hypot(turn, rise * (fit?.squeeze ?? 1)) / LONGEST_STEP, Math.abs(widening) / LONGEST_SPREAD_STEP);
    const steps = Math.max(1, Math.ceil(Math.min(wanted, heard / SHORTEST_TIME)));
    moved ||= wanted > 0;
    for (let step = 1; step <= steps; step++) {
      const along = (part * step) / steps;
      points.push({
        time: from.time + (heard * step) / steps,
        azimuth: wrapAzimuth(from.azimuth + turn * along),
        elevation: from.elevation + rise * along,
        spread: from.spread + widening * along,
        distance: 1,
      });
    }
    from = to;
  }
  return (moved ? points : [points[0]]).map((point) => fitted(point, fit));
}
