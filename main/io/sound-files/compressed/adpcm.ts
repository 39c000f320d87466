import { clamp } from '../../../../core/base/units';
import { damagedAt } from '../faults';
import type { FileBytes } from '../file-bytes';
import type { AdpcmSound } from '../headers/audio-data';
import type { DecodedBlock, Decoding } from './scratch';

const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const IMA_STEP_MOVES = [-1, -1, -1, -1, 2, 4, 6, 8];
const MICROSOFT_ADAPTATION = [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];
const MICROSOFT_LAST_WEIGHTS = [256, 512, 0, 192, 240, 460, 392];
const MICROSOFT_EARLIER_WEIGHTS = [0, -256, 0, 64, 0, -208, -232];

/** Decodes one channel of a block into all of `out`, and tells whether the block made sense. */
type ChannelDecoder = (block: Buffer, channel: number, channels: number, out: Float32Array) => boolean;

/** `byteAt` gives the nth byte of this channel's codes, of which the low half comes first. */
function expandIma(sample: number, stepIndex: number, byteAt: (index: number) => number, out: Float32Array): boolean {
  if (stepIndex >= IMA_STEPS.length) return false;
  for (let i = 0; i < out.length; i++) {
    const code = byteAt(i >> 1) >> (4 * (i & 1));
    const step = IMA_STEPS[stepIndex];
    const change = (step >> 3) + (code & 1 ? step >> 2 : 0) + (code & 2 ? step >> 1 : 0) + (code & 4 ? step : 0);
    out[i] = sample = clamp(code & 8 ? sample - change : sample + change, -32768, 32767);
    stepIndex = clamp(stepIndex + IMA_STEP_MOVES[code & 7], 0, IMA_STEPS.length - 1);
  }
  return true;
}

const CHANNEL_DECODERS: Record<AdpcmSound['codec'], ChannelDecoder> = {
  ima(block, channel, channels, out) {
    out[0] = block.readInt16LE(4 * channel);
    // Channels take turns, four bytes at a time.
    const byteAt = (index: number): number => block[4 * (channels * ((index >> 2) + 1) + channel) + (index & 3)];
    return expandIma(out[0], block[4 * channel + 2], byteAt, out.subarray(1));
  },
  ima4(block, channel, _channels, out) {
    const state = block.readInt16BE(34 * channel);
    return expandIma(state & ~0x7f, state & 0x7f, (index) => block[34 * channel + 2 + index], out);
  },
  microsoft(block, channel, channels, out) {
    const predictor = block[channel];
    if (predictor >= MICROSOFT_LAST_WEIGHTS.length) return false;
    let step = block.readInt16LE(channels + 2 * channel);
    out[1] = block.readInt16LE(3 * channels + 2 * channel);
    out[0] = block.readInt16LE(5 * channels + 2 * channel);
    for (let i = 2, half = 14 * channels + channel; i < out.length; i++, half += channels) {
      const code = (block[half >> 1] >> (half & 1 ? 0 : 4)) & 15;
      const weighted =
        out[i - 1] * MICROSOFT_LAST_WEIGHTS[predictor] + out[i - 2] * MICROSOFT_EARLIER_WEIGHTS[predictor];
      out[i] = clamp((weighted >> 8) + (code < 8 ? code : code - 16) * step, -32768, 32767);
      step = Math.max(16, (MICROSOFT_ADAPTATION[code] * step) >> 8);
    }
    return true;
  },
};

function* adpcmBlocks(file: FileBytes, sound: AdpcmSound): Generator<DecodedBlock> {
  const { codec, channels, blockBytes, blockFrames } = sound;
  const samples = Array.from({ length: channels }, () => new Float32Array(blockFrames));
  for (let done = 0, position = sound.dataOffset; done < sound.frames; done += blockFrames, position += blockBytes) {
    const block = file.upTo(position, blockBytes);
    const isSound = samples.every((out, channel) => CHANNEL_DECODERS[codec](block, channel, channels, out));
    if (!isSound) throw damagedAt(done, sound.sampleRate);
    yield { samples, frames: Math.min(blockFrames, sound.frames - done), fullScale: 2 ** 15 };
  }
}

export function decodeAdpcm(file: FileBytes, sound: AdpcmSound): Decoding {
  const { channels, sampleRate, frames } = sound;
  return { channels, sampleRate, encoding: 's16', countFrames: () => frames, blocks: adpcmBlocks(file, sound) };
}
