import type { FileBytes } from '../file-bytes';
import type { StoredSound, Warn } from '../sound-file';
import { locateAudio, type AdpcmSound } from './audio-data';
import { BIG_ENDIAN_CHUNKS, findChunk, LITTLE_ENDIAN_CHUNKS, requireChunk, type ChunkStyle } from './chunks';
import { parseWaveFormat } from './wave-format';

const FORMAT_BYTES = 40;

/** Wave64 names its chunks by GUIDs that begin with the RIFF names, and its sizes include the chunk's header. */
const WAVE64_CHUNKS: ChunkStyle = {
  headerBytes: 24,
  alignment: 8,
  bodySize: (header) => Number(header.readBigInt64LE(16)) - 24,
};

/** RIFF, RIFX, RF64 and BW64. The size of the whole is ignored, since so many writers get it wrong. */
export function readWavHeader(file: FileBytes, start: number, warn: Warn): StoredSound | AdpcmSound {
  const magic = file.text(start, 4);
  const littleEndian = magic !== 'RIFX';
  const style = littleEndian ? LITTLE_ENDIAN_CHUNKS : BIG_ENDIAN_CHUNKS;
  const first = start + 12;
  const formatChunk = requireChunk(file, first, style, 'fmt ');
  const format = parseWaveFormat(
    file.header(formatChunk.start, Math.min(formatChunk.size, FORMAT_BYTES)),
    littleEndian,
  );
  const data = requireChunk(file, first, style, 'data');
  const sizes = (magic === 'RF64' || magic === 'BW64') && findChunk(file, first, style, 'ds64');
  if (sizes) data.size = Number(file.header(sizes.start + 8, 8).readBigInt64LE()) || data.size % 0xffffffff;
  return locateAudio(file, format, data, style, warn);
}

export function readWave64Header(file: FileBytes, start: number, warn: Warn): StoredSound | AdpcmSound {
  const first = start + 40;
  const formatChunk = requireChunk(file, first, WAVE64_CHUNKS, 'fmt ');
  const format = parseWaveFormat(file.header(formatChunk.start, Math.min(formatChunk.size, FORMAT_BYTES)), true);
  return locateAudio(file, format, requireChunk(file, first, WAVE64_CHUNKS, 'data'), WAVE64_CHUNKS, warn);
}
