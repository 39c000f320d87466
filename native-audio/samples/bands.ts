/**
 * A voice does not read its sound directly. It reads a table: a copy of the sound that is low-passed for a band of
 * rates and holds eight samples a cycle at its cut-off, so that a cheap cubic can interpolate it cleanly.
 */
import type { Hertz } from '../../core/base/units';

/** A band is named by how many of the sound's frames this many table samples cover. */
export const BAND_PERIOD = 64;

/** The sound's own samples, for a voice that needs no resampling. */
export const UNFILTERED = 0;

/** The band that cuts off at the sound's own Nyquist frequency. Each octave above it has three, at these ratios. */
const FULL_BAND = 16;
const OCTAVE_STEPS = [16, 20, 25];

/** Aliases are kept above this. */
const HIGHEST_HEARD: Hertz = 20_000;

/** The most frames of a sound that one output frame may pass over. The band filters grow with it. */
export const MAX_STEP = 8192;

/** The widest band that lets nothing audible alias when an output frame passes over `step` frames of the sound. */
export function bandFor(step: number, sampleRate: Hertz): number {
  if (step === 1) return UNFILTERED;
  // What lands between the Nyquist frequency and this bound folds back above hearing.
  const bound = Math.max(1 / 2, Math.min(1 - HIGHEST_HEARD / sampleRate, 7 / 12));
  const least = (FULL_BAND * step) / (2 * bound);
  for (let octave = 1; ; octave *= 2) {
    for (const band of OCTAVE_STEPS) if (band * octave >= least) return band * octave;
  }
}

/** Table samples to one frame of the sound. */
export function tableRatio(band: number): number {
  return band === UNFILTERED ? 1 : BAND_PERIOD / band;
}
