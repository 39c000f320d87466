import type { Frames, Gain, Hertz } from '../../../../core/base/units';
import type { HeapBuffer } from '../../../../native-audio/kernels/heap';
import type { Kernels } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { Bus } from '../../../../native-audio/signal/bus';
import type { LimiterReading } from './limiting';
import { OVER_REACH, OverFinder } from './over-finder';
import { PeakEnvelope } from './peak-envelope';

/** The gain is worked out at the edges of cells, which lie on the piece's clock, and runs straight between them. */
function cellFramesAt(sampleRate: Hertz): Frames {
  return Math.max(8, Math.round(sampleRate / 3000));
}

/** The gain falls over this many cells, about 5 ms. They are shorter than the hold, so it is fully down at the peak. */
const ATTACK_CELLS = 16;
/** A Hann window whose sum is 1. */
const ATTACK = Float64Array.from(
  { length: ATTACK_CELLS },
  (_, i) => (2 * Math.sin((Math.PI * (i + 0.5)) / ATTACK_CELLS) ** 2) / ATTACK_CELLS,
);
/** Keeps rounding from taking a sample past a ceiling of full scale. */
const MARGIN: Gain = 1 - 1e-6;

/** How far past a frame the limiter must have heard before it can give that frame out. */
export function lookAhead(sampleRate: Hertz): Frames {
  return (ATTACK_CELLS + 1) * cellFramesAt(sampleRate) + OVER_REACH;
}

export interface LimiterSetup {
  channels: number;
  threshold: Gain;
  sampleRate: Hertz;
  /** The most that it hears at once, and the most that is mixed or given out at once. */
  sliceFrames: Frames;
  blockFrames: Frames;
}

/**
 * A look-ahead true-peak limiter with one gain for all channels. That gain depends only on the sound from
 * LIMITER_MEMORY before to `lookAhead` after, and is exactly 1 where no peak in that time passes the threshold.
 */
export class TruePeakLimiter {
  readonly output: Bus;
  readonly lookAhead: Frames;
  private readonly kernels: Kernels;
  private readonly input: Bus;
  private readonly blockFrames: Frames;
  private readonly cellFrames: Frames;
  private readonly threshold: Gain;
  private readonly finder: OverFinder;
  private readonly envelope: PeakEnvelope;
  private readonly peaks: Float64Array;
  /** A ring with the share of the signal that each cell is to lose. Its length is a power of two. */
  private readonly cuts: Float64Array;
  private readonly gains: HeapBuffer;
  /** The input's frames on the piece's clock, and the first cell that has no cut yet. */
  private start: Frames = 0;
  private frames: Frames = 0;
  private nextCell: number | undefined;

  constructor(processor: Processor, setup: LimiterSetup) {
    const { channels, threshold, sampleRate, sliceFrames, blockFrames } = setup;
    this.blockFrames = blockFrames;
    this.kernels = processor.kernels;
    this.cellFrames = cellFramesAt(sampleRate);
    this.lookAhead = lookAhead(sampleRate);
    this.threshold = MARGIN * threshold;
    this.input = new Bus(processor, channels, sliceFrames, this.lookAhead + OVER_REACH);
    this.output = new Bus(processor, channels, blockFrames);
    this.finder = new OverFinder(processor, this.threshold, this.cellFrames);
    this.envelope = new PeakEnvelope(this.cellFrames / sampleRate, this.threshold);
    this.peaks = new Float64Array(Math.ceil((sliceFrames + this.lookAhead) / this.cellFrames) + 2);
    this.cuts = new Float64Array(2 ** Math.ceil(Math.log2(this.peaks.length)));
    this.gains = processor.heap.allocate(blockFrames);
  }

  /** Hears the slice that follows the last. `mix` is to put its next block in `source`. */
  hear(start: Frames, frames: Frames, source: Bus, mix: (count: Frames, done: Frames) => void): void {
    const { kernels, input, blockFrames } = this;
    input.advance(this.frames);
    [this.start, this.frames] = [start, frames];
    for (let done = 0; done < frames; done += blockFrames) {
      const count = Math.min(blockFrames, frames - done);
      mix(count, done);
      for (let channel = 0; channel < input.channels; channel++) {
        kernels.copy(input.address(channel) + 4 * done, source.address(channel), count);
      }
    }
    this.findCuts();
  }

  /** Puts a block in `output`. It must lie within the slice that was last heard, moved earlier by `lookAhead`. */
  limit(start: Frames, frames: Frames, reading: LimiterReading): void {
    const { kernels, input, output } = this;
    const reduces = this.drawGains(start, frames, reading);
    for (let channel = 0; channel < input.channels; channel++) {
      const [from, to] = [input.address(channel) + 4 * (start - this.start), output.address(channel)];
      if (reduces) {
        kernels.clear(to, frames);
        kernels.mixProduct(from, frames, to, this.gains.address);
      } else kernels.copy(to, from, frames);
    }
  }

  private findCuts(): void {
    const { input, cellFrames, cuts, start, threshold, envelope } = this;
    const first = this.nextCell ?? Math.floor((start - OVER_REACH) / cellFrames);
    this.nextCell = Math.floor((start + this.frames - OVER_REACH) / cellFrames);
    const peaks = this.peaks.subarray(0, this.nextCell - first).fill(0);
    for (let channel = 0; channel < input.channels; channel++) {
      this.finder.raise(peaks, input.address(channel) + 4 * (first * cellFrames - start));
    }
    for (let i = 0; i < peaks.length; i++)
      cuts[(first + i) & (cuts.length - 1)] = 1 - threshold / envelope.next(peaks[i]);
  }

  private cutBefore(cell: number): number {
    const { cuts } = this;
    let cut = 0;
    for (let i = 0; i < ATTACK_CELLS; i++) cut += ATTACK[i] * cuts[(cell + i) & (cuts.length - 1)];
    return cut;
  }

  /** False if they are all 1. */
  private drawGains(start: Frames, frames: Frames, reading: LimiterReading): boolean {
    const { cellFrames } = this;
    const gains = this.gains.floats;
    const limitedBefore = reading.frames;
    let cell = Math.floor(start / cellFrames);
    for (let done = 0, after = this.cutBefore(cell); done < frames; cell++) {
      const [before, edge] = [after, cell * cellFrames - start];
      after = this.cutBefore(cell + 1);
      const end = Math.min(frames, edge + cellFrames);
      const slope = (after - before) / cellFrames;
      if (before > 0 || after > 0) reading.frames += end - done;
      for (let i = done; i < end; i++) gains[i] = 1 - before - slope * (i - edge);
      if (gains[done] < reading.leastGain) [reading.leastGain, reading.at] = [gains[done], start + done];
      done = end;
    }
    return reading.frames > limitedBefore;
  }
}
