/** Rings and domes of evenly spaced loudspeakers. */
import type { Degrees, Metres } from '../base/units';
import { wrapAzimuth, type Position } from './coordinates';

export const NUMBERINGS = ['pairs', 'clockwise', 'anticlockwise'] as const;

/** `pairs` runs left, right, left, right from the front, as the built-in layouts do. */
export type Numbering = (typeof NUMBERINGS)[number];

export interface Ring {
  count: number;
  elevation: Degrees;
  distance: Metres;
  /** One stands dead ahead. Otherwise a pair stands either side of the front. */
  centred: boolean;
}

/** In the order of their channels. Going round, the first is dead ahead, or else the front pair are the first two. */
export function ringPositions({ count, elevation, distance, centred }: Ring, numbering: Numbering): Position[] {
  const first = centred || count === 1 ? 0 : -0.5;
  const azimuths = Array.from({ length: count }, (_, index) => {
    const turned = ((first + index) * 360) / count;
    return wrapAzimuth(Number((numbering === 'anticlockwise' ? -turned : turned).toFixed(6))) + 0;
  });
  if (numbering === 'pairs') azimuths.sort((a, b) => Math.round(1e3 * (Math.abs(a) - Math.abs(b))) || a - b);
  return azimuths.map((azimuth) => ({ azimuth, elevation, distance }));
}

/** Rings for `count` loudspeakers over a hemisphere, about as far from each other as their members are. */
export function domeRings(count: number, distance: Metres): Ring[] {
  if (count < 5) return [{ count, elevation: 0, distance, centred: false }];
  const top = count % 2;
  const pairs = (count - top) / 2;
  const levels = Math.max(top ? 1 : 2, Math.round(0.62 * Math.sqrt(count) - 0.4 * top - 0.1));
  const step = 90 / (top ? levels : levels - 0.1);
  const elevations = Array.from({ length: levels }, (_, level) => Math.round(level * step));
  const girths = elevations.map((elevation) => Math.cos((elevation * Math.PI) / 180));
  const whole = girths.reduce((sum, girth) => sum + girth);
  const upper = girths.slice(1).map((girth) => Math.max(1, Math.round((pairs * girth) / whole)));
  const shares = [upper.reduce((left, share) => left - share, pairs), ...upper];
  const rings = shares.map((share, level) => ({
    count: 2 * share,
    elevation: elevations[level],
    distance,
    centred: false,
  }));
  return top ? [...rings, { count: 1, elevation: 90, distance, centred: true }] : rings;
}
