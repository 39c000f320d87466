import type { Gain } from '../units';

/** The greatest magnitude. A sample that is not a number is passed over. */
export function samplePeak(samples: Float32Array): Gain {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) if (Math.abs(samples[i]) > peak) peak = Math.abs(samples[i]);
  return peak;
}
