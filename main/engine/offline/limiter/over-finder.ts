import type { Frames, Gain } from '../../../../core/base/units';
import type { HeapBuffer } from '../../../../native-audio/kernels/heap';
import type { Address, Kernels } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { interpolationWeights, PHASES } from '../metering/true-peak';

/** More than a meter has, so that it sees nearer to the Nyquist frequency than any meter that will judge it. */
const TAPS = 48;
/** How far it reads to either side of the cells. */
export const OVER_REACH: Frames = TAPS / 2 + 1;
/** Oversampled four times, a crest reads at least this share of its height. */
const LEAST_READING = Math.cos(Math.PI / (2 * PHASES));
/** So many cells are oversampled, or passed over, together. */
const RUN = 16;
/** The widest kernel works in this many frames. */
const VECTOR: Frames = 16;

/** The most that the filter can make of samples which are no greater than 1. */
function greatestGain(weights: Float32Array): Gain {
  const sums = new Array<number>(PHASES).fill(0);
  weights.forEach((weight, index) => (sums[index % PHASES] += Math.abs(weight)));
  return Math.max(...sums);
}

/** The highest crest, each taken as the top of a parabola through three values. It reads one value to either side. */
function highestCrest(values: Float32Array, start: number, end: number, least: Gain): Gain {
  let highest = 0;
  for (let i = start; i < end; i++) {
    const middle = Math.abs(values[i]);
    if (middle < least) continue;
    const rise = middle - Math.abs(values[i - 1]);
    const fall = middle - Math.abs(values[i + 1]);
    const isCrest = rise > 0 && fall >= 0;
    highest = Math.max(highest, isCrest ? middle + (rise - fall) ** 2 / (8 * (rise + fall)) : middle);
  }
  return highest;
}

/** Finds the true peaks that pass a threshold, in cells of a few frames. */
export class OverFinder {
  private readonly kernels: Kernels;
  private readonly weights: Address;
  private readonly oversampled: HeapBuffer;
  /** Below these, an oversampled value and a sample cannot belong to a peak that passes the threshold. */
  private readonly safeValue: Gain;
  private readonly safeSample: Gain;

  constructor(
    { heap, kernels }: Processor,
    threshold: Gain,
    private readonly cellFrames: Frames,
  ) {
    const weights = interpolationWeights(TAPS);
    this.kernels = kernels;
    this.weights = heap.store(weights);
    this.oversampled = heap.allocate(PHASES * (RUN * cellFrames + 2 * VECTOR));
    this.safeValue = LEAST_READING * threshold;
    this.safeSample = this.safeValue / greatestGain(weights);
  }

  /** Raises each of `peaks` to the true peak of its cell of one channel, wherever that passes the threshold. */
  raise(peaks: Float64Array, samples: Address): void {
    const { kernels, cellFrames, oversampled, safeValue } = this;
    const values = PHASES * cellFrames;
    if (this.isSafe(samples, peaks.length * cellFrames)) return;
    for (let first = 0; first < peaks.length; first += RUN) {
      const cells = Math.min(RUN, peaks.length - first);
      const run = samples + 4 * first * cellFrames;
      if (this.isSafe(run, cells * cellFrames)) continue;
      // It begins a frame early, for the sake of a crest on the edge.
      const periods = VECTOR * Math.ceil((cells * cellFrames + 2) / VECTOR);
      kernels.polyphase(oversampled.address, PHASES, run - 4 * (TAPS / 2), 1, periods, this.weights, TAPS);
      if (kernels.peak(oversampled.address + 4 * PHASES, cells * values) < safeValue) continue;
      for (let cell = 0, at = PHASES; cell < cells; cell++, at += values) {
        if (kernels.peak(oversampled.address + 4 * at, values) < safeValue) continue;
        const crest = highestCrest(oversampled.floats, at, at + values, safeValue);
        peaks[first + cell] = Math.max(peaks[first + cell], crest);
      }
    }
  }

  private isSafe(samples: Address, frames: Frames): boolean {
    return this.kernels.peak(samples - 4 * OVER_REACH, frames + 2 * OVER_REACH) < this.safeSample;
  }
}
