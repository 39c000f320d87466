import type { Gain } from '../core/base/units';
import { samplePeak } from '../core/base/signal/peak';

const PHASES = 32;
/** Samples to either side. */
const REACH = 256;
/** Only beside a sample that is at least this share of the highest is a crest looked for. */
const CANDIDATE = 0.4;

/** Sincs in a Blackman window. */
const FILTERS = Array.from({ length: PHASES }, (_, phase) =>
  Float64Array.from({ length: 2 * REACH }, (_, tap) => {
    const angle = Math.PI * (tap - REACH + 1 - phase / PHASES);
    const window = 0.42 + 0.5 * Math.cos(angle / REACH) + 0.08 * Math.cos((2 * angle) / REACH);
    return angle === 0 ? 1 : (window * Math.sin(angle)) / angle;
  }),
);

/** The true peak by oversampling 32 times with 512 taps. It shares nothing with the limiter or the meter. */
export function exactPeak(samples: Float32Array): Gain {
  const padded = new Float32Array(samples.length + 2 * REACH);
  padded.set(samples, REACH - 1);
  function between(index: number, phase: number): Gain {
    const filter = FILTERS[phase];
    let sum = 0;
    for (let tap = 0; tap < filter.length; tap++) sum += filter[tap] * padded[index + tap];
    return Math.abs(sum);
  }
  let peak = samplePeak(samples);
  const least = CANDIDATE * peak;
  for (let i = 0; i < samples.length - 1; i++) {
    if (Math.max(Math.abs(samples[i]), Math.abs(samples[i + 1])) <= least) continue;
    // No crest is more than a quarter of a sample from one of these, and so none is √2 times as high.
    if (Math.SQRT2 * Math.max(Math.abs(samples[i]), between(i, PHASES / 2), Math.abs(samples[i + 1])) < peak) continue;
    for (let phase = 1; phase < PHASES; phase++) peak = Math.max(peak, between(i, phase));
  }
  return peak;
}
