import type { Frames, Gain } from '../../../../core/base/units';
import type { Address, Kernels } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';

/** How many samples go into each value between samples. The filter reads this far before a block. */
export const TRUE_PEAK_TAPS = 24;
export const PHASES = 4;

/** A sinc in a Hann window, as [tap][phase]. Phase 0 is the sample itself. */
export function interpolationWeights(taps: number): Float32Array {
  return Float32Array.from({ length: taps * PHASES }, (_, index) => {
    const angle = Math.PI * (Math.floor(index / PHASES) - (taps / 2 - 1) - (index % PHASES) / PHASES);
    return angle === 0 ? 1 : (Math.sin(angle) / angle) * Math.cos(angle / taps) ** 2;
  });
}

/** Finds the peaks between samples by oversampling four times, as in annex 2 of ITU-R BS.1770. */
export class TruePeakFinder {
  private readonly kernels: Kernels;
  private readonly weights: Address;
  private readonly oversampled: Address;

  constructor({ heap, kernels }: Processor, blockFrames: Frames) {
    this.kernels = kernels;
    this.weights = heap.store(interpolationWeights(TRUE_PEAK_TAPS));
    this.oversampled = heap.allocate(PHASES * blockFrames).address;
  }

  /** The peak of the stretch that lies half the taps earlier than the block. */
  peak(block: Address, frames: Frames): Gain {
    const { kernels, oversampled } = this;
    const first = block - 4 * (TRUE_PEAK_TAPS - 1);
    if (kernels.peak(first, frames + TRUE_PEAK_TAPS - 1) === 0) return 0;
    kernels.polyphase(oversampled, PHASES, first, 1, 8 * Math.ceil(frames / 8), this.weights, TRUE_PEAK_TAPS);
    return kernels.peak(oversampled, PHASES * frames);
  }
}
