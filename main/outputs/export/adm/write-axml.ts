import { InputError } from '../../../../core/base/input-error';
import type { MixedStream } from '../../../../core/piece/piece-events';
import { writeFully } from '../../../io/files/write-fully';
import { MAX_32_BITS } from '../../../io/sound-files/wav-chunks';
import type { ExportJob } from '../export-job';
import { blockElement, textAroundBlocks, type Programme } from './axml';
import { BlockCutter } from './blocks';
import { Packer, type PackingRule } from './packer';
import { visitObjects } from './plan';

export interface Metadata {
  events(): MixedStream;
  rule: PackingRule;
  programme: Programme;
}

const BUFFERED_CHARACTERS = 1 << 15;

async function visitBlocks(
  metadata: Metadata,
  job: ExportJob,
  visit: (track: number, text: string) => void,
): Promise<void> {
  const { programme } = metadata;
  const packer = new Packer(metadata.rule);
  const cutters = Array.from(
    { length: programme.tracks },
    (_, track) => new BlockCutter((block) => visit(track, blockElement(track, block, programme.gains.objects))),
  );
  await visitObjects(metadata.events(), job, (heard) => {
    const { track, route } = packer.assign(heard);
    if (route) cutters[track].follow(heard.start / job.sampleRate, route);
  });
  for (const cutter of cutters) cutter.holdUntil(programme.ticks);
}

/**
 * Writes the XML from byte `at`, and resolves to its size. Blocks come in order of time but are stored track by track,
 * so they are gone through twice: once to find where each track's belong, and once to put them there.
 */
export async function writeAxml(descriptor: number, at: number, metadata: Metadata, job: ExportJob): Promise<number> {
  const around = textAroundBlocks(metadata.programme);
  const sizes = around.map((text) => Buffer.byteLength(text));
  await visitBlocks(metadata, job, (track, text) => (sizes[track] += text.length));
  let end = at;
  const parts = around.map((text, track) => ({ text, position: (end += sizes[track]) - sizes[track] }));
  if (end - at >= MAX_32_BITS) {
    throw new InputError(`${job.output}: the positions would take more than 4 GB. Export the piece in parts.`);
  }

  function flush(part: (typeof parts)[number]): void {
    const bytes = Buffer.from(part.text);
    writeFully(descriptor, bytes, part.position);
    part.position += bytes.length;
    part.text = '';
  }
  await visitBlocks(metadata, job, (track, text) => {
    if ((parts[track].text += text).length > BUFFERED_CHARACTERS) flush(parts[track]);
  });
  parts.forEach(flush);
  return end - at;
}
