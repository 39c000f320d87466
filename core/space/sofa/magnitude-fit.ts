/**
 * Filters from ambisonics to the ears by magnitude least squares (Schörkhuber, Zaunschirm and Höldrich). In the bass,
 * where time between the ears is heard, the responses are fitted whole. Above, only their magnitudes are: each
 * frequency takes the phases that the fit gave at the one below.
 */
import FFT from 'fft.js';
import { clamp, type Hertz } from '../../base/units';
import type { EarFilters } from '../ambisonics/binaural';
import { harmonicCount } from '../ambisonics/harmonics';
import { earSpectra, fadeOut, type EarSpectra } from './ear-spectra';
import { evenCover } from './even-cover';
import { HarmonicFit } from './harmonic-fit';
import type { HeadResponses } from './head-responses';

/** Order N describes a head up to about N × 500 Hz. Time between the ears is not heard in the waveform above 2 kHz. */
function phaseLimit(order: number): Hertz {
  return clamp(500 * order, 800, 2000);
}

/** Keeps the measured magnitudes, and takes each phase from `below`, turned on by one bin's share of a delay. */
function continuePhases(wanted: Float64Array, below: Float64Array, turn: number): void {
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  for (let at = 0; at < wanted.length; at += 2) {
    const scale = Math.sqrt((wanted[at] ** 2 + wanted[at + 1] ** 2) / (below[at] ** 2 + below[at + 1] ** 2));
    if (!Number.isFinite(scale)) continue;
    wanted[at] = scale * (below[at] * cosine - below[at + 1] * sine);
    wanted[at + 1] = scale * (below[at] * sine + below[at + 1] * cosine);
  }
}

function impulseResponses(spectra: Float64Array[], { size, length }: EarSpectra): Float32Array[] {
  const fft = new FFT(size);
  const signal = new Float64Array(2 * size);
  return spectra.map((spectrum) => {
    fft.completeSpectrum(spectrum);
    fft.inverseTransform(signal, spectrum);
    return Float32Array.from({ length }, (_, frame) => signal[2 * frame] * fadeOut(frame, length));
  });
}

export function magnitudeFit({ sampleRate, measurements }: HeadResponses, order: number): EarFilters {
  const patches = evenCover(measurements);
  const measured = earSpectra(
    patches.flatMap(({ ears }) => ears),
    sampleRate,
  );
  const { size, arrival } = measured;
  const harmonics = new HarmonicFit(patches, order);
  const [wanted, below] = [0, 1].map(() => new Float64Array(2 * patches.length));
  const coefficients = new Float64Array(2 * harmonicCount(order));

  const [left, right] = [0, 1].map((ear) => {
    const responses = patches.map(({ ears }) => measured.spectra.get(ears[ear])!);
    const spectra = Array.from({ length: harmonicCount(order) }, () => new Float64Array(2 * size));
    for (let bin = 0; bin <= size / 2; bin++) {
      for (let at = 0; at < wanted.length; at++) wanted[at] = responses[at >> 1][2 * bin + (at & 1)];
      if ((bin * sampleRate) / size > phaseLimit(order)) {
        harmonics.evaluate(coefficients, below);
        continuePhases(wanted, below, (-2 * Math.PI * arrival) / size);
      }
      harmonics.fit(wanted, coefficients);
      coefficients.forEach((part, at) => (spectra[at >> 1][2 * bin + (at & 1)] = part));
    }
    return impulseResponses(spectra, measured);
  });
  return { sampleRate, left, right };
}
