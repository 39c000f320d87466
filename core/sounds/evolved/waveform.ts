/**
 * The waveform operators. Crossover blends a Hann-windowed segment of the best into each waveform, by alpha. Mutation
 * multiplies each by a random vector within [1 - beta, 1].
 *
 * A generation has one segment and one vector for all its individuals. After any number of generations, each waveform
 * is then `kept · own slice + inherited`, with the same two signals for all. So a waveform costs one pass for each step,
 * whatever the population, and any stretch of it can be worked out alone.
 */
import { between } from '../../base/random/draws';
import { createRandom, scramble } from '../../base/random/random';
import type { Frames, Gain, Hertz } from '../../base/units';
import type { Lineage, Step } from './lineage';

export const SINE_SAMPLE_RATE: Hertz = 48_000;

/** As a fraction of the slice. A shorter segment would be heard as a click. */
const SHORTEST_SEGMENT = 0.2;
/** +12 dB. Beyond it, the few samples that mutation has spared would stand out. */
const MOST_MAKE_UP: Gain = 4;

/** Fills `out` from frame `start` of the slice that an individual began as. */
export type SliceReader = (individual: number, start: Frames, out: Float32Array) => void;

export function sineSlices({ seed, origin }: Lineage): SliceReader {
  if ('sound' in origin) throw new Error('This population is cut from a sound.');
  const [low, high] = origin.frequencies;
  return (individual, start, out) => {
    const random = createRandom(seed, `sine ${individual}`);
    const turn = (2 * Math.PI * low * (high / low) ** random.uniform()) / SINE_SAMPLE_RATE;
    const amplitude = between(origin.amplitudes, random);
    for (let i = 0; i < out.length; i++) out[i] = amplitude * Math.sin(turn * (start + i));
  };
}

/** Fills `out` from frame `start` of a waveform that is `frames` long. */
export function evolveWaveform(
  { seed, individual, steps }: Lineage,
  frames: Frames,
  read: SliceReader,
  start: Frames,
  out: Float32Array,
): void {
  const kept = new Float64Array(out.length).fill(1);
  const inherited = new Float64Array(out.length);
  for (const { generation, best, crossover, mutation } of steps) {
    const random = createRandom(seed, `generation ${generation}`);
    const length = frames * between([SHORTEST_SEGMENT, 1], random);
    const begin = (frames - length) * random.uniform() - start;
    const key = random.uniform() * 2 ** 32;

    const [from, to] = [Math.max(0, Math.ceil(begin)), Math.min(out.length, Math.ceil(begin + length))];
    if (crossover > 0 && from < to) {
      read(best, start + from, out.subarray(from, to));
      for (let i = from; i < to; i++) {
        const share = crossover * Math.sin((Math.PI * (i - begin)) / length) ** 2;
        inherited[i] += share * kept[i] * out[i];
        kept[i] *= 1 - share;
      }
    }
    for (let i = 0; mutation > 0 && i < out.length; i++) {
      const factor = 1 - (mutation * (scramble(scramble(start + i) ^ key) >>> 0)) / 2 ** 32;
      kept[i] *= factor;
      inherited[i] *= factor;
    }
  }
  read(individual, start, out);
  for (let i = 0; i < out.length; i++) out[i] = kept[i] * out[i] + inherited[i];
}

/** Gives back the power that mutation takes, which would otherwise fade every population out. */
export function makeUpGain(steps: readonly Step[]): Gain {
  const power = steps.reduce((left, { mutation }) => left * (1 - mutation + mutation ** 2 / 3), 1);
  return Math.min(MOST_MAKE_UP, power ** -0.5);
}
