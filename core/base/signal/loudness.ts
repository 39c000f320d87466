/** Integrated loudness after ITU-R BS.1770, and loudness range after EBU Tech 3342. */
import type { Decibels, Frames, Hertz } from '../units';

/** In LUFS, but for the range, which is in LU. A figure is absent if the sound is too short or too quiet to have it. */
export interface Loudness {
  integrated?: Decibels;
  range?: Decibels;
  /** The loudest 0.4 s and the loudest 3 s. */
  momentary?: Decibels;
  shortTerm?: Decibels;
}

const STEPS_PER_SECOND = 10;
const MOMENTARY_STEPS = 4;
const SHORT_TERM_STEPS = 30;
const ABSOLUTE_GATE = -70;
const INTEGRATED_GATE = -10;
const RANGE_GATE = -20;

/** Every window of the measurement is a whole number of these steps. */
export function loudnessStep(sampleRate: Hertz): Frames {
  return Math.round(sampleRate / STEPS_PER_SECOND);
}

const toLufs = (power: number): Decibels => -0.691 + 10 * Math.log10(power);
const mean = (powers: Float64Array): number => powers.reduce((sum, power) => sum + power, 0) / powers.length;

function audibleWindows(steps: Float64Array, length: number): Float64Array {
  const windows = new Float64Array(Math.max(0, steps.length - length + 1));
  return windows
    .map((_, first) => mean(steps.subarray(first, first + length)))
    .filter((power) => toLufs(power) > ABSOLUTE_GATE)
    .sort();
}

function gated(windows: Float64Array, gate: Decibels): Float64Array {
  const threshold = toLufs(mean(windows)) + gate;
  return windows.filter((power) => toLufs(power) > threshold);
}

function integrate(momentary: Float64Array): Decibels | undefined {
  return momentary.length > 0 ? toLufs(mean(gated(momentary, INTEGRATED_GATE))) : undefined;
}

function percentile(sorted: Float64Array, share: number): Decibels {
  return toLufs(sorted[Math.round((sorted.length - 1) * share)]);
}

/** The integrated figure alone, which is quicker. */
export function integratedLoudness(steps: Float64Array): Decibels | undefined {
  return integrate(audibleWindows(steps, MOMENTARY_STEPS));
}

/** `steps` holds, for each whole step, the K-weighted mean square summed over the channels with their weights. */
export function loudnessOf(steps: Float64Array): Loudness {
  const loudness: Loudness = {};
  const momentary = audibleWindows(steps, MOMENTARY_STEPS);
  if (momentary.length > 0) {
    loudness.integrated = integrate(momentary);
    loudness.momentary = percentile(momentary, 1);
  }
  const shortTerm = audibleWindows(steps, SHORT_TERM_STEPS);
  if (shortTerm.length > 0) {
    const counted = gated(shortTerm, RANGE_GATE);
    loudness.range = percentile(counted, 0.95) - percentile(counted, 0.1);
    loudness.shortTerm = percentile(shortTerm, 1);
  }
  return loudness;
}
