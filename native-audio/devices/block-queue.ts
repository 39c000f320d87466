import type { Frames, Seconds } from '../../core/base/units';
import type { Processor } from '../kernels/processor';
import type { OutputFormat } from '../master/master';
import { OutputLevel } from '../master/output-level';
import type { QueueOrder, Taken } from './output';

/** From blocks that are replaced to those that replace them. */
const CROSSFADE: Seconds = 0.01;

type Block = Extract<QueueOrder, { kind: 'block' }>;

/** The blocks that have been mixed ahead. Level and limiter are applied as each leaves, so they never wait for the queue. */
export class BlockQueue {
  private readonly level: OutputLevel;
  private readonly blocks: Block[] = [];
  private lastTaken = -Infinity;
  /** Replaced blocks that are still to be faded out, and how far that has got. */
  private outgoing: Block[] = [];
  private crossfaded: Frames = 0;
  /** The fade that a cut leaves for the next block that comes. */
  private cutting: Frames | undefined;
  /** Used again, so that the garbage collector seldom holds up the device. */
  private readonly spare: Float32Array[] = [];

  constructor(
    processor: Processor,
    private readonly format: OutputFormat,
  ) {
    this.level = new OutputLevel(processor, format);
  }

  obey(order: QueueOrder): void {
    if (order.kind === 'block') this.add(order);
    else if (order.kind === 'levels') this.level.set(order.levels, order.atOnce);
    else this.cut(order.fade);
  }

  /** The next block, if it has come, as interleaved 32-bit floats that hold until the next call. */
  take(): { bytes: Uint8Array; taken: Taken } | undefined {
    const block = this.blocks.shift();
    if (!block) return undefined;
    const bytes = this.level.process(block.samples);
    this.spare.push(block.samples);
    this.lastTaken = block.number;
    return { bytes, taken: { number: block.number, meters: block.metered ? this.level.readMeters() : undefined } };
  }

  private add(order: Block): void {
    const { blocks, cutting } = this;
    this.cutting = undefined;
    if (order.number <= this.lastTaken) return;
    const samples = this.spare.pop() ?? new Float32Array(order.samples.length);
    samples.set(order.samples);
    if (cutting !== undefined) this.fadeOut(samples, cutting);
    if (order.number <= (blocks.at(-1)?.number ?? -Infinity)) {
      this.outgoing = blocks.splice(blocks.findIndex(({ number }) => number >= order.number));
      this.crossfaded = 0;
    }
    this.crossfade(samples);
    blocks.push({ ...order, samples });
  }

  private crossfade(samples: Float32Array): void {
    const old = this.outgoing.shift()?.samples;
    if (!old) return;
    const { blockFrames, sampleRate } = this.format;
    const { crossfaded } = this;
    const length = Math.min(Math.round(CROSSFADE * sampleRate), crossfaded + (this.outgoing.length + 1) * blockFrames);
    const frames = Math.min(blockFrames, length - crossfaded);
    for (let start = 0; start < samples.length; start += blockFrames) {
      for (let i = 0, at = start; i < frames; i++, at++) {
        samples[at] = old[at] + ((samples[at] - old[at]) * (crossfaded + i)) / length;
      }
    }
    this.crossfaded += frames;
    if (this.crossfaded === length) this.outgoing = [];
  }

  private cut(fade: Frames): void {
    this.outgoing = [];
    this.blocks.forEach(({ samples }, index) => this.fadeOut(samples, index === 0 ? fade : 0));
    this.cutting = this.blocks.length === 0 ? fade : 0;
  }

  private fadeOut(samples: Float32Array, fade: Frames): void {
    const { blockFrames } = this.format;
    for (let start = 0; start < samples.length; start += blockFrames) {
      for (let i = 0; i < fade; i++) samples[start + i] *= 1 - i / fade;
      samples.fill(0, start + fade, start + blockFrames);
    }
  }
}
