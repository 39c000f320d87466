import type { Frames, Hertz } from '../../../../core/base/units';
import { checkFormat, checkLength, cutOff, noAudio } from '../faults';
import type { FileBytes } from '../file-bytes';
import { bytesPerFrame, type SampleEncoding, type StoredSound, type Warn } from '../sound-file';
import { isFollowedByChunk, type Chunk, type ChunkStyle } from './chunks';

export interface PcmFormat {
  encoding: SampleEncoding;
  littleEndian: boolean;
  channels: number;
  sampleRate: Hertz;
}

export interface AdpcmFormat {
  codec: 'ima' | 'ima4' | 'microsoft';
  channels: number;
  sampleRate: Hertz;
  blockBytes: number;
  blockFrames: Frames;
}

export interface AdpcmSound extends AdpcmFormat {
  dataOffset: number;
  frames: Frames;
}

const FOUR_GIGABYTES = 2 ** 32;

/** Bytes after the audio that belong to no chunk are taken for a tag or for padding, up to this many. */
const STRAY_BYTES = 4096;

/**
 * A writer that cannot seek leaves 0, or the largest size that it can think of. Some round that down to whole frames
 * or pages, or take off the size of the header; SoX writes 0x7F000000 in AIFF.
 */
function isPlaceholder(size: number): boolean {
  const isNear = (mark: number, slack: number): boolean => Math.abs(size - mark) <= slack;
  return (
    size <= 0 || size >= 2 ** 62 || isNear(2 ** 31, 0x10000) || isNear(2 ** 32, 0x10000) || isNear(0x7f000000, 0x2000)
  );
}

/** The size in bytes that the audio should have. */
function promisedBytes(file: FileBytes, data: Chunk, style: ChunkStyle, warn: Warn): number {
  const present = Math.max(0, file.size - data.start);
  if (data.size >= 0 && isFollowedByChunk(file, data, style)) return data.size;
  if (isPlaceholder(data.size)) return present;
  const stray = present - data.size;
  // A 32-bit size wraps round in a writer that runs past 4 GB without turning to RF64.
  if (stray >= FOUR_GIGABYTES) return data.size + Math.floor(stray / FOUR_GIGABYTES) * FOUR_GIGABYTES;
  if (stray > STRAY_BYTES && !file.text(data.start + data.size, 4).includes('ID3')) {
    warn(
      `${stray} bytes after the end of the audio are not read. If a recording was interrupted, ` +
        'recover them with: sox --ignore-length FILE recovered.wav',
    );
  }
  return data.size;
}

/** In WAV the last block may be short. It is counted in groups of 8 frames, which take 4 bytes for each channel. */
function adpcmFrames({ codec, channels, blockBytes, blockFrames }: AdpcmFormat, bytes: number): Frames {
  const missingGroups = Math.ceil((blockBytes - (bytes % blockBytes)) / (4 * channels));
  const inLastBlock = codec === 'ima4' ? 0 : Math.max(0, blockFrames - 8 * missingGroups);
  return Math.floor(bytes / blockBytes) * blockFrames + inLastBlock;
}

export function integerEncoding(bytes: number): SampleEncoding | undefined {
  return (['s8', 's16', 's24', 's32'] as const)[bytes - 1];
}

export function floatEncoding(bytes: number): SampleEncoding | undefined {
  return bytes === 4 ? 'f32' : bytes === 8 ? 'f64' : undefined;
}

/** Holds a header's claims against the bytes that are there. */
export function locateAudio(
  file: FileBytes,
  format: PcmFormat | AdpcmFormat,
  data: Chunk,
  style: ChunkStyle,
  warn: Warn,
): StoredSound | AdpcmSound {
  checkFormat(format.channels, format.sampleRate);
  const framesIn = (bytes: number): Frames =>
    'codec' in format ? adpcmFrames(format, bytes) : Math.floor(bytes / bytesPerFrame(format));
  const frames = framesIn(promisedBytes(file, data, style, warn));
  const present = framesIn(Math.max(0, file.size - data.start));
  if (present < frames) throw cutOff(present, format.sampleRate, frames);
  if (frames === 0) throw noAudio();
  checkLength(frames, format.sampleRate);
  return { ...format, dataOffset: data.start, frames };
}
