/** A download, rewritten as a WAV file of our own making. Only its samples survive, and only so many of them. */
import { closeSync, fstatSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from '../../../../core/base/input-error';
import { clamp, type Seconds } from '../../../../core/base/units';
import type { DecodedBlock, Decoding } from '../../../io/sound-files/compressed/scratch';
import { checkFormat } from '../../../io/sound-files/faults';
import { FileBytes } from '../../../io/sound-files/file-bytes';
import { readFrames } from '../../../io/sound-files/read-frames';
import { recognise } from '../../../io/sound-files/recognise';
import type { SoundFile } from '../../../io/sound-files/sound-file';
import { wavHeader } from '../../../io/sound-files/wav-header';

export interface PlainWavJob {
  from: string;
  to: string;
  longestSeconds: Seconds;
  largestBytes: number;
  /** `from` is deleted before `to` is written, so that the two never take room at once. */
  replaces?: boolean;
}

const BLOCK_FRAMES = 1 << 15;
const FULL_SCALE = 2 ** 15;
/** −60 dB. */
const QUIETEST_PEAK = FULL_SCALE / 1000;
const SHORTEST_SECONDS = 0.05;

function* storedBlocks(file: SoundFile): Generator<DecodedBlock> {
  const samples = Array.from({ length: Math.min(file.channels, 2) }, () => new Float32Array(BLOCK_FRAMES));
  for (let start = 0; start < file.frames; start += BLOCK_FRAMES) {
    samples.forEach((out, channel) => readFrames(file, start, out, channel + 1));
    yield { samples, frames: Math.min(BLOCK_FRAMES, file.frames - start), fullScale: 1 };
  }
}

async function rewrite(decoding: Omit<Decoding, 'encoding' | 'countFrames'>, job: PlainWavJob): Promise<number> {
  checkFormat(decoding.channels, decoding.sampleRate);
  const format = { channels: Math.min(decoding.channels, 2), sampleRate: decoding.sampleRate, bits: '16' } as const;
  const { channels, sampleRate } = format;
  const room = (job.largestBytes - wavHeader({ ...format, frames: 0 }).fileBytes) / (2 * channels);
  const most = Math.max(0, Math.floor(Math.min(job.longestSeconds * sampleRate, room)));
  const runs: Buffer[] = [];
  let frames = 0;
  let peak = 0;
  for await (const { samples, frames: offered, fullScale } of decoding.blocks) {
    const count = Math.min(offered, most - frames);
    const run = Buffer.alloc(2 * channels * count);
    for (let channel = 0; channel < channels; channel++) {
      for (let i = 0; i < count; i++) {
        const sample = clamp(Math.round((samples[channel][i] / fullScale) * FULL_SCALE), -FULL_SCALE, FULL_SCALE - 1);
        peak = Math.max(peak, Math.abs(sample || 0));
        run.writeInt16LE(sample || 0, 2 * (i * channels + channel));
      }
    }
    runs.push(run);
    frames += count;
    if (frames === most) break;
  }
  if (frames < SHORTEST_SECONDS * sampleRate) throw new InputError('the sound is too short.');
  if (peak < QUIETEST_PEAK) throw new InputError('the sound is silent.');
  const { header, fileBytes } = wavHeader({ ...format, frames });
  if (job.replaces) rmSync(job.from);
  writeFileSync(job.to, Buffer.concat([header, ...runs]), { flag: 'wx' });
  return fileBytes;
}

/** Gives the size of the new file. */
export async function writePlainWav(job: PlainWavJob): Promise<number> {
  const descriptor = openSync(job.from, 'r');
  try {
    const found = recognise(new FileBytes(descriptor, fstatSync(descriptor).size), () => {});
    if (typeof found === 'function') return await rewrite(await found(), job);
    return await rewrite({ ...found, blocks: storedBlocks({ ...found, path: job.from }) }, job);
  } finally {
    closeSync(descriptor);
  }
}
