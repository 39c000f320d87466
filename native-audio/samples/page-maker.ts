import type { Frames, Hertz } from '../../core/base/units';
import type { HeapBuffer } from '../kernels/heap';
import type { Address } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';
import { designBandFilter } from './band-filter';
import { UNFILTERED, tableRatio } from './bands';

/** Tables are made and cached a page at a time, so a long sound costs only the part of it that is being played. */
export const PAGE_FLOATS = 16_384;
/** Pages overlap, so that a read which starts on a page can finish on it. */
export const PAGE_SPAN = PAGE_FLOATS - 64;

/** The polyphase kernel makes this many periods at once. */
const PERIODS_AT_ONCE = 8;
/** About how many frames of the sound are held at once. */
const STAGED_FRAMES = 65_536;

export interface SoundShape {
  sampleRate: Hertz;
  frames: Frames;
}

export interface SoundReader extends SoundShape {
  /** Fills `out` from frame `start`, with zeros outside the sound. Without a channel, the channels are averaged. */
  read(start: Frames, out: Float32Array, channel?: number): void;
}

interface LoadedFilter {
  quads: { skip: Frames; weights: Address; taps: number }[];
  /** The frames that a period moves on, the first that period 0 reads, and how many one period reads. */
  frames: Frames;
  firstFrame: Frames;
  reach: Frames;
}

/** Reads and filters sounds into pages. This is the slow work that is kept off the live mixing thread. */
export class PageMaker {
  private readonly filters = new Map<number, LoadedFilter>();
  private staged: HeapBuffer;

  constructor(private readonly processor: Processor) {
    this.staged = processor.heap.allocate(2 * STAGED_FRAMES);
  }

  /** Fills `out`, which holds PAGE_FLOATS and lies in the processor's heap. */
  make(sound: SoundReader, channel: number | undefined, band: number, index: number, out: Float32Array): void {
    const first = index * PAGE_SPAN;
    if (band === UNFILTERED) return sound.read(first, out, channel);

    const filter = this.filter(band);
    const period = 4 * filter.quads.length;
    const wanted = Math.min(PAGE_FLOATS, sound.frames * tableRatio(band) + (PAGE_FLOATS - PAGE_SPAN) - first);
    const periods = PERIODS_AT_ONCE * Math.ceil(wanted / period / PERIODS_AT_ONCE);
    const batch = PERIODS_AT_ONCE * Math.ceil(STAGED_FRAMES / filter.frames / PERIODS_AT_ONCE);

    for (let done = 0; done < periods; done += batch) {
      const count = Math.min(batch, periods - done);
      const start = (first / period + done) * filter.frames + filter.firstFrame;
      sound.read(start, this.stage((count - 1) * filter.frames + filter.reach), channel);
      filter.quads.forEach(({ skip, weights, taps }, quad) => {
        const to = out.byteOffset + 4 * (done * period + 4 * quad);
        this.processor.kernels.polyphase(
          to,
          period,
          this.staged.address + 4 * skip,
          filter.frames,
          count,
          weights,
          taps,
        );
      });
    }
  }

  private stage(frames: Frames): Float32Array {
    if (frames > this.staged.floats.length) this.staged = this.processor.heap.allocate(2 * frames);
    return this.staged.floats.subarray(0, frames);
  }

  private filter(band: number): LoadedFilter {
    let filter = this.filters.get(band);
    if (!filter) {
      const design = designBandFilter(band);
      const { firstFrame } = design.quads[0];
      const quads = design.quads.map((quad) => ({
        skip: quad.firstFrame - firstFrame,
        weights: this.processor.heap.store(quad.weights),
        taps: quad.weights.length / 4,
      }));
      filter = { quads, frames: design.frames, firstFrame, reach: Math.max(...quads.map((q) => q.skip + q.taps)) };
      this.filters.set(band, filter);
    }
    return filter;
  }
}
