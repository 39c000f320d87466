import type { Frames } from '../../../../core/base/units';
import { checkFormat, checkLength } from '../faults';
import { BadBits, BitReader } from './bit-reader';
import { createChecksum } from './checksum';
import { readSubframe } from './flac-subframe';
import type { DecodedBlock, DecodedFormat } from './scratch';

export interface FlacStream extends DecodedFormat {
  depth: number;
  /** 0 where the encoder did not know. */
  frames: Frames;
}

export const STREAM_INFO_BYTES = 34;

const SYNC_CODE = 0x7ffc;
const STEREO = { leftSide: 8, sideRight: 9, midSide: 10 };
/** By the frame header's code. Code 0 defers to the stream, and 3 is reserved. */
const DEPTHS = [0, 8, 12, -1, 16, 20, 24, 32];
const MAX_BLOCK_FRAMES = 65536;

const frameChecksum = createChecksum(16, 0x8005);
const channelBuffers: Float64Array[] = [];

export function parseStreamInfo(body: Uint8Array): FlacStream {
  const bits = new BitReader(body.subarray(10));
  const sampleRate = bits.unsigned(20);
  const channels = bits.unsigned(3) + 1;
  const depth = bits.unsigned(5) + 1;
  const frames = bits.unsigned(36);
  checkFormat(channels, sampleRate);
  checkLength(frames, sampleRate);
  return { channels, sampleRate, encoding: depth <= 16 ? 's16' : 'f32', depth, frames };
}

function readBlockSize(bits: BitReader, code: number): Frames {
  if (code === 0) throw new BadBits();
  if (code === 6 || code === 7) return bits.unsigned(code === 6 ? 8 : 16) + 1;
  return code === 1 ? 192 : code < 6 ? 144 << code : 1 << code;
}

function readFrameHeader(bits: BitReader, stream: FlacStream): { frames: Frames; assignment: number } {
  if (bits.unsigned(16) >> 1 !== SYNC_CODE) throw new BadBits();
  const sizeCode = bits.unsigned(4);
  const rateCode = bits.unsigned(4);
  const assignment = bits.unsigned(4);
  const depth = DEPTHS[bits.unsigned(4) >> 1] || stream.depth;
  const channels = assignment < STEREO.leftSide ? assignment + 1 : 2;
  if (assignment > STEREO.midSide || channels !== stream.channels || depth !== stream.depth) throw new BadBits();
  // The frame's number is coded like UTF-8: the leading ones of its first byte count its bytes.
  const numberBytes = Math.clz32(~(bits.unsigned(8) << 24));
  bits.position += 8 * Math.max(0, numberBytes - 1);
  const frames = readBlockSize(bits, sizeCode);
  // The rate repeats the stream's, and the checksum of the whole frame covers that of its header.
  bits.position += (rateCode === 12 ? 8 : rateCode > 12 ? 16 : 0) + 8;
  return { frames, assignment };
}

function restoreStereo(assignment: number, first: Float64Array, second: Float64Array): void {
  if (assignment === STEREO.leftSide) {
    for (let i = 0; i < first.length; i++) second[i] = first[i] - second[i];
  } else if (assignment === STEREO.sideRight) {
    for (let i = 0; i < first.length; i++) first[i] += second[i];
  } else {
    for (let i = 0; i < first.length; i++) {
      const side = second[i];
      first[i] += Math.ceil(side / 2);
      second[i] = first[i] - side;
    }
  }
}

/** Decodes the FLAC frame at the reader's position, into buffers that the next call uses again. */
export function readFlacFrame(bits: BitReader, stream: FlacStream): DecodedBlock {
  const start = bits.position >> 3;
  const { frames, assignment } = readFrameHeader(bits, stream);
  const sideChannel = assignment < STEREO.leftSide ? -1 : assignment === STEREO.sideRight ? 0 : 1;
  const samples: Float64Array[] = [];
  for (let channel = 0; channel < stream.channels; channel++) {
    samples.push((channelBuffers[channel] ??= new Float64Array(MAX_BLOCK_FRAMES)).subarray(0, frames));
    readSubframe(bits, stream.depth + (channel === sideChannel ? 1 : 0), samples[channel]);
  }
  bits.alignToByte();
  const covered = bits.bytes.subarray(start, bits.position >> 3);
  if (bits.unsigned(16) !== frameChecksum(covered)) throw new BadBits();
  if (sideChannel >= 0) restoreStereo(assignment, samples[0], samples[1]);
  return { samples, frames, fullScale: 2 ** (stream.depth - 1) };
}
