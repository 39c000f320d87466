import type { Frames } from '../../../../core/base/units';
import { badHeader, cutOff, damagedAt, describeLength, unsupported } from '../faults';
import { headerCutOff, type FileBytes } from '../file-bytes';
import type { Warn } from '../sound-file';
import { oggCodecFor, type OggCodec } from './ogg-codecs';
import { oggPages, type OggEnding, type OggPage } from './ogg-pages';
import type { DecodedBlock, Decoding } from './scratch';

function reportEnding(ending: OggEnding, frames: Frames, { sampleRate }: OggCodec, warn: Warn): void {
  const length = describeLength(frames, sampleRate);
  if (ending === 'cut off') throw cutOff(frames, sampleRate);
  if (ending === 'damaged') throw damagedAt(frames, sampleRate);
  // Some recorders never mark the last page, so this alone does not prove that anything is missing.
  if (ending === 'unmarked' && frames > 0) warn(`the sound stops at ${length} with no end mark, so it may be cut off.`);
  if (ending === 'chained')
    warn(`only the first of its chained streams (${length}) is read. Convert it to WAV for all.`);
}

/** Decodes page by page, and keeps only the frames that the granule positions say belong to the sound. */
async function* oggBlocks(
  pages: Generator<OggPage, OggEnding>,
  codec: OggCodec,
  warn: Warn,
): AsyncGenerator<DecodedBlock> {
  let decoded = 0;
  let kept = 0;
  /** The position of the first decoded frame: above 0 in a capture, and below it where the start is to be trimmed. */
  let origin: Frames | undefined;
  let next = pages.next();
  for (; !next.done; next = pages.next()) {
    const { packets, granule, isLast } = next.value;
    const blocks = await codec.decode(packets).catch(() => Promise.reject(damagedAt(kept, codec.sampleRate)));
    const pageFrames = blocks.reduce((sum, block) => sum + block.frames, 0);
    if (pageFrames === 0) continue;

    const pageEnd = Math.floor(granule / codec.granuleScale);
    origin ??= isLast ? 0 : pageEnd - pageFrames;
    const first = Math.max(codec.preSkip, -origin);
    const last = isLast && granule >= 0 ? pageEnd - origin : Infinity;
    for (const block of blocks) {
      const from = Math.max(0, first - decoded);
      const frames = Math.min(block.frames, last - decoded) - from;
      decoded += block.frames;
      if (frames <= 0) continue;
      kept += frames;
      yield { ...block, frames, samples: block.samples.map((samples) => samples.subarray(from)) };
    }
  }
  reportEnding(next.value, kept, codec, warn);
}

function audioPages(file: FileBytes, start: number): Generator<OggPage, OggEnding> {
  return oggPages(file, start, (packet) => oggCodecFor(packet) !== undefined);
}

/** From the end of the first page of audio, since a capture does not begin at 0. */
function framesSpanned(pages: Iterable<OggPage>, { granuleScale }: OggCodec): Frames {
  let [first, last] = [0, 0];
  for (const { granule } of pages) if (granule > 0) [first, last] = [first || granule, granule];
  return Math.max(0, last - first) / granuleScale;
}

export async function decodeOgg(file: FileBytes, start: number, warn: Warn): Promise<Decoding> {
  const pages = audioPages(file, start);
  const first = pages.next();
  if (first.value === 'cut off') throw headerCutOff(file);
  if (first.value === 'damaged') throw badHeader('its first page fails its checksum');
  const header = first.done ? undefined : first.value.packets.at(0);
  const codec = header && (await oggCodecFor(header)?.(header));
  if (!codec) throw unsupported('Ogg files that hold no Vorbis, Opus or FLAC');
  return {
    ...codec,
    countFrames: () => framesSpanned(audioPages(file, start), codec),
    blocks: oggBlocks(pages, codec, warn),
  };
}
