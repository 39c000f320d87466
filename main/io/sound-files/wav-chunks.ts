/** The parts from which RIFF, RF64 and BW64 headers are written. */
import type { Frames, Hertz } from '../../../core/base/units';

export const MAX_32_BITS = 0xffffffff;

export function littleEndian(bytes: 2 | 4 | 8, value: number): Buffer {
  const field = Buffer.alloc(8);
  field.writeBigUInt64LE(BigInt(value));
  return field.subarray(0, bytes);
}

export function chunkHeader(id: string, size: number): Buffer {
  return Buffer.concat([Buffer.from(id, 'latin1'), littleEndian(4, size)]);
}

export function chunk(id: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([chunkHeader(id, body.length), body, Buffer.alloc(body.length % 2)]);
}

/** What follows the tag in every `fmt ` chunk. */
export function formatFields(channels: number, sampleRate: Hertz, sampleBytes: number): Buffer[] {
  return [
    littleEndian(2, channels),
    littleEndian(4, sampleRate),
    littleEndian(4, sampleRate * channels * sampleBytes),
    littleEndian(2, channels * sampleBytes),
    littleEndian(2, 8 * sampleBytes),
  ];
}

/** The sizes of a file over 4 GB, in 36 bytes. The last field is the length of a table that is not needed. */
export function longSizesChunk(riffBytes: number, dataBytes: number, frames: Frames): Buffer {
  return chunk('ds64', ...[riffBytes, dataBytes, frames].map((size) => littleEndian(8, size)), littleEndian(4, 0));
}
