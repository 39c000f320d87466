/** The env(x) of a function generator: a height from 0 to 1 for each x from 0 to 1. */
import type { Curve } from '../../../base/parameters/parameters';

export interface CurveSettings {
  readonly curve: Curve;
  readonly invert: boolean;
  readonly reverse: boolean;
  /** How many times the curve runs, 1 or more. */
  readonly repeat: number;
}

export type Envelope = (x: number) => number;

const TURN = 2 * Math.PI;

/** All but `flat` touch both 0 and 1, and have their extremes at multiples of a quarter. */
export const SHAPES: Readonly<Record<string, { help: string; height: Envelope }>> = {
  flat: { help: 'Stays at 1.', height: () => 1 },
  rise: { help: 'A straight line from 0 to 1.', height: (x) => x },
  fall: { help: 'A straight line from 1 to 0.', height: (x) => 1 - x },
  'late-rise': { help: 'Rises slowly, then fast: x³.', height: (x) => x * x * x },
  'early-rise': { help: 'Rises fast, then slowly: 1 − (1 − x)³.', height: (x) => 1 - (1 - x) * (1 - x) * (1 - x) },
  's-curve': { help: 'Eases out of 0 and into 1.', height: (x) => x * x * (3 - 2 * x) },
  triangle: { help: 'Straight up to 1 and down again.', height: (x) => 1 - Math.abs(2 * x - 1) },
  arch: { help: 'Up to 1 and down again, like a thrown ball.', height: (x) => 4 * x * (1 - x) },
  bell: { help: 'Eases up to 1 and down again.', height: (x) => 0.5 - 0.5 * Math.cos(TURN * x) },
  sine: { help: 'One cycle about ½, upwards first.', height: (x) => 0.5 + 0.5 * Math.sin(TURN * x) },
  square: { help: '1 for the first half, then 0.', height: (x) => (x < 0.5 ? 1 : 0) },
  stairs: { help: 'Four level steps from 0 to 1.', height: (x) => Math.min(Math.floor(4 * x), 3) / 3 },
};

/** Keeps an x that is meant to begin a repeat from being rounded into the end of the one before. */
const SEAM = 1e-9;

function drawn(heights: readonly number[]): Envelope {
  const last = heights.length - 1;
  if (last === 0) return () => heights[0];
  return (x) => {
    const before = Math.min(Math.floor(x * last), last - 1);
    const along = x * last - before;
    return heights[before] * (1 - along) + heights[before + 1] * along;
  };
}

export function createEnvelope({ curve, invert, reverse, repeat }: CurveSettings): Envelope {
  const shape = typeof curve === 'string' ? SHAPES[curve].height : drawn(curve);
  const lastCycle = Math.ceil(repeat) - 1;
  return (x) => {
    const cycles = x * repeat;
    const phase = Math.max(0, cycles - Math.min(Math.floor(cycles + SEAM), lastCycle));
    const height = shape(reverse ? 1 - phase : phase);
    return invert ? 1 - height : height;
  };
}

/** `count` heights (at least 2), evenly spaced from start to end, after invert, reverse and repeat. */
export function curveHeights(settings: CurveSettings, count: number): number[] {
  const envelope = createEnvelope(settings);
  return Array.from({ length: count }, (_, index) => envelope(index / (count - 1)));
}

/** The lowest and the highest that the envelope gets. */
export function heightRange({ curve, invert }: CurveSettings): [low: number, high: number] {
  const heights = typeof curve !== 'string' ? curve : curve === 'flat' ? [1] : [0, 1];
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  return invert ? [1 - high, 1 - low] : [low, high];
}

/** Evenly spaced heights, between which the curve never turns back. */
function turningHeights(curve: Curve): readonly number[] {
  return typeof curve === 'string' ? [0, 0.25, 0.5, 0.75, 1].map(SHAPES[curve].height) : curve;
}

/** The lowest and the highest that the envelope gets while x runs from `from` up to `to`. */
export function heightsBetween(settings: CurveSettings, from: number, to: number): [low: number, high: number] {
  const { curve, invert, reverse, repeat } = settings;
  const [first, last] = [from * repeat, to * repeat];
  if (last - first >= 1) return heightRange(settings);
  const envelope = createEnvelope(settings);
  let [low, high] = [envelope(from), envelope(to)].sort((a, b) => a - b);
  const heights = turningHeights(curve);
  const steps = Math.max(heights.length - 1, 1);
  for (let cycle = Math.floor(first); cycle < last; cycle++) {
    const end = Math.min((last - cycle) * steps, heights.length - 1);
    for (let step = Math.max(0, Math.ceil((first - cycle) * steps)); step <= end; step++) {
      const drawnHeight = heights[reverse ? heights.length - 1 - step : step];
      const height = invert ? 1 - drawnHeight : drawnHeight;
      [low, high] = [Math.min(low, height), Math.max(high, height)];
    }
  }
  return [low, high];
}

/** Values of x at which the envelope is at its lowest or its highest: up to `limit` of each. */
export function extremePoints(settings: CurveSettings, limit: number): number[] {
  const { curve, reverse, repeat } = settings;
  const heights = turningHeights(curve);
  const last = Math.max(heights.length - 1, 1);
  return heightRange({ ...settings, invert: false }).flatMap((extreme) => {
    const phases = heights.flatMap((height, index) => (height === extreme ? [index / last] : []));
    const points: number[] = [];
    for (let cycle = 0; cycle < repeat && points.length < limit; cycle++) {
      for (const phase of phases) points.push((cycle + (reverse ? 1 - phase : phase)) / repeat);
    }
    return points.filter((x) => x <= 1).slice(0, limit);
  });
}
