import type { Frames } from '../../core/base/units';
import { OVERRUN, type Address, type Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';

/** A block of audio on several channels, each preceded by `history` frames of the blocks before. */
export class Bus {
  /** Floats from one channel to the next. */
  readonly stride: number;
  /** Each channel's block, without its history. */
  readonly samples: Float32Array[];
  private readonly lead: Frames;
  private readonly first: Address;
  private readonly kernels: Kernels;

  constructor(
    { heap, kernels }: Processor,
    readonly channels: number,
    blockFrames: Frames,
    readonly history: Frames = 0,
  ) {
    this.lead = 16 * Math.ceil(history / 16);
    // An odd number of cache lines, so that the channels do not compete for the same few cache sets.
    this.stride = 16 * (Math.ceil((this.lead + blockFrames + OVERRUN) / 16) | 1);
    const { address, floats } = heap.allocate(channels * this.stride);
    this.first = address + 4 * this.lead;
    this.kernels = kernels;
    this.samples = Array.from({ length: channels }, (_, channel) =>
      floats.subarray(channel * this.stride + this.lead, (channel + 1) * this.stride),
    );
  }

  address(channel: number): Address {
    return this.first + 4 * channel * this.stride;
  }

  /** Silences the block for the next, after moving the end of the last, which had `frames`, into the history. */
  advance(frames: Frames): void {
    const { kernels, history } = this;
    for (let channel = 0; channel < this.channels; channel++) {
      const start = this.address(channel);
      if (history > 0) kernels.copy(start - 4 * history, start + 4 * (frames - history), history);
      kernels.clear(start, frames + OVERRUN);
    }
  }

  clear(): void {
    this.kernels.clear(this.first - 4 * this.lead, this.channels * this.stride);
  }
}
