import { ftruncateSync } from 'node:fs';
import { endianness, tmpdir } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../../core/base/input-error';
import type { Frames, Hertz } from '../../../../core/base/units';
import { checkDiskRoom } from '../../files/disk-room';
import { fileError } from '../../files/file-error';
import { openNamelessFile } from '../../files/nameless-file';
import { writeFully } from '../../files/write-fully';
import { checkFormat, checkLength, noAudio } from '../faults';
import type { StoredSound } from '../sound-file';

export interface DecodedFormat {
  channels: number;
  sampleRate: Hertz;
  /** `s16` takes half the room, and suits only sounds that have no more bits than that. */
  encoding: 's16' | 'f32';
}

/** A run of decoded frames. It need only stay valid until the next is asked for. */
export interface DecodedBlock {
  samples: (Float32Array | Float64Array)[];
  frames: Frames;
  /** The size of a full-scale sample. */
  fullScale: number;
}

/** A decoder that has read its header and gives the sound block by block. */
export interface Decoding extends DecodedFormat {
  /** About how long the sound is, found without decoding it. */
  countFrames(): Frames;
  blocks: Iterable<DecodedBlock> | AsyncIterable<DecodedBlock>;
}

const BUFFER_BYTES = 1 << 20;

let descriptor: number | undefined;
let scratchBytes = 0;

function inTemporaryFolder<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const fault = fileError(tmpdir(), error);
    if (!(fault instanceof InputError)) throw fault;
    throw new InputError(`it cannot be decoded into the temporary folder (set by TMPDIR), ${fault.message}`);
  }
}

function interleave(block: DecodedBlock, from: Frames, count: Frames, out: Int16Array | Float32Array): void {
  const scale = (out instanceof Int16Array ? 2 ** 15 : 1) / block.fullScale;
  const channels = block.samples.length;
  for (let channel = 0; channel < channels; channel++) {
    const samples = block.samples[channel];
    for (let i = 0, at = channel; i < count; i++, at += channels) out[at] = samples[from + i] * scale;
  }
}

async function append(decoding: Decoding, scratch: number): Promise<StoredSound> {
  const { blocks, channels, sampleRate, encoding } = decoding;
  checkFormat(channels, sampleRate);
  const bytes = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  const samples = encoding === 's16' ? new Int16Array(bytes.buffer) : new Float32Array(bytes.buffer);
  const frameBytes = channels * samples.BYTES_PER_ELEMENT;
  const needed = decoding.countFrames() * frameBytes;
  inTemporaryFolder(() => checkDiskRoom(tmpdir(), tmpdir(), needed));
  const capacity = Math.floor(samples.length / channels);
  const dataOffset = scratchBytes;
  let frames = 0;
  let held = 0;
  const flush = (): void => {
    checkLength(frames + held, sampleRate);
    inTemporaryFolder(() =>
      writeFully(scratch, bytes.subarray(0, held * frameBytes), dataOffset + frames * frameBytes),
    );
    frames += held;
    held = 0;
  };
  for await (const block of blocks) {
    for (let from = 0; from < block.frames;) {
      const count = Math.min(block.frames - from, capacity - held);
      interleave(block, from, count, samples.subarray(held * channels));
      from += count;
      held += count;
      if (held < capacity) continue;
      flush();
      // A turn of the event loop lets Ctrl-C and the window through while a long file is decoded.
      await setImmediate();
    }
  }
  flush();
  if (frames === 0) throw noAudio();
  scratchBytes += frames * frameBytes;
  return { scratch, dataOffset, encoding, littleEndian: endianness() === 'LE', channels, sampleRate, frames };
}

/** Decodes a sound on to the end of this thread's scratch file. One call must end before the next begins. */
export async function decodeToScratch(decoding: Decoding): Promise<StoredSound> {
  const scratch = (descriptor ??= inTemporaryFolder(openNamelessFile));
  try {
    return await append(decoding, scratch);
  } catch (error) {
    ftruncateSync(scratch, scratchBytes);
    throw error;
  }
}
