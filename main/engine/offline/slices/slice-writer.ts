import type { Frames } from '../../../../core/base/units';
import type { Processor } from '../../../../native-audio/kernels/processor';
import type { Bus } from '../../../../native-audio/signal/bus';
import { writeAt } from '../../../io/sound-files/wav-output';
import type { LimiterReading } from '../limiter/limiting';
import { measureBlock, silentLevels, type ChannelLevel } from '../metering/levels';
import { SliceMeter, type MeterReading } from '../metering/slice-meter';
import { ditherBlock } from './dither';
import type { RenderPass } from './slice-renderer';
import { BLOCK_FRAMES, SLICE_FRAMES, type Span } from './slicer';

export interface SliceReport {
  frames: Frames;
  levels: ChannelLevel[];
  reading?: MeterReading;
  limiter?: LimiterReading;
}

/** Measures the slices of a mixer's output, and writes each to its own place in the files. */
export class SliceWriter {
  readonly meter: SliceMeter | undefined;
  private readonly encoded: Uint8Array[];

  constructor(
    private readonly pass: RenderPass,
    private readonly processor: Processor,
    private readonly output: Bus,
  ) {
    this.encoded = pass.targets.map(({ channels }) => {
      const { floats } = processor.heap.allocate(SLICE_FRAMES * channels);
      return new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength);
    });
    const { loudnessWeights: weights, sampleRate, gain, sampleBytes, meterStep } = pass;
    const clips = sampleBytes < 4 && pass.targets.length > 0;
    this.meter =
      weights && new SliceMeter(processor, { weights, sampleRate, gain, clips, step: meterStep }, BLOCK_FRAMES);
  }

  /** `mix` is to put the next block in the output. */
  write({ start, frames }: Span, mix: (count: Frames, done: Frames) => void): SliceReport {
    const { output, encoded, meter } = this;
    const { kernels } = this.processor;
    const { targets, sampleBytes, gain, from, dither } = this.pass;
    const levels = silentLevels(output.channels);
    const reading = meter?.begin(start - from, frames);

    for (let done = 0; done < frames; done += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - done);
      mix(count, done);
      const block = { start: start + done, frames: count, gain };
      measureBlock(levels, kernels, output, block);
      meter?.measure(output, block.start - from, count);
      if (dither) ditherBlock(kernels, output, block);
      // There is one target for all channels or one for each, so its index is its first channel.
      targets.forEach(({ channels }, i) => {
        const to = encoded[i].byteOffset + done * channels * sampleBytes;
        kernels.encode(to, output.address(i), output.stride, channels, count, sampleBytes, gain);
      });
    }
    targets.forEach((target, i) => {
      const frameBytes = target.channels * sampleBytes;
      writeAt(target, encoded[i].subarray(0, frames * frameBytes), (start - from) * frameBytes);
    });
    if (start + frames === this.pass.to) meter?.finish();
    return { frames, levels, reading };
  }
}
