import { badHeader, checkFormat, unsupported } from '../faults';
import type { SampleEncoding } from '../sound-file';
import { floatEncoding, integerEncoding, type AdpcmFormat, type PcmFormat } from './audio-data';

export const WAVE_TAG = { pcm: 1, microsoft: 2, float: 3, alaw: 6, ulaw: 7, ima: 0x11, extensible: 0xfffe } as const;

const OTHER_CODECS: Partial<Record<number, string>> = {
  0x31: 'GSM',
  0x50: 'MPEG',
  0x55: 'MP3',
  0xff: 'AAC',
  0x2000: 'AC-3',
};

function sampleEncoding(tag: number, bytes: number): SampleEncoding | undefined {
  if (tag === WAVE_TAG.pcm) return bytes === 1 ? 'u8' : integerEncoding(bytes);
  if (tag === WAVE_TAG.float) return floatEncoding(bytes);
  if (tag === WAVE_TAG.alaw) return 'alaw';
  if (tag === WAVE_TAG.ulaw) return 'ulaw';
  throw unsupported(`${OTHER_CODECS[tag] ?? `codec 0x${tag.toString(16)}`} inside a WAV file`);
}

function adpcmFormat(
  codec: 'ima' | 'microsoft',
  channels: number,
  sampleRate: number,
  blockBytes: number,
): AdpcmFormat {
  // Each channel's part of a block opens with the decoder's state, which includes the first sample or two.
  const [stateBytes, stateFrames] = codec === 'ima' ? [4, 1] : [7, 2];
  const codes = (blockBytes / channels - stateBytes) * 2;
  if (codes <= 0 || codes % (codec === 'ima' ? 8 : 1) !== 0) throw badHeader(`it claims blocks of ${blockBytes} bytes`);
  return { codec, channels, sampleRate, blockBytes, blockFrames: codes + stateFrames };
}

/** Reads the body of the format chunk that WAV, RF64 and Wave64 share. */
export function parseWaveFormat(body: Buffer, littleEndian: boolean): PcmFormat | AdpcmFormat {
  if (body.length < 16) throw badHeader('its format chunk is too short');
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  let tag = view.getUint16(0, littleEndian);
  const channels = view.getUint16(2, littleEndian);
  const sampleRate = view.getUint32(4, littleEndian);
  const blockBytes = view.getUint16(12, littleEndian);
  const bits = view.getUint16(14, littleEndian);
  checkFormat(channels, sampleRate);

  if (tag === WAVE_TAG.extensible) {
    if (body.length < 40) throw badHeader('its extensible format chunk is too short');
    // The sub-format opens with the plain tag, in B-format files too. RIFX writers disagree on its byte order.
    const subFormat = view.getUint32(24, littleEndian);
    tag = subFormat > 0xffff ? view.getUint16(24, littleEndian) : subFormat;
  }
  if (tag === WAVE_TAG.ima || tag === WAVE_TAG.microsoft) {
    if (!littleEndian || bits !== 4) throw unsupported('this kind of ADPCM');
    return adpcmFormat(tag === WAVE_TAG.ima ? 'ima' : 'microsoft', channels, sampleRate, blockBytes);
  }

  // 24 bits in 4 bytes show only in the block size, which other writers get wrong, so it counts in that case alone.
  const bytes = bits === 24 && blockBytes === 4 * channels ? 4 : Math.ceil(bits / 8);
  const encoding = sampleEncoding(tag, bytes);
  if (!encoding) throw unsupported(`${bits}-bit ${tag === WAVE_TAG.float ? 'floating-point' : 'integer'} samples`);
  return { encoding, littleEndian, channels, sampleRate };
}
