/** What moves while something plays: the locus, and the events that sound. */
import { clamp } from '../../../core/base/units';
import { SOUNDING_FIELDS } from '../../../core/protocol/subjects/sound';
import { colour } from '../../controls/canvas';
import { toScene, type DistanceScale } from '../geometry/distance-scale';
import type { LocusShape } from '../geometry/locus-shape';
import type { Projection } from '../geometry/projection';
import { brightness, circle, fill, glow, stroke, tint, trace, type Context } from './ink';

export function drawLocus(context: Context, view: Projection, { centre, edges }: LocusShape, moving: boolean): void {
  const ink = moving ? 'sounding' : 'text';
  const foot = [centre[0], centre[1], 0] as const;
  trace(context, view, [[[0, 0, 0], foot, centre]]);
  stroke(context, tint(ink, 0.35), 1, [2, 3]);
  trace(context, view, edges);
  stroke(context, tint(ink, moving ? 0.6 : 0.45), 1.25);
  circle(context, view.project(centre), 4.5);
  stroke(context, colour(ink), 1.5);
}

/** The louder an event, the brighter; the more spread, the wider its halo. */
export function drawSounding(
  context: Context,
  view: Projection,
  scale: DistanceScale,
  sounding: readonly number[],
): void {
  const crowd = clamp((sounding.length / SOUNDING_FIELDS / 30) ** -0.3, 0.3, 1);
  const size = crowd * clamp(view.unit / 200, 0.7, 1.4);
  context.globalCompositeOperation = 'lighter';
  for (let first = 0; first < sounding.length; first += SOUNDING_FIELDS) {
    const [azimuth, elevation, distance, spread, gain] = sounding.slice(first, first + SOUNDING_FIELDS);
    const at = view.project(toScene(scale, { azimuth, elevation, distance }));
    const level = 0.15 + 0.85 * brightness(gain);
    glow(context, at, size * at.growth * (6 + 14 * level + 22 * spread), crowd * level * (1 - 0.5 * spread));
    circle(context, at, Math.max(0.9, size * at.growth * (0.8 + 1.8 * level)));
    fill(context, tint('sounding', 0.25 + 0.6 * level));
  }
  context.globalCompositeOperation = 'source-over';
}
