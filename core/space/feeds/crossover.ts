/**
 * Linkwitz and Riley's fourth-order crossover, as filters with a finite memory: a recursive filter would make a sample
 * depend on where the render began. Each half is a Butterworth section, run twice. A section's poles are unrolled by
 * 1 / (1 - p·z⁻¹) = (1 + p·z⁻¹)(1 + p²·z⁻²)(1 + p⁴·z⁻⁴)…, so a dozen short steps stand for thousands of taps.
 */
import type { Hertz } from '../../base/units';
import type { Section, SparseTaps } from '../spatialiser';

export const CROSSOVERS = { min: 40, max: 300 } as const;

/** The unrolling stops once the pole's power is this small, which bounds the ripple. */
const NEGLIGIBLE = 6e-4;

/** Each step passes 0 Hz unchanged, which keeps single precision enough. */
function unrolledPoles(radius: number, angle: number): SparseTaps[] {
  const steps: SparseTaps[] = [];
  for (let spacing = 1; radius ** spacing > NEGLIGIBLE; spacing *= 2) {
    const size = radius ** spacing;
    const taps = [1, 2 * size * Math.cos(angle * spacing), ...(size * size > NEGLIGIBLE ? [size * size] : [])];
    const sum = taps.reduce((a, b) => a + b);
    steps.push({ spacing, taps: taps.map((tap) => tap / sum) });
  }
  return steps;
}

/** Both halves are 6 dB down and in phase at the frequency, and their sum is an all-pass. */
export function crossover(frequency: Hertz, sampleRate: Hertz): { low: Section[]; high: Section[] } {
  // By the bilinear transform, the denominator is (1 + z⁻¹)²·k² + (1 - z⁻²)·√2·k + (1 - z⁻¹)².
  const k = Math.tan((Math.PI * frequency) / sampleRate);
  const first = 1 + Math.SQRT2 * k + k * k;
  const radius = Math.sqrt((1 - Math.SQRT2 * k + k * k) / first);
  const poles = unrolledPoles(radius, Math.acos((1 - k * k) / first / radius));
  const low = { dry: false, steps: [{ spacing: 1, taps: [0.25, 0.5, 0.25] }, ...poles] };
  // The high-pass is the input less what it rejects.
  const slope = Math.SQRT2 / (4 * k);
  const high = { dry: true, steps: [{ spacing: 1, taps: [-0.25 - slope, -0.5, -0.25 + slope] }, ...poles] };
  return { low: [low, low], high: [high, high] };
}
