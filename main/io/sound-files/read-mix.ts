import type { Frames } from '../../../core/base/units';
import type { ChannelMix, SoundFile } from './sound-file';

type Read = (file: SoundFile, start: Frames, out: Float32Array, channel: number) => void;

/** All the channels of a mix are asked for the same stretch in turn, so its sources are read once and kept a while. */
const BLOCK_FRAMES = 4096;
/** From one channel to the next: not a power of two, or all would compete for the same few cache sets. */
const STRIDE = BLOCK_FRAMES + 16;
const KEPT_BYTES = 24 << 20;

interface Block {
  mix: ChannelMix;
  index: number;
  /** One channel after another. */
  samples: Float32Array;
}

/** Of this thread, the most recently read last. */
const blocks: Block[] = [];
const weighed = new Float32Array(STRIDE);

function roomFor(floats: number): Float32Array {
  let bytes = blocks.reduce((sum, { samples }) => sum + samples.byteLength, 4 * floats);
  let freed: Float32Array | undefined;
  while (bytes > KEPT_BYTES && (freed = blocks.shift()?.samples)) bytes -= freed.byteLength;
  return freed?.length === floats ? freed : new Float32Array(floats);
}

function sourceBlock(mix: ChannelMix, index: number, read: Read): Float32Array {
  const kept = blocks.find((block) => block.index === index && block.mix === mix);
  if (kept) return kept.samples;
  const samples = roomFor(mix.gains[0].length * STRIDE);
  let at = 0;
  for (const source of mix.sources) {
    for (let channel = 1; channel <= source.channels; channel++) {
      read(source, index * BLOCK_FRAMES, samples.subarray(at, at + BLOCK_FRAMES), channel);
      at += STRIDE;
    }
  }
  blocks.push({ mix, index, samples });
  return samples;
}

/** Eight frames at a time, so that the sums stay in registers. It may fill up to seven more than `count`. */
function weigh(samples: Float32Array, gains: Float64Array, from: Frames, count: Frames, sums: Float32Array): void {
  for (let i = 0; i < count; i += 8) {
    let [a, b, c, d, e, f, g, h] = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let column = 0, at = (from + i) | 0; column < gains.length; column++, at += STRIDE) {
      const gain = gains[column];
      a += gain * samples[at];
      b += gain * samples[at + 1];
      c += gain * samples[at + 2];
      d += gain * samples[at + 3];
      e += gain * samples[at + 4];
      f += gain * samples[at + 5];
      g += gain * samples[at + 6];
      h += gain * samples[at + 7];
    }
    sums[i] = a;
    sums[i + 1] = b;
    sums[i + 2] = c;
    sums[i + 3] = d;
    sums[i + 4] = e;
    sums[i + 5] = f;
    sums[i + 6] = g;
    sums[i + 7] = h;
  }
}

function meanRow(gains: ChannelMix['gains']): number[] {
  return gains[0].map((_, column) => gains.reduce((sum, row) => sum + row[column], 0) / gains.length);
}

/** Fills `out` from frame `start`, which is not negative. Without a channel, the channels are averaged. */
export function readMix(
  mix: ChannelMix,
  start: Frames,
  out: Float32Array,
  channel: number | undefined,
  read: Read,
): void {
  const gains = Float64Array.from(channel === undefined ? meanRow(mix.gains) : mix.gains[channel - 1]);
  for (let done = 0; done < out.length;) {
    const from = (start + done) % BLOCK_FRAMES;
    const count = Math.min(BLOCK_FRAMES - from, out.length - done);
    weigh(sourceBlock(mix, (start + done - from) / BLOCK_FRAMES, read), gains, from, count, weighed);
    out.set(weighed.subarray(0, count), done);
    done += count;
  }
}
