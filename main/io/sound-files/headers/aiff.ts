import type { Hertz } from '../../../../core/base/units';
import { badHeader, printable, unsupported } from '../faults';
import type { FileBytes } from '../file-bytes';
import type { SampleEncoding, StoredSound, Warn } from '../sound-file';
import { integerEncoding, locateAudio, type AdpcmFormat, type AdpcmSound, type PcmFormat } from './audio-data';
import { BIG_ENDIAN_CHUNKS, requireChunk } from './chunks';

/** AIFC's compression types, in lower case. Those with no encoding take it from the sample size. */
const PCM_TYPES = new Map<string, { encoding?: SampleEncoding; littleEndian?: true }>([
  ['none', {}],
  ['twos', {}],
  ['sowt', { littleEndian: true }],
  ['raw ', { encoding: 'u8' }],
  ['in24', { encoding: 's24' }],
  ['in32', { encoding: 's32' }],
  ['42ni', { encoding: 's24', littleEndian: true }],
  ['42n1', { encoding: 's24', littleEndian: true }],
  ['23ni', { encoding: 's32', littleEndian: true }],
  ['fl32', { encoding: 'f32' }],
  ['fl64', { encoding: 'f64' }],
  ['alaw', { encoding: 'alaw' }],
  ['ulaw', { encoding: 'ulaw' }],
]);

/** The sample rate is an 80-bit float: a sign, 15 bits of exponent, and 64 of mantissa with an explicit leading one. */
function readExtended(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64BE(at + 2)) * 2 ** (bytes.readUInt16BE(at) - 16383 - 63);
}

/** Apple's IMA ADPCM, in AIFC and CAF alike: 64 samples in 34 bytes, one channel after another. */
export function ima4Format(channels: number, sampleRate: Hertz): AdpcmFormat {
  return { codec: 'ima4', channels, sampleRate, blockBytes: 34 * channels, blockFrames: 64 };
}

function parseCommon(body: Buffer, type: string): PcmFormat | AdpcmFormat {
  const channels = body.readUInt16BE(0);
  const bits = body.readUInt16BE(6);
  const sampleRate = readExtended(body, 8);
  if (type === 'ima4') return ima4Format(channels, sampleRate);
  const pcm = PCM_TYPES.get(type.toLowerCase());
  if (!pcm) throw unsupported(`"${printable(type)}" compression in an AIFC file`);
  const encoding = pcm.encoding ?? integerEncoding(Math.ceil(bits / 8));
  if (!encoding) throw badHeader(`it claims ${bits}-bit samples`);
  return { encoding, littleEndian: pcm.littleEndian ?? false, channels, sampleRate };
}

/** AIFF and AIFC. The length comes from the sound data chunk, as in libsndfile, and not from the count of frames. */
export function readAiffHeader(file: FileBytes, start: number, warn: Warn): StoredSound | AdpcmSound {
  const common = requireChunk(file, start + 12, BIG_ENDIAN_CHUNKS, 'COMM');
  const hasType = file.text(start + 8, 4) === 'AIFC' && common.size >= 22;
  const body = file.header(common.start, hasType ? 22 : 18);
  const format = parseCommon(body, hasType ? body.toString('latin1', 18) : 'NONE');
  const sound = requireChunk(file, start + 12, BIG_ENDIAN_CHUNKS, 'SSND');
  const skipped = 8 + file.header(sound.start, 8).readUInt32BE(0);
  const data = { ...sound, start: sound.start + skipped, size: sound.size - skipped };
  const located = locateAudio(file, format, data, BIG_ENDIAN_CHUNKS, warn);
  // SoX and others count the pad byte in the chunk's size, where it would pass for one more 8-bit frame.
  const counted = body.readUInt32BE(2);
  return counted > 0 && located.frames === counted + 1 && !('codec' in located)
    ? { ...located, frames: counted }
    : located;
}
