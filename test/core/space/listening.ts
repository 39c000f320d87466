/** Ways to see what a spatialiser does. */
import { toVector, type Direction, type Vector } from '../../../core/space/coordinates';
import { speaker, type Layout, type Speaker } from '../../../core/space/layout';
import type { PanningMethod } from '../../../core/space/methods';
import { createSpatialiser, layoutRecipe } from '../../../core/space/recipe';
import { centroid, scaled } from '../../../core/space/vectors';

export type Placing = [azimuth: number, elevation?: number, marks?: Partial<Speaker>];

export function layoutOf(placings: Placing[], name = 'test'): Layout {
  const speakers = placings.map(([azimuth, elevation = 0, marks], index) =>
    speaker({ channel: index + 1, azimuth, elevation, ...marks }),
  );
  return { name, description: '', speakers };
}

export function ring(count: number, elevation = 0): Placing[] {
  return Array.from({ length: count }, (_, index) => [(360 * index) / count, elevation]);
}

/** The gain that reaches each output channel, through any decoder. The mix gains start dirty, as the mixer's do. */
export function listener(layout: Layout, method: PanningMethod = 'vbap', order?: number) {
  const { panner, stages } = createSpatialiser(structuredClone(layoutRecipe(layout, method, order)));
  const mix = new Float32Array(panner.channels);
  return (azimuth: number, elevation = 0, spread = 0): number[] => {
    panner.pan({ azimuth, elevation, distance: 1, spread }, mix.fill(NaN));
    return stages.reduce(
      (gains, { channels, routes }) => {
        const next = new Array(channels).fill(0);
        for (const { from, to, taps } of routes) next[to] += gains[from] * taps[0];
        return next;
      },
      [...mix],
    );
  };
}

/** An even spiral from pole to pole, both included. */
export function sphereGrid(count: number): Direction[] {
  return Array.from({ length: count }, (_, index) => ({
    azimuth: ((index * 137.50776) % 360) - 180,
    elevation: (Math.asin((2 * index) / (count - 1) - 1) * 180) / Math.PI,
  }));
}

export const power = (gains: number[]) => gains.reduce((sum, gain) => sum + gain * gain, 0);
export const difference = (a: number[], b: number[]) => Math.sqrt(power(a.map((gain, index) => gain - b[index])));
export const fedChannels = (gains: number[]) => gains.flatMap((gain, index) => (gain === 0 ? [] : [index + 1]));

/** Gerzon's velocity vector for an exponent of 1, and his energy vector for 2. */
export function gerzonVector({ speakers }: Layout, gains: number[], exponent: 1 | 2): Vector {
  const weights = speakers.map(({ channel }) => gains[channel - 1] ** exponent);
  const mean = centroid(speakers.map((position, index) => toVector(position, weights[index])));
  return scaled(mean, speakers.length / weights.reduce((sum, weight) => sum + weight));
}

export { angleBetween } from '../../../core/space/vectors';
