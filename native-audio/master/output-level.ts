import { clamp, type Gain, type Seconds } from '../../core/base/units';
import type { HeapBuffer } from '../kernels/heap';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';
import { Limiter } from './limiter';
import type { OutputFormat } from './master';

/** How long a change of level takes. */
const GLIDE: Seconds = 0.03;
const FLOAT_BYTES = 4;

/** Each channel's highest peak, and the limiter's lowest gain. */
export interface OutputMeters {
  peaks: Gain[];
  limiting: Gain;
}

/**
 * The last steps before the device: levels, limiter and meters. At a level of 1 and under the ceiling it changes no bit.
 * It is silent until it is given a level.
 */
export class OutputLevel {
  private readonly peaks: Float32Array;
  private limiting: Gain = 1;
  private readonly bus: Bus;
  private readonly kernels: Kernels;
  private readonly limiter: Limiter;
  private readonly interleaved: HeapBuffer;
  private readonly bytes: Uint8Array;
  /** Each channel's level at the start of the block, where it is bound, and how far it goes in a frame. */
  private readonly levels: Float64Array;
  private readonly targets: Float64Array;
  private readonly speeds: Float64Array;

  constructor(
    processor: Processor,
    private readonly format: OutputFormat,
  ) {
    const { channels, blockFrames, sampleRate } = format;
    this.kernels = processor.kernels;
    this.bus = new Bus(processor, channels, blockFrames);
    this.limiter = new Limiter(this.kernels, this.bus, sampleRate);
    this.interleaved = processor.heap.allocate(channels * (blockFrames + 4));
    this.bytes = new Uint8Array(this.interleaved.floats.buffer, this.interleaved.address, channels * blockFrames * 4);
    this.peaks = new Float32Array(channels);
    this.levels = new Float64Array(channels);
    this.targets = new Float64Array(channels);
    this.speeds = new Float64Array(channels);
  }

  /** One for each channel. The change glides, unless it is to be `atOnce` because nothing sounds. */
  set(levels: readonly Gain[], atOnce: boolean): void {
    for (let channel = 0; channel < this.format.channels; channel++) {
      const target = (this.targets[channel] = levels[channel]);
      if (atOnce) this.levels[channel] = target;
      else this.speeds[channel] = Math.abs(target - this.levels[channel]) / (GLIDE * this.format.sampleRate);
    }
  }

  /** Takes one channel after another, and gives interleaved 32-bit floats, which hold until the next call. */
  process(block: Float32Array): Uint8Array {
    const { bus, kernels, peaks } = this;
    const { channels, blockFrames } = this.format;
    for (let channel = 0; channel < channels; channel++) {
      bus.samples[channel].set(block.subarray(channel * blockFrames, (channel + 1) * blockFrames));
      this.glide(channel);
    }
    this.limiting = Math.min(this.limiting, this.limiter.process(blockFrames));
    for (let channel = 0; channel < channels; channel++) {
      peaks[channel] = Math.max(peaks[channel], kernels.peak(bus.address(channel), blockFrames));
    }
    kernels.encode(this.interleaved.address, bus.address(0), bus.stride, channels, blockFrames, FLOAT_BYTES, 1);
    return this.bytes;
  }

  /** Since they were last read. */
  readMeters(): OutputMeters {
    const meters = { peaks: Array.from(this.peaks), limiting: this.limiting };
    this.peaks.fill(0);
    this.limiting = 1;
    return meters;
  }

  private glide(channel: number): void {
    const frames = this.format.blockFrames;
    const from = this.levels[channel];
    const reach = this.speeds[channel] * frames;
    const to = (this.levels[channel] = clamp(this.targets[channel], from - reach, from + reach));
    if (from !== 1 || to !== 1) this.kernels.ramp(this.bus.address(channel), frames, from, (to - from) / frames, 0, 0);
  }
}
