import type { Frames } from '../../../../core/base/units';
import { badHeader, cutOff, damagedAt } from '../faults';
import { headerCutOff, type FileBytes } from '../file-bytes';
import { BadBits, BitReader } from './bit-reader';
import { parseStreamInfo, readFlacFrame, STREAM_INFO_BYTES, type FlacStream } from './flac-frame';
import type { DecodedBlock, Decoding } from './scratch';

const WINDOW_BYTES = 1 << 20;
/** The most that the header can state as the size of a frame. */
const MAX_FRAME_BYTES = 1 << 24;
const MAX_METADATA_BLOCKS = 100_000;
/** Audio can look like the start of a frame, about once in 32 kB. */
const MAX_FALSE_FRAMES = 100;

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

/** The number in a frame's header, which is coded as UTF-8 codes a character. */
function codedNumber(bytes: Buffer): number {
  const ones = Math.clz32(~bytes[0] << 24);
  return bytes
    .subarray(1, Math.max(1, ones))
    .reduce((sum, byte) => sum * 64 + (byte & 0x3f), bytes[0] & (0x7f >> ones));
}

/** For a file that was written to a pipe, and so states no length: where its last whole frame ends. */
function lastFrameEnd(file: FileBytes, stream: FlacStream, blockFrames: Frames): Frames {
  const tail = file.upTo(Math.max(0, file.size - WINDOW_BYTES), WINDOW_BYTES);
  for (let at = tail.length - 6, tries = 0; at >= 0 && tries < MAX_FALSE_FRAMES; at--) {
    if ((tail.readUInt16BE(at) & 0xfffe) !== 0xfff8) continue;
    try {
      const { frames } = readFlacFrame(new BitReader(tail.subarray(at)), stream);
      // Blocks of one size are numbered, and others give the number of their first sample.
      return codedNumber(tail.subarray(at + 4)) * (tail[at + 1] & 1 ? 1 : blockFrames) + frames;
    } catch (error) {
      if (!(error instanceof BadBits)) throw error;
      tries++;
    }
  }
  return 0;
}

/**
 * FLAC is decoded here, and not by a library, so that samples are exact at every depth up to 32 bits, and so that a
 * damaged frame is an error with a time where the libraries skip it.
 */
export function decodeFlac(file: FileBytes, start: number): Decoding {
  const firstBlock = start + 4;
  if ((file.header(firstBlock, 1)[0] & 0x7f) !== 0) throw badHeader('it does not begin with the stream information');
  const info = file.header(firstBlock + 4, STREAM_INFO_BYTES);
  const stream = parseStreamInfo(info);
  const countFrames = (): Frames => stream.frames || lastFrameEnd(file, stream, info.readUInt16BE(2));
  return { ...stream, countFrames, blocks: flacBlocks(file, firstFramePosition(file, firstBlock), stream) };
}
