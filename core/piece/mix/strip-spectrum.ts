/** The spectrum of a track or of the master, as it is drawn behind an EQ. */
import type { PowerSpectrum } from '../../base/signal/power-spectrum';
import type { Decibels, Frames, Hertz } from '../../base/units';

/** Tracks count from 0. */
export type StripName = number | 'master';

/** At one time, for all windows together. */
export const MOST_ANALYSED = 4;
export const SPECTRUM_FRAMES: Frames = 4096;
export const SPECTRUM_FLOOR: Decibels = -120;

/** Bands of a twelfth of an octave, the first of which is centred on `lowest`. */
export const SPECTRUM_BANDS = { lowest: 20, perOctave: 12, count: 121 } as const;

export function bandFrequency(band: number): Hertz {
  return SPECTRUM_BANDS.lowest * 2 ** (band / SPECTRUM_BANDS.perOctave);
}

/** The power in each band, so that pink noise is level. A bin that several bands share is divided among them. */
export function bandLevels(spectrum: PowerSpectrum, samples: Float32Array): Decibels[] {
  const power = spectrum.measure(samples);
  return Array.from({ length: SPECTRUM_BANDS.count }, (_, band) => {
    const [from, to] = [band - 0.5, band + 0.5].map((edge) => bandFrequency(edge) / spectrum.binWidth + 0.5);
    let sum = 0;
    for (let bin = Math.floor(from); bin < Math.min(to, power.length); bin++) {
      sum += power[bin] * (Math.min(to, bin + 1) - Math.max(from, bin));
    }
    return Math.max(SPECTRUM_FLOOR, Math.round(100 * Math.log10(sum)) / 10);
  });
}
