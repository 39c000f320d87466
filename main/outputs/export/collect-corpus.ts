import { dirname } from 'node:path';
import type { SoundId } from '../../../core/events/sound-event';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import { ANALYSIS_VERSION, HARVEST_DEFAULTS, type HarvestedFile } from '../../../core/sounds/corpus/harvest';
import { writeFileAtomically } from '../../io/files/pending-file';
import { indexTextFor } from '../../material/corpus/index-file';

/**
 * Writes an index of a corpus whose sounds have been copied into one folder. It has the same entries in the same order,
 * so a generator makes the same choices from it, and no analysis is needed on the other machine.
 */
export function writeCollectedIndex(path: string, { entries }: Corpus, copyOf: (sound: SoundId) => string): void {
  const files: HarvestedFile[] = [];
  for (const [index, { sound, ...segment }] of entries.entries()) {
    if (sound === entries[index - 1]?.sound) files[files.length - 1].segments.push(segment);
    else files.push({ file: copyOf(sound), bytes: 0, modified: 0, segments: [segment] });
  }
  const harvest = { ...HARVEST_DEFAULTS, folder: dirname(path), analysis: ANALYSIS_VERSION, files };
  writeFileAtomically(path, indexTextFor(path, harvest));
}
