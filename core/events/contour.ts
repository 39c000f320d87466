import type { Gain, Seconds } from '../base/units';
import type { ContourPoint } from './sound-event';

export type Contour = readonly ContourPoint[];

/** A product of two lines is a parabola. With this many chords across the whole range, it is met to 1/4096 (-72 dB). */
const CHORDS = 32;

export function ramp(from: Seconds, to: Seconds, direction: 'up' | 'down'): Contour {
  return [
    { time: from, gain: direction === 'up' ? 0 : 1 },
    { time: to, gain: direction === 'up' ? 1 : 0 },
  ];
}

/** Two points at one time make a step, which has a gain on either side. */
export function gainAt(contour: Contour, time: Seconds, side: 'before' | 'after' = 'after'): Gain {
  let [low, high] = [0, contour.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (contour[middle].time < time || (side === 'after' && contour[middle].time === time)) low = middle + 1;
    else high = middle;
  }
  if (low === contour.length) return contour[low - 1].gain;
  const to = contour[low];
  if (low === 0 || to.time === time) return to.gain;
  const from = contour[low - 1];
  return from.gain + ((to.gain - from.gain) * (time - from.time)) / (to.time - from.time);
}

function chordsNeeded(starts: readonly Gain[], ends: readonly Gain[]): number {
  let sum = 0;
  let bend = 0;
  starts.forEach((start, index) => {
    const change = Math.abs(ends[index] - start) / Math.max(1, start, ends[index]);
    bend += sum * change;
    sum += change;
  });
  return Math.max(1, Math.ceil(CHORDS * Math.sqrt(bend)));
}

/** One contour, from 0 to `duration`, that does what these do one after another. Their points may lie outside it. */
export function multiplyContours(factors: readonly Contour[], duration: Seconds): Contour {
  const inside = factors.flatMap((factor) => factor.map(({ time }) => time)).filter((t) => t > 0 && t < duration);
  const corners = [...new Set([0, ...inside, duration])].sort((a, b) => a - b);
  const product: ContourPoint[] = [];
  for (let corner = 1; corner < corners.length; corner++) {
    const [from, to] = [corners[corner - 1], corners[corner]];
    const starts = factors.map((factor) => gainAt(factor, from, 'after'));
    const ends = factors.map((factor) => gainAt(factor, to, 'before'));
    const chords = chordsNeeded(starts, ends);
    for (let chord = 0; chord <= chords; chord++) {
      const part = chord / chords;
      const gain = starts.reduce((all, start, index) => all * (start * (1 - part) + ends[index] * part), 1);
      if (chord === 0 && product.at(-1)?.gain === gain) continue;
      product.push({ time: chord === chords ? to : from + (to - from) * part, gain });
    }
  }
  // A contour stays level after its last point, so a level end says nothing.
  while (product.length > 2 && product.at(-1)?.gain === product.at(-2)?.gain && product.at(-1)?.gain !== 0) {
    product.pop();
  }
  return product;
}
