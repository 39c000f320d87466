import { badHeader, printable, unsupported } from '../faults';
import type { FileBytes } from '../file-bytes';
import type { StoredSound, Warn } from '../sound-file';
import { ima4Format } from './aiff';
import { floatEncoding, integerEncoding, locateAudio } from './audio-data';
import type { AdpcmFormat, AdpcmSound, PcmFormat } from './audio-data';
import { requireChunk, type ChunkStyle } from './chunks';

const CAF_CHUNKS: ChunkStyle = { headerBytes: 12, alignment: 1, bodySize: (h) => Number(h.readBigInt64BE(4)) };
const FLAG = { float: 1, littleEndian: 2 };
const EDIT_COUNT_BYTES = 4;

function parseDescription(body: Buffer): PcmFormat | AdpcmFormat {
  const sampleRate = body.readDoubleBE(0);
  const codec = body.toString('latin1', 8, 12);
  const flags = body.readUInt32BE(12);
  const packetBytes = body.readUInt32BE(16);
  const channels = body.readUInt32BE(24);
  if (codec === 'ima4') return ima4Format(channels, sampleRate);
  if (codec === 'alaw' || codec === 'ulaw') return { encoding: codec, littleEndian: false, channels, sampleRate };
  if (codec !== 'lpcm') throw unsupported(`${printable(codec).toUpperCase()} inside a CAF file`);
  const encoding = (flags & FLAG.float ? floatEncoding : integerEncoding)(packetBytes / channels);
  if (!encoding) throw badHeader(`it claims ${channels} channels in frames of ${packetBytes} bytes`);
  return { encoding, littleEndian: (flags & FLAG.littleEndian) !== 0, channels, sampleRate };
}

export function readCafHeader(file: FileBytes, start: number, warn: Warn): StoredSound | AdpcmSound {
  const format = parseDescription(file.header(requireChunk(file, start + 8, CAF_CHUNKS, 'desc').start, 32));
  const chunk = requireChunk(file, start + 8, CAF_CHUNKS, 'data');
  const data = { ...chunk, start: chunk.start + EDIT_COUNT_BYTES, size: chunk.size - EDIT_COUNT_BYTES };
  return locateAudio(file, format, data, CAF_CHUNKS, warn);
}
