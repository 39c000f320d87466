/** The automaton's grid, scaled to the spectrogram and smoothed along time: Tavares et al. (2021), equations 2 to 4. */
import type { SoundShape } from '../../base/signal/blocks';
import { stftFrameCount } from '../../base/signal/stft';
import { clamp, type Hertz } from '../../base/units';
import { Automaton } from './automaton';
import type { AlloySettings } from './settings';

/** Logarithmic bands divide this range. The outermost reach on to 0 Hz and to half the sample rate. */
const [LOWEST, HIGHEST]: Hertz[] = [60, 16_000];

/** The first bin of each cell's band, and then the number of bins. */
export function bandEdges({ cells, bands, window }: AlloySettings, sampleRate: Hertz): number[] {
  const bins = window + 1;
  const edges = Array.from({ length: cells + 1 }, (_, cell) => Math.ceil((cell * bins) / cells));
  if (bands === 'linear' || cells > bins) return edges;
  const ratio = Math.min(HIGHEST, sampleRate / 2) / LOWEST;
  for (let cell = 1; cell < cells; cell++) {
    const bin = Math.round((LOWEST * ratio ** (cell / cells) * 2 * window) / sampleRate);
    // No band may be empty, however low it lies.
    edges[cell] = clamp(bin, edges[cell - 1] + 1, bins - (cells - cell));
  }
  return edges;
}

export function stepCount({ steps, pace }: AlloySettings, { frames, sampleRate }: SoundShape): number {
  return steps ?? Math.max(1, Math.round((pace * frames) / sampleRate));
}

/** The share of the second sound in each cell's band. Frames are asked for in order, and all get the same array. */
export function createMask(settings: AlloySettings, shape: SoundShape): (frame: number) => Float64Array {
  const steps = stepCount(settings, shape);
  const frames = stftFrameCount(shape.frames, settings.window);
  const automaton = new Automaton(settings, steps);
  const pole = Math.exp((-Math.PI * settings.cutoff * settings.window) / shape.sampleRate);
  const shares = Float64Array.from(automaton.generation(0));
  let next = 0;
  return (frame) => {
    for (; next <= frame; next++) {
      const states = automaton.generation(Math.floor((next * steps) / frames));
      for (let cell = 0; cell < shares.length; cell++) {
        const lag = pole * (shares[cell] - states[cell]);
        // A decay that ran on would reach the subnormal numbers, which are slow.
        shares[cell] = states[cell] + (Math.abs(lag) < 1e-12 ? 0 : lag);
      }
    }
    return shares;
  };
}
