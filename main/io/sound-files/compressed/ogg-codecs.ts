import type { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import type { Frames } from '../../../../core/base/units';
import { badHeader, checkFormat, unsupported } from '../faults';
import { BitReader } from './bit-reader';
import { parseStreamInfo, readFlacFrame, STREAM_INFO_BYTES } from './flac-frame';
import type { DecodedBlock, DecodedFormat } from './scratch';

/** A decoder for the packets of one Ogg stream. */
export interface OggCodec extends DecodedFormat {
  /** Granule positions for each frame. */
  granuleScale: number;
  /** Frames at the start that only warm the decoder up. */
  preSkip: Frames;
  /** Takes the packets of each page after the first, and gives new arrays. Throws if one is damaged. */
  decode(packets: Buffer[]): Promise<DecodedBlock[]>;
}

const OPUS_RATES = [8000, 12000, 16000, 24000, 48000] as const;
const OPUS_GRANULE_RATE = 48000;

function checkSize(header: Buffer, bytes: number): void {
  if (header.length < bytes) throw badHeader('its first packet is too short');
}

function toBlock(
  decoded: { channelData: Float32Array[]; samplesDecoded: number; errors: { message: string }[] },
  fullScale: number,
): DecodedBlock {
  if (decoded.errors.length > 0) throw new Error(decoded.errors[0].message);
  return { samples: decoded.channelData, frames: decoded.samplesDecoded, fullScale };
}

/** The library takes pages from its own parser, and reads only these fields of them. */
function vorbisPages(data: Buffer, codecFrames: object[]): Parameters<OggVorbisDecoder['decodeOggPages']>[0] {
  return [{ data, codecFrames }] as never;
}

async function openVorbis(header: Buffer): Promise<OggCodec> {
  checkSize(header, 30);
  const [channels, sampleRate] = [header[11], header.readUInt32LE(12)];
  checkFormat(channels, sampleRate);
  const decoder = new (await import('@wasm-audio-decoders/ogg-vorbis')).OggVorbisDecoder();
  await decoder.ready;
  await decoder.decodeOggPages(vorbisPages(header, []));
  let vorbisSetup: Buffer | undefined;
  return {
    channels,
    sampleRate,
    encoding: 'f32',
    granuleScale: 1,
    preSkip: 0,
    async decode(packets) {
      vorbisSetup ??= packets.find((packet) => packet[0] === 5);
      // Headers have odd types.
      const audio = packets.filter((packet) => packet[0] % 2 === 0).map((data) => ({ data, header: { vorbisSetup } }));
      return audio.length > 0 ? [toBlock(await decoder.decodeOggPages(vorbisPages(Buffer.alloc(0), audio)), 1)] : [];
    },
  };
}

function opusStreams(header: Buffer): object {
  const [channels, family] = [header[9], header[18]];
  if (family === 3) throw unsupported('ambisonic Opus with a mixing matrix');
  if (family === 0) {
    if (channels > 2) throw badHeader(`it claims ${channels} channels in one Opus stream`);
    return {};
  }
  checkSize(header, 21 + channels);
  const [streamCount, coupledStreamCount, ...channelMappingTable] = header.subarray(19, 21 + channels);
  const decoded = streamCount + coupledStreamCount;
  const isMapped = channelMappingTable.every((index) => index < decoded || index === 255);
  if (streamCount < Math.max(1, coupledStreamCount) || decoded > 255 || !isMapped) {
    throw badHeader('its channels do not match its streams');
  }
  return { streamCount, coupledStreamCount, channelMappingTable };
}

async function openOpus(header: Buffer): Promise<OggCodec> {
  checkSize(header, 19);
  const channels = header[9];
  // Like libsndfile, decode at the lowest of Opus's rates that holds the original.
  const sampleRate = OPUS_RATES.find((rate) => rate >= (header.readUInt32LE(12) || Infinity)) ?? OPUS_GRANULE_RATE;
  checkFormat(channels, sampleRate);
  const decoder = new (await import('opus-decoder')).OpusDecoder({ channels, sampleRate, ...opusStreams(header) });
  await decoder.ready;
  // The header's gain is in 256ths of a decibel.
  const fullScale = 10 ** (-header.readInt16LE(16) / 256 / 20);
  const granuleScale = OPUS_GRANULE_RATE / sampleRate;
  return {
    channels,
    sampleRate,
    encoding: 'f32',
    granuleScale,
    preSkip: Math.floor(header.readUInt16LE(10) / granuleScale),
    async decode(packets) {
      const audio = packets.filter((packet) => packet.length > 0 && packet.toString('latin1', 0, 8) !== 'OpusTags');
      return [toBlock(decoder.decodeFrames(audio), fullScale)];
    },
  };
}

async function openFlac(header: Buffer): Promise<OggCodec> {
  const streamInfoStart = 17;
  checkSize(header, streamInfoStart + STREAM_INFO_BYTES);
  const stream = parseStreamInfo(header.subarray(streamInfoStart));
  return {
    ...stream,
    granuleScale: 1,
    preSkip: 0,
    async decode(packets) {
      // No block of metadata begins as a frame does.
      return packets
        .filter((packet) => packet[0] === 0xff)
        .map((packet) => {
          const block = readFlacFrame(new BitReader(packet), stream);
          return { ...block, samples: block.samples.map((samples) => samples.slice()) };
        });
    },
  };
}

const OPENERS = [
  { signature: '\x01vorbis', open: openVorbis },
  { signature: 'OpusHead', open: openOpus },
  { signature: '\x7fFLAC', open: openFlac },
];

/** What opens the stream that begins with this packet, if it is audio that can be read. */
export function oggCodecFor(firstPacket: Buffer): ((header: Buffer) => Promise<OggCodec>) | undefined {
  return OPENERS.find(({ signature }) => firstPacket.toString('latin1', 0, signature.length) === signature)?.open;
}
