import { closeSync, openSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';
import { clamp, type Frames } from '../../../core/base/units';
import { fileError } from '../files/file-error';
import { checkVersion, SoundChangedError } from './check-unchanged';
import { readFully } from './file-bytes';
import { readEvolved } from './read-evolved';
import { readMix } from './read-mix';
import { SAMPLE_READERS } from './sample-readers';
import { BYTES_PER_SAMPLE, bytesPerFrame, type SoundFile } from './sound-file';

/** One block for each thread, small enough to stay in the processor's cache while each channel is taken from it. */
const bytes = new Uint8Array(1 << 17);
const view = new DataView(bytes.buffer);
const blockSums = new Float64Array(1 << 14);

function readBlocks(file: SoundFile, descriptor: number, start: Frames, out: Float32Array, channel?: number): void {
  const reader = SAMPLE_READERS[file.encoding];
  const stride = bytesPerFrame(file);
  const blockFrames = Math.min(blockSums.length, Math.floor(bytes.length / stride));
  const [firstChannel, lastChannel] = [channel ?? 1, channel ?? file.channels];
  const scale = 1 / (reader.fullScale * (lastChannel - firstChannel + 1));
  for (let done = 0; done < out.length; done += blockFrames) {
    const count = Math.min(blockFrames, out.length - done);
    const block = bytes.subarray(0, count * stride);
    if (readFully(descriptor, block, file.dataOffset + (start + done) * stride) < block.length) {
      throw new SoundChangedError(file.path, 'become shorter');
    }
    const sums = blockSums.subarray(0, count).fill(0);
    for (let index = firstChannel - 1; index < lastChannel; index++) {
      const first = index * BYTES_PER_SAMPLE[file.encoding];
      reader.addTo(sums, { view, first, stride, littleEndian: file.littleEndian }, scale);
    }
    out.set(sums, done);
  }
}

/**
 * Fills `out` from the whole-numbered frame `start`, with silence outside the sound. `channel` counts from 1; without
 * it the channels are averaged. Any thread may call this, and no descriptor stays open afterwards. It throws if
 * the file is no longer what it was when it was opened.
 */
export function readFrames(file: SoundFile, start: Frames, out: Float32Array, channel?: number): void {
  if (channel !== undefined && !(Number.isInteger(channel) && channel >= 1 && channel <= file.channels)) {
    const choice = file.channels === 1 ? 'The sound is mono: choose 1' : `Choose from 1 to ${file.channels}`;
    throw new InputError(`${file.path}: there is no channel ${channel}. ${choice}.`);
  }
  const from = clamp(-start, 0, out.length);
  const to = clamp(file.frames - start, from, out.length);
  out.fill(0, 0, from).fill(0, to);
  if (from === to) return;
  if (file.mix) return readMix(file.mix, start + from, out.subarray(from, to), channel, readFrames);
  if (file.reversed) {
    const part = out.subarray(from, to);
    readFrames(file.reversed, file.reversed.frames - start - to, part, channel);
    part.reverse();
    return;
  }
  if (file.evolved) {
    const first = file.dataOffset / bytesPerFrame(file) + start + from;
    return readEvolved(file.evolved, first, out.subarray(from, to), readFrames);
  }
  try {
    const descriptor = file.scratch ?? openSync(file.path, 'r');
    try {
      readBlocks(file, descriptor, start + from, out.subarray(from, to), channel);
      if (file.scratch === undefined && file.version) checkVersion(file.path, descriptor, file.version);
    } finally {
      if (file.scratch === undefined) closeSync(descriptor);
    }
  } catch (error) {
    out.fill(0);
    throw fileError(file.path, error);
  }
}
