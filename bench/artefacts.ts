import FFT from 'fft.js';
import { toDecibels, type Decibels, type Hertz } from '../core/base/units';

const SIZE = 16_384;
/** Nuttall's four-term window with a continuous derivative: side lobes from -93 dB, falling 18 dB an octave. */
const WINDOW = [0.355768, -0.487396, 0.144232, -0.012604];
/** Bins either side of the wanted tone that are put down to the window. */
const SKIRT = 24;

export interface ToneQuality {
  /** Both are relative to full scale. */
  level: Decibels;
  /** The strongest component below 20 kHz other than the tone. */
  worstArtefact: Decibels;
}

/** Looks at the first 16,384 samples, which should hold a steady tone of this frequency and nothing else. */
export function toneQuality(samples: Float32Array, sampleRate: Hertz, frequency: Hertz): ToneQuality {
  const window = (i: number): number =>
    WINDOW.reduce((sum, a, k) => sum + a * Math.cos((2 * Math.PI * k * i) / SIZE), 0);
  const fft = new FFT(SIZE);
  const spectrum: number[] = fft.createComplexArray();
  fft.realTransform(
    spectrum,
    Array.from({ length: SIZE }, (_, i) => samples[i] * window(i)),
  );
  // Summing power over a main lobe gives a tone's level wherever it falls between bins.
  const fullScale = (SIZE * SIZE * (WINDOW[0] ** 2 + WINDOW.slice(1).reduce((sum, a) => sum + (a * a) / 2, 0))) / 4;
  const levelAround = (centre: number): Decibels => {
    let power = 0;
    for (let bin = Math.max(0, centre - 4); bin <= Math.min(SIZE / 2, centre + 4); bin++) {
      power += spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
    }
    return toDecibels(Math.sqrt(power / fullScale));
  };

  const toneBin = Math.round((frequency / sampleRate) * SIZE);
  let worstArtefact = -Infinity;
  for (let bin = 0; bin <= Math.min(0.5, 20_000 / sampleRate) * SIZE - 4; bin++) {
    if (Math.abs(bin - toneBin) > SKIRT) worstArtefact = Math.max(worstArtefact, levelAround(bin));
  }
  return { level: levelAround(toneBin), worstArtefact };
}
