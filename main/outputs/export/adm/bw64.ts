/** The container (ITU-R BS.2088): `fmt `, `chna`, `data`, and last `axml`, which can be larger than memory. */
import type { Frames, Hertz } from '../../../../core/base/units';
import { WAVE_TAG } from '../../../io/sound-files/headers/wave-format';
import {
  chunk,
  chunkHeader,
  formatFields,
  littleEndian,
  longSizesChunk,
  MAX_32_BITS,
} from '../../../io/sound-files/wav-chunks';
import { BIT_DEPTH, trackIds } from './axml';

export interface Bw64Format {
  /** With those of the bed, which come last. */
  tracks: number;
  bedTracks?: number;
  sampleRate: Hertz;
  frames: Frames;
}

export interface Bw64Layout {
  /** Everything before the first sample. Its length does not depend on the XML's. */
  header: Buffer;
  xmlHeader: Buffer;
  /** Where the XML begins, just after its header. */
  xmlAt: number;
  fileBytes: number;
}

/** As the standard has it, a file under 4 GB is plain RIFF, with `JUNK` where the long sizes would be. */
export function bw64Layout({ tracks, bedTracks = 0, sampleRate, frames }: Bw64Format, xmlBytes: number): Bw64Layout {
  const dataBytes = (frames * tracks * BIT_DEPTH) / 8;
  const allocations = Array.from({ length: tracks }, (_, track) => {
    const { uid, format, pack } = trackIds(track, tracks - bedTracks);
    return [littleEndian(2, track + 1), Buffer.from(`${uid}${format}${pack}\0`)];
  });
  const chunks = Buffer.concat([
    chunk('fmt ', littleEndian(2, WAVE_TAG.pcm), ...formatFields(tracks, sampleRate, BIT_DEPTH / 8)),
    chunk('chna', littleEndian(2, tracks), littleEndian(2, tracks), ...allocations.flat()),
  ]);
  const junk = chunk('JUNK', Buffer.alloc(28));
  const xmlAt = 12 + junk.length + chunks.length + 8 + dataBytes + (dataBytes % 2) + 8;
  const fileBytes = xmlAt + xmlBytes + (xmlBytes % 2);
  const long = fileBytes - 8 >= MAX_32_BITS;
  const header = Buffer.concat([
    long ? chunkHeader('BW64', MAX_32_BITS) : chunkHeader('RIFF', fileBytes - 8),
    Buffer.from('WAVE'),
    // BW64 leaves the count of frames unused, but readers of RF64, from which it comes, rely on it.
    long ? longSizesChunk(fileBytes - 8, dataBytes, frames) : junk,
    chunks,
    chunkHeader('data', long ? MAX_32_BITS : dataBytes),
  ]);
  return { header, xmlHeader: chunkHeader('axml', xmlBytes), xmlAt, fileBytes };
}
