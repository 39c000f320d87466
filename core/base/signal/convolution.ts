/**
 * Uniformly partitioned overlap-save convolution. The shorter sound is the filter. Only so many of its partitions are
 * held at once, so a long one takes several passes, which are added together.
 */
import FFT from 'fft.js';
import { clamp, type Frames } from '../units';
import { silentChannels, stretchRange, WHOLE, type Block, type Signal, type SoundShape } from './blocks';

const PARTITIONS_HELD = 16;
const SMALLEST_PARTITION = 1 << 10;
/** Of all channels together. */
const LARGEST_PARTITION = 1 << 17;

/** Of two sounds at one rate, with as many channels as each other. */
export function convolutionPlan(a: SoundShape, b: SoundShape): { partition: Frames; passes: number } {
  const shorter = Math.min(a.frames, b.frames);
  const wanted = clamp(shorter / 4, SMALLEST_PARTITION, Math.max(SMALLEST_PARTITION, LARGEST_PARTITION / a.channels));
  const partition = 2 ** Math.floor(Math.log2(wanted));
  return { partition, passes: Math.ceil(shorter / partition / PARTITIONS_HELD) };
}

function multiplyAdd(sum: Float64Array, x: Float32Array, h: Float32Array): void {
  for (let at = 0; at < x.length; at += 2) {
    sum[at] += x[at] * h[at] - x[at + 1] * h[at + 1];
    sum[at + 1] += x[at] * h[at + 1] + x[at + 1] * h[at];
  }
}

/** Makes `spectrum` that of one real signal plus i times another, and conjugates it, so that a forward transform inverts it. */
function packConjugate(first: Float64Array, second: Float64Array, spectrum: Float64Array): void {
  for (let at = 0; at < first.length; at += 2) {
    const mirror = at === 0 ? 0 : spectrum.length - at;
    spectrum[mirror] = first[at] + second[at + 1];
    spectrum[mirror + 1] = first[at + 1] - second[at];
    spectrum[at] = first[at] - second[at + 1];
    spectrum[at + 1] = -first[at + 1] - second[at];
  }
}

/** Each channel with its like. The result has `a.frames + b.frames - 1` frames, and begins as silence. */
export function* convolve(a: Signal, b: Signal, stretch = WHOLE): Generator<Block, void> {
  const [sound, filter] = a.frames >= b.frames ? [a, b] : [b, a];
  const { partition, passes } = convolutionPlan(a, b);
  const held = Math.min(PARTITIONS_HELD, Math.ceil(filter.frames / partition));
  const fft = new FFT(2 * partition);
  const samples = new Float32Array(2 * partition);
  const [spectrum, result] = [new Float64Array(4 * partition), new Float64Array(4 * partition)];
  const sums = [0, 1].map(() => new Float64Array(2 * partition + 2));
  const output = silentChannels(a.channels, partition);
  const [filters, delayLines] = [0, 1].map(() => output.map(() => silentChannels(held, 2 * partition + 2)));

  function transformInto(half: Float32Array): void {
    fft.realTransform(spectrum, samples);
    half.set(spectrum.subarray(0, half.length));
  }

  function takeIn(index: number): void {
    delayLines.forEach((delayLine, channel) => {
      sound.read((index - 1) * partition, samples, channel + 1);
      transformInto(delayLine[index % held]);
    });
  }

  /** Two channels share the transform back. */
  function giveOut(firstChannel: number, index: number, parts: number): void {
    const pair = output.slice(firstChannel, firstChannel + 2);
    for (const sum of sums) sum.fill(0);
    pair.forEach((_, side) => {
      const [delayLine, halves] = [delayLines[firstChannel + side], filters[firstChannel + side]];
      for (let part = 0; part < parts && part <= index; part++) {
        multiplyAdd(sums[side], delayLine[(index - part) % held], halves[part]);
      }
    });
    packConjugate(sums[0], sums[1], spectrum);
    fft.transform(result, spectrum);
    pair.forEach((out, side) => {
      const scale = (side === 0 ? 1 : -1) / (2 * partition);
      for (let i = 0; i < partition; i++) out[i] = scale * result[2 * (partition + i) + side];
    });
  }

  const range = stretchRange(stretch, Math.ceil((a.frames + b.frames - 1) / partition));
  for (let pass = 0; pass < passes; pass++) {
    const delay = pass * held * partition;
    const section = Math.min(held * partition, filter.frames - delay);
    const [frames, parts] = [sound.frames + section - 1, Math.ceil(section / partition)];
    const [first, end] = range.map((block) => clamp(block - pass * held, 0, Math.ceil(frames / partition)));
    if (first === end) continue;
    samples.fill(0);
    filters.forEach((halves, channel) =>
      halves.slice(0, parts).forEach((half, part) => {
        filter.read(delay + part * partition, samples.subarray(0, partition), channel + 1);
        transformInto(half);
      }),
    );
    for (let index = Math.max(0, first - parts + 1); index < end; index++) {
      takeIn(index);
      if (index < first) continue;
      for (let channel = 0; channel < a.channels; channel += 2) giveOut(channel, index, parts);
      const start = index * partition;
      const channels = output.map((all) => all.subarray(0, Math.min(partition, frames - start)));
      const progress = (pass + (index + 1 - first) / (end - first)) / passes;
      yield { start: delay + start, channels, adds: pass > 0, progress };
    }
  }
}
