import type { Decibels, Degrees } from '../../base/units';
import { RADIANS_PER_DEGREE } from '../coordinates';
import type { HallMaps } from './hall-maps';
import { gridDirections } from './map-grid';

export interface Spread {
  least: number;
  /** By area. */
  mean: number;
  most: number;
  /** The standard deviation. */
  deviation: number;
}

/** A hall's maps, summed up over a part of the sphere. */
export interface Figures {
  powerRange: Decibels;
  loudnessRange: Decibels;
  error: Spread;
  width: Spread;
}

/** Where a dome's decoder is usually judged. */
export const DOME_TOP: Degrees = 75;

export function domeDirections(): boolean[] {
  return gridDirections().map(({ elevation }) => elevation >= 0 && elevation <= DOME_TOP);
}

/** `region` says which of the grid's directions count. */
export function spreadOver(values: readonly number[], region: readonly boolean[]): Spread {
  let [least, most, sum, squares, area] = [Infinity, -Infinity, 0, 0, 0];
  gridDirections().forEach(({ elevation }, index) => {
    if (!region[index]) return;
    const weight = Math.cos(elevation * RADIANS_PER_DEGREE);
    least = Math.min(least, values[index]);
    most = Math.max(most, values[index]);
    sum += weight * values[index];
    squares += weight * values[index] ** 2;
    area += weight;
  });
  const mean = sum / area;
  return { least, mean, most, deviation: Math.sqrt(Math.max(0, squares / area - mean * mean)) };
}

export function figuresOver(maps: HallMaps, region: readonly boolean[]): Figures {
  const [power, loudness, error, width] = [maps.power, maps.loudness, maps.error, maps.width].map((values) =>
    spreadOver(values, region),
  );
  return { powerRange: power.most - power.least, loudnessRange: loudness.most - loudness.least, error, width };
}
