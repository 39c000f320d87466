import type { Frames, Gain, Hertz } from '../../core/base/units';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';

const FLOAT_BYTES = 4;

export interface OutputFormat {
  sampleRate: Hertz;
  channels: number;
  blockFrames: Frames;
}

/** Sums all that plays into one block, under the performer's fader. */
export class Master {
  private readonly bus: Bus;
  private readonly kernels: Kernels;
  private readonly block: Float32Array;
  /** A performer's fader, at the start of the block and at its end. */
  private faderFrom: Gain = 1;
  private faderTo: Gain = 1;

  constructor(
    processor: Processor,
    private readonly format: OutputFormat,
  ) {
    const { channels, blockFrames } = format;
    this.kernels = processor.kernels;
    this.bus = new Bus(processor, channels, blockFrames);
    this.block = new Float32Array(channels * blockFrames);
  }

  /** Once for each block: where the fader is at its end. */
  moveFader(gain: Gain): void {
    this.faderFrom = this.faderTo;
    this.faderTo = gain;
  }

  /** Begins a block. */
  clear(): void {
    this.bus.advance(this.format.blockFrames);
  }

  /** Adds the first channels of `input` to the block, the first of them to `firstChannel`, which counts from 0. */
  add(input: Bus, firstChannel = 0, gain: Gain = 1): void {
    const { bus, kernels } = this;
    const count = Math.min(input.channels, bus.channels - firstChannel);
    for (let channel = 0; channel < count; channel++) {
      kernels.mixRamp(input.address(channel), this.format.blockFrames, bus.address(firstChannel + channel), gain, 0, 0);
    }
  }

  /** Fades this block to silence within its first `frames`. */
  cut(frames: Frames): void {
    const { bus, kernels } = this;
    const fade = Math.min(frames, this.format.blockFrames);
    for (let channel = 0; channel < bus.channels; channel++) {
      kernels.ramp(bus.address(channel), fade, 1, -1 / fade, 0, 1);
      kernels.clear(bus.address(channel) + FLOAT_BYTES * fade, this.format.blockFrames - fade);
    }
  }

  /** The block, one channel after another. It holds until the next. */
  finish(): Float32Array {
    const { channels, blockFrames } = this.format;
    for (let channel = 0; channel < channels; channel++) {
      this.glide(channel, this.faderFrom, this.faderTo);
      this.block.set(this.bus.samples[channel].subarray(0, blockFrames), channel * blockFrames);
    }
    return this.block;
  }

  private glide(channel: number, from: Gain, to: Gain): void {
    const frames = this.format.blockFrames;
    if (from !== 1 || to !== 1) this.kernels.ramp(this.bus.address(channel), frames, from, (to - from) / frames, 0, 0);
  }
}
