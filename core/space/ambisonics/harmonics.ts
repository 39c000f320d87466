/** Real spherical harmonics as AmbiX has them: ACN order, SN3D, no Condon-Shortley phase, azimuth positive to the left. */
import { InputError } from '../../base/input-error';
import { clamp, type Degrees } from '../../base/units';
import { RADIANS_PER_DEGREE } from '../coordinates';

export const MAX_ORDER = 7;

/** Smaller values are the rounding error of a harmonic's null. */
const DUST = 1e-9;

export function harmonicCount(order: number): number {
  return (order + 1) ** 2;
}

/** The degree n of the harmonic with ACN index n² + n + m. */
export function degreeOf(acn: number): number {
  return Math.floor(Math.sqrt(acn));
}

export function checkOrder(order: number): void {
  if (Number.isInteger(order) && order >= 1 && order <= MAX_ORDER) return;
  throw new InputError(`there is no ambisonic order ${order}. Choose a whole number from 1 to ${MAX_ORDER}.`);
}

/** √(n² - m²) at the ACN index of n and m: the factors of the recurrence for Schmidt-normalised Legendre functions. */
const ROOTS = Float64Array.from({ length: harmonicCount(MAX_ORDER + 1) }, (_, acn) => {
  const n = degreeOf(acn);
  return Math.sqrt(n * n - (acn - n * n - n) ** 2);
});

/** Takes Spindrift's azimuth, positive to the right. */
export function writeHarmonics(order: number, azimuth: Degrees, elevation: Degrees, harmonics: Float64Array): void {
  const up = Math.sin(elevation * RADIANS_PER_DEGREE);
  const across = Math.cos(elevation * RADIANS_PER_DEGREE);
  const front = across * Math.cos(azimuth * RADIANS_PER_DEGREE);
  const left = -across * Math.sin(azimuth * RADIANS_PER_DEGREE);
  // The real and imaginary parts of (front + i left)^m, with the normalisation of the harmonic of degree m.
  let cosine = 1;
  let sine = 0;
  for (let m = 0; m <= order; m++) {
    let previous = 0;
    let legendre = 1;
    for (let n = m; n <= order; n++) {
      const centre = n * n + n;
      harmonics[centre - m] = Math.abs(legendre * sine) < DUST ? 0 : legendre * sine;
      harmonics[centre + m] = Math.abs(legendre * cosine) < DUST ? 0 : legendre * cosine;
      const next = ((2 * n + 1) * up * legendre - ROOTS[centre + m] * previous) / ROOTS[centre + 2 * n + 2 + m];
      previous = legendre;
      legendre = next;
    }
    const step = m === 0 ? 1 : Math.sqrt((2 * m + 1) / (2 * m + 2));
    const turned = step * (cosine * front - sine * left);
    sine = step * (sine * front + cosine * left);
    cosine = turned;
  }
}

/**
 * The weight of each degree for a source blurred by a Gaussian on the sphere: q^(n(n+1)/2). The first degree's weight
 * q is that of a cap whose radius is spread × 180°, so all weights are 1 at spread 0, and only W is left at 1.
 */
export function writeTaper(spread: number, taper: Float64Array): void {
  const first = (1 + Math.cos(Math.PI * clamp(spread, 0, 1))) / 2;
  taper[0] = 1;
  for (let n = 1, step = first; n < taper.length; n++, step *= first) {
    taper[n] = taper[n - 1] * step < DUST ? 0 : taper[n - 1] * step;
  }
}

/** Weights for each degree that make the energy vector longest: Pₙ(cos(137.9° / (order + 1.51))), after Zotter and Frank. */
export function maxReWeights(order: number): number[] {
  const harmonics = new Float64Array(harmonicCount(order));
  writeHarmonics(order, 0, 90 - 137.9 / (order + 1.51), harmonics);
  return Array.from({ length: order + 1 }, (_, n) => harmonics[n * n + n]);
}
