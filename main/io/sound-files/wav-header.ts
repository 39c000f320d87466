import type { Frames, Hertz } from '../../../core/base/units';
import { broadcastBody, type Broadcast } from './broadcast-chunk';
import { WAVE_TAG } from './headers/wave-format';
import { chunk, chunkHeader, formatFields, littleEndian, longSizesChunk, MAX_32_BITS } from './wav-chunks';

export type OutputBits = '16' | '24' | '32f';

export const OUTPUT_SAMPLE_BYTES: Record<OutputBits, number> = { '16': 2, '24': 3, '32f': 4 };

export interface WavFormat {
  channels: number;
  sampleRate: Hertz;
  bits: OutputBits;
  frames: Frames;
  title?: string;
  comment?: string;
  /** Makes it a Broadcast Wave file. */
  broadcast?: Broadcast;
}

/** The sub-format GUID after its first two bytes, which are the plain format tag. */
const SUB_FORMAT_TAIL = Buffer.from('000000001000800000aa00389b71', 'hex');

/**
 * Mono and stereo get the plain header, which every program reads. More channels get the extensible one, with a channel
 * mask of 0, so that no player takes a dome's loudspeakers for cinema surround and reorders them.
 */
function formatChunk({ channels, sampleRate, bits }: WavFormat): Buffer {
  const sampleBytes = OUTPUT_SAMPLE_BYTES[bits];
  const tag = littleEndian(2, bits === '32f' ? WAVE_TAG.float : WAVE_TAG.pcm);
  const depth = littleEndian(2, sampleBytes * 8);
  const fields = formatFields(channels, sampleRate, sampleBytes);
  if (channels <= 2) return chunk('fmt ', tag, ...fields, ...(bits === '32f' ? [littleEndian(2, 0)] : []));
  const extension = Buffer.concat([depth, littleEndian(4, 0), tag, SUB_FORMAT_TAIL]);
  return chunk('fmt ', littleEndian(2, WAVE_TAG.extensible), ...fields, littleEndian(2, extension.length), extension);
}

function broadcastChunks({ broadcast, channels, sampleRate, bits }: WavFormat): Buffer[] {
  if (!broadcast) return [];
  // The coding history of EBU R 98.
  const mode = ['mono', 'stereo'][channels - 1] ?? 'multitrack';
  const history = `A=PCM,F=${sampleRate},W=${8 * OUTPUT_SAMPLE_BYTES[bits]},M=${mode},T=Spindrift\r\n`;
  return [chunk('bext', broadcastBody(broadcast, history))];
}

function infoChunks({ title, comment }: WavFormat): Buffer[] {
  const entries = Object.entries({ INAM: title, ICMT: comment }).flatMap(([id, text]) =>
    text ? [chunk(id, Buffer.from(`${text.replaceAll('\0', '')}\0`))] : [],
  );
  return entries.length > 0 ? [chunk('LIST', Buffer.from('INFO'), ...entries)] : [];
}

/** Everything before the first sample, and the size of the whole file with its pad byte. */
export function wavHeader(format: WavFormat): { header: Buffer; fileBytes: number } {
  const dataBytes = format.frames * format.channels * OUTPUT_SAMPLE_BYTES[format.bits];
  const fact = format.bits === '32f' ? [chunk('fact', littleEndian(4, Math.min(format.frames, MAX_32_BITS)))] : [];
  const chunks = Buffer.concat([formatChunk(format), ...fact, ...broadcastChunks(format), ...infoChunks(format)]);
  const wave = Buffer.from('WAVE');
  const riffBytes = wave.length + chunks.length + 8 + dataBytes + (dataBytes % 2);
  if (8 + riffBytes <= MAX_32_BITS) {
    const header = Buffer.concat([chunkHeader('RIFF', riffBytes), wave, chunks, chunkHeader('data', dataBytes)]);
    return { header, fileBytes: 8 + riffBytes };
  }
  const rf64Bytes = riffBytes + 36;
  const ds64 = longSizesChunk(rf64Bytes, dataBytes, format.frames);
  const header = Buffer.concat([
    chunkHeader('RF64', MAX_32_BITS),
    wave,
    ds64,
    chunks,
    chunkHeader('data', MAX_32_BITS),
  ]);
  return { header, fileBytes: 8 + rf64Bytes };
}
