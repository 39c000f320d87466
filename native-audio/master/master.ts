import { clamp, type Frames, type Gain, type Hertz, type Seconds } from '../../core/base/units';
import type { HeapBuffer } from '../kernels/heap';
import type { Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { Bus } from '../signal/bus';
import { Limiter } from './limiter';

/** How long a change of level takes. */
const GLIDE: Seconds = 0.03;
const FLOAT_BYTES = 4;

export interface OutputFormat {
  sampleRate: Hertz;
  channels: number;
  blockFrames: Frames;
}

/** The last steps before the device: levels, limiter and meters. At a level of 1 and under the ceiling it changes no bit. */
export class Master {
  /** Each channel's highest peak, and the limiter's lowest gain, since `resetMeters`. */
  readonly peaks: Float32Array;
  limiting: Gain = 1;
  private readonly bus: Bus;
  private readonly kernels: Kernels;
  private readonly limiter: Limiter;
  private readonly interleaved: HeapBuffer;
  private readonly bytes: Uint8Array;
  /** Each channel's level at the start of the block, where it is bound, and how far it goes in a frame. */
  private readonly levels: Float64Array;
  private readonly targets: Float64Array;
  private readonly speeds: Float64Array;
  /** A performer's fader, at the start of the block and at its end. */
  private faderFrom: Gain = 1;
  private faderTo: Gain = 1;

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
    this.levels = new Float64Array(channels).fill(1);
    this.targets = new Float64Array(channels).fill(1);
    this.speeds = new Float64Array(channels);
  }

  /** `silenced` counts from 1. The change glides, unless it is to be `atOnce` because nothing sounds. */
  setLevel(level: Gain, silenced: readonly number[], atOnce: boolean, gains: readonly Gain[] = []): void {
    for (let channel = 0; channel < this.format.channels; channel++) {
      const target = (this.targets[channel] = silenced.includes(channel + 1) ? 0 : level * (gains[channel] ?? 1));
      if (atOnce) this.levels[channel] = target;
      else this.speeds[channel] = Math.abs(target - this.levels[channel]) / (GLIDE * this.format.sampleRate);
    }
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

  /** The block as interleaved 32-bit floats, which hold until the next. */
  finish(): Uint8Array {
    const { bus, kernels, peaks } = this;
    const { channels, blockFrames } = this.format;
    for (let channel = 0; channel < channels; channel++) this.applyLevel(channel, blockFrames);
    this.limiting = Math.min(this.limiting, this.limiter.process(blockFrames));
    for (let channel = 0; channel < channels; channel++) {
      peaks[channel] = Math.max(peaks[channel], kernels.peak(bus.address(channel), blockFrames));
    }
    kernels.encode(this.interleaved.address, bus.address(0), bus.stride, channels, blockFrames, FLOAT_BYTES, 1);
    return this.bytes;
  }

  resetMeters(): void {
    this.peaks.fill(0);
    this.limiting = 1;
  }

  private applyLevel(channel: number, frames: Frames): void {
    const from = this.levels[channel];
    const reach = this.speeds[channel] * frames;
    const to = (this.levels[channel] = clamp(this.targets[channel], from - reach, from + reach));
    this.glide(channel, from, to);
    this.glide(channel, this.faderFrom, this.faderTo);
  }

  private glide(channel: number, from: Gain, to: Gain): void {
    const frames = this.format.blockFrames;
    if (from !== 1 || to !== 1) this.kernels.ramp(this.bus.address(channel), frames, from, (to - from) / frames, 0, 0);
  }
}
