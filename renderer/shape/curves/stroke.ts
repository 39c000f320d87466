/** Drawing on a curve. What is drawn is what is seen, so invert, reverse and repeat are undone on the way in. */
import { clamp } from '../../../core/base/units';
import { curveHeights, type CurveSettings } from '../../../core/generators/kits/locus/curves';

/** Both from 0 to 1: how far through the group, and the curve's height as it is seen. */
export interface CurvePoint {
  x: number;
  height: number;
}

const LEAST_SEGMENTS = 128;

const rounded = (height: number): number => Math.round(clamp(height, 0, 1) * 1000) / 1000;

/** The stored curve, with enough heights to draw on. Those of a drawn one are all among them, so its corners stay. */
export function drawableHeights({ curve }: CurveSettings): number[] {
  const had = typeof curve === 'string' ? 1 : Math.max(curve.length - 1, 1);
  if (had >= LEAST_SEGMENTS) return [...(curve as readonly number[])];
  const segments = had * Math.ceil(LEAST_SEGMENTS / had);
  return curveHeights({ curve, invert: false, reverse: false, repeat: 1 }, segments + 1).map(rounded);
}

/** The stored heights with a straight line drawn over them. It draws in the one cycle that every repeat shares. */
export function withLine(
  heights: readonly number[],
  { invert, reverse, repeat }: CurveSettings,
  from: CurvePoint,
  to: CurvePoint,
): number[] {
  const segments = heights.length - 1;
  const [first, last] = [from, to].map(({ x }) => Math.round(clamp(x, 0, 1) * repeat * segments));
  const steps = Math.abs(last - first);
  const drawn = [...heights];
  // Anything earlier than the last cycle would only be drawn over.
  for (let step = Math.max(0, steps - segments); step <= steps; step++) {
    const at = first + Math.sign(last - first) * step;
    const height = steps === 0 ? to.height : from.height + ((to.height - from.height) * step) / steps;
    // A seam is both the end of one cycle and the start of the next: it belongs to each that the line passes through.
    const onSeam = at > 0 && at % segments === 0;
    const places = onSeam ? (at < Math.max(first, last) ? [0] : []) : [at % segments];
    if (onSeam && (at > Math.min(first, last) || steps === 0)) places.push(segments);
    for (const place of places) drawn[reverse ? segments - place : place] = rounded(invert ? 1 - height : height);
  }
  return drawn;
}
