/** Headphone output: the ambisonic mix through filters measured on a head. */
import type { Hertz } from '../../base/units';
import type { SignalStage } from '../spatialiser';
import { resampleFilters, trimFilters } from './filter-resampling';
import { degreeOf } from './harmonics';

/** An ear's response to each AmbiX channel. All are of one length. */
export interface EarFilters {
  sampleRate: Hertz;
  left: Float32Array[];
  /** A symmetrical head needs none. */
  right?: Float32Array[];
}

const LOWEST: Hertz = 50;
const OCTAVES = 8;
const POINTS = 48;

/** The power gain for pink noise from 50 Hz to 12.8 kHz. */
function pinkPower(taps: Float32Array, sampleRate: Hertz): number {
  let power = 0;
  for (let point = 0; point < POINTS; point++) {
    const frequency = LOWEST * 2 ** ((OCTAVES * (point + 0.5)) / POINTS);
    // Goertzel's recurrence.
    const feedback = 2 * Math.cos((2 * Math.PI * frequency) / sampleRate);
    let last = 0;
    let before = 0;
    for (let tap = 0; tap < taps.length; tap++) {
      const next = taps[tap] + feedback * last - before;
      before = last;
      last = next;
    }
    power += last * last + before * before - feedback * last * before;
  }
  return power / POINTS;
}

/** Each degree's part of the power at both ears, for pink noise, averaged over all directions. */
export function binauralLoudness({ left, right, sampleRate }: EarFilters): Float64Array {
  const loudness = new Float64Array(degreeOf(left.length));
  left.forEach((taps, acn) => {
    const n = degreeOf(acn);
    const power = pinkPower(taps, sampleRate);
    loudness[n] += (power + (right ? pinkPower(right[acn], sampleRate) : power)) / (2 * n + 1);
  });
  return loudness;
}

/**
 * Harmonics with m < 0 change sign from left to right and the others do not, so one filter each serves both ears:
 * left is mid + side, and right is mid - side.
 */
function symmetricalStages(filters: Float32Array[], gain: number): SignalStage[] {
  const midAndSide = filters.map((taps, from) => {
    const n = degreeOf(from);
    return { from, to: from < n * n + n ? 1 : 0, taps };
  });
  const leftAndRight = [
    { from: 0, to: 0, taps: Float32Array.of(gain) },
    { from: 1, to: 0, taps: Float32Array.of(gain) },
    { from: 0, to: 1, taps: Float32Array.of(gain) },
    { from: 1, to: 1, taps: Float32Array.of(-gain) },
  ];
  return [
    { channels: 2, routes: midAndSide },
    { channels: 2, routes: leftAndRight },
  ];
}

export function binauralStages(
  { left, right, sampleRate: measured }: EarFilters,
  sampleRate: Hertz,
  gain: number,
): SignalStage[] {
  const filters = trimFilters(resampleFilters([...left, ...(right ?? [])], measured, sampleRate));
  if (!right) return symmetricalStages(filters, gain);
  const routes = filters.map((taps, index) => ({
    from: index % left.length,
    to: Math.floor(index / left.length),
    taps: taps.map((tap) => tap * gain),
  }));
  return [{ channels: 2, routes }];
}
