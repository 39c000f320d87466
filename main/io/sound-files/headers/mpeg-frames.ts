import type { Frames, Hertz } from '../../../../core/base/units';
import type { FileBytes } from '../file-bytes';

export interface MpegFrame {
  position: number;
  bytes: number;
  frames: Frames;
  channels: number;
  sampleRate: Hertz;
  layer: number;
}

/** Kilobits a second for codes 1 to 14, for layers I, II and III. */
const MPEG_1_BIT_RATES = [
  [32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
];
const MPEG_2_BIT_RATES = [
  [32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];
const MPEG_1_SAMPLE_RATES = [44100, 48000, 32000];
/** What divides those rates, by the code of the version: 2.5, reserved, 2 and 1. */
const RATE_DIVISORS = [4, NaN, 2, 1];

/** Eleven set bits turn up in any data, so a frame is believed only at the head of a run of this many. */
const CONVINCING_RUN = 4;

/** The frame whose header is here. Given `like`, only one that can belong to the same stream. */
export function mpegFrameAt(file: FileBytes, position: number, like?: MpegFrame): MpegFrame | undefined {
  const header = file.upTo(position, 4);
  if (header.length < 4 || header[0] !== 0xff || header[1] < 0xe0) return undefined;
  const divisor = RATE_DIVISORS[(header[1] >> 3) & 3];
  const layer = 4 - ((header[1] >> 1) & 3);
  const bitRates = divisor === 1 ? MPEG_1_BIT_RATES[layer - 1] : MPEG_2_BIT_RATES[layer === 1 ? 0 : 1];
  const bitRate = layer < 4 ? 1000 * bitRates[(header[2] >> 4) - 1] : NaN;
  const sampleRate = MPEG_1_SAMPLE_RATES[(header[2] >> 2) & 3] / divisor;
  if (!bitRate || !sampleRate) return undefined;
  const channels = header[3] >> 6 === 3 ? 1 : 2;
  if (like && (like.sampleRate !== sampleRate || like.layer !== layer || like.channels !== channels)) return undefined;
  const frames = layer === 1 ? 384 : layer === 3 && divisor > 1 ? 576 : 1152;
  const slotBytes = layer === 1 ? 4 : 1;
  const slots = Math.floor((frames * bitRate) / (8 * slotBytes * sampleRate)) + ((header[2] >> 1) & 1);
  return { position, bytes: slots * slotBytes, frames, channels, sampleRate, layer };
}

function beginsRun(file: FileBytes, first: MpegFrame, mayBeShort: boolean): boolean {
  let frame: MpegFrame | undefined = first;
  for (let count = 1; frame && count < CONVINCING_RUN; count++) {
    const next: number = frame.position + frame.bytes;
    if (mayBeShort && (next + 4 > file.size || file.text(next, 3) === 'TAG')) return true;
    frame = mpegFrameAt(file, next, first);
  }
  return frame !== undefined;
}

/** The first run of frames that begins within `reach` bytes. One that begins right here may end with the file. */
export function findMpegFrame(file: FileBytes, start: number, reach: number): MpegFrame | undefined {
  const bytes = file.upTo(start, reach);
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const frame = mpegFrameAt(file, start + at);
    // The mark that opens UTF-16 text is also the start of a valid layer I header.
    if (frame && beginsRun(file, frame, at === 0 && frame.layer > 1)) return frame;
  }
  return undefined;
}

/** How many MPEG frames follow, if this one is an encoder's Xing, Info or VBRI note in place of audio. */
export function promisedMpegFrames(file: FileBytes, first: MpegFrame): number | undefined {
  const bytes = file.upTo(first.position, 54);
  if (first.layer !== 3 || bytes.length < 54) return undefined;
  if (bytes.toString('latin1', 36, 40) === 'VBRI') return bytes.readUInt32BE(50);
  const sideInfoBytes = (first.frames === 1152 ? [17, 32] : [9, 17])[first.channels - 1];
  const at = 4 + sideInfoBytes;
  const hasCount = /^(Xing|Info)$/.test(bytes.toString('latin1', at, at + 4)) && bytes[at + 7] & 1;
  return hasCount ? bytes.readUInt32BE(at + 8) : undefined;
}
