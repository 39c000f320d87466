import { badHeader, cutOff, damagedAt } from '../faults';
import { headerCutOff, type FileBytes } from '../file-bytes';
import { BadBits, BitReader } from './bit-reader';
import { parseStreamInfo, readFlacFrame, STREAM_INFO_BYTES, type FlacStream } from './flac-frame';
import type { DecodedBlock, Decoding } from './scratch';

const WINDOW_BYTES = 1 << 20;
/** The most that the header can state as the size of a frame. */
const MAX_FRAME_BYTES = 1 << 24;
const MAX_METADATA_BLOCKS = 100_000;

function firstFramePosition(file: FileBytes, firstBlock: number): number {
  for (let position = firstBlock, count = 0; count < MAX_METADATA_BLOCKS; count++) {
    const header = file.header(position, 4);
    position += 4 + header.readUIntBE(1, 3);
    if (position > file.size) throw headerCutOff(file);
    if (header[0] & 0x80) return position;
  }
  throw badHeader('its metadata has no end');
}

function* flacBlocks(file: FileBytes, first: number, stream: FlacStream): Generator<DecodedBlock> {
  const wanted = stream.frames || Infinity;
  let windowStart = first;
  let windowBytes = WINDOW_BYTES;
  let bits = new BitReader(file.upTo(windowStart, windowBytes));
  for (let decoded = 0; decoded < wanted;) {
    const position = windowStart + (bits.position >> 3);
    try {
      const block = readFlacFrame(bits, stream);
      yield { ...block, frames: Math.min(block.frames, wanted - decoded) };
      decoded += block.frames;
    } catch (error) {
      if (!(error instanceof BadBits)) throw error;
      const isAtEnd = position === file.size || /^(TAG|APE|ID3)$/.test(file.text(position, 3));
      if (isAtEnd && stream.frames === 0) return;
      if (isAtEnd || (error.ranOut && windowStart + windowBytes >= file.size)) {
        throw cutOff(decoded, stream.sampleRate, stream.frames || undefined);
      }
      if (position === windowStart) windowBytes *= 4;
      if (!error.ranOut || windowBytes > MAX_FRAME_BYTES) throw damagedAt(decoded, stream.sampleRate);
      windowStart = position;
      bits = new BitReader(file.upTo(windowStart, windowBytes));
    }
  }
}

/**
 * FLAC is decoded here, and not by a library, so that samples are exact at every depth up to 32 bits, and so that a
 * damaged frame is an error with a time where the libraries skip it.
 */
export function decodeFlac(file: FileBytes, start: number): Decoding {
  const firstBlock = start + 4;
  if ((file.header(firstBlock, 1)[0] & 0x7f) !== 0) throw badHeader('it does not begin with the stream information');
  const stream = parseStreamInfo(file.header(firstBlock + 4, STREAM_INFO_BYTES));
  return { ...stream, blocks: flacBlocks(file, firstFramePosition(file, firstBlock), stream) };
}
