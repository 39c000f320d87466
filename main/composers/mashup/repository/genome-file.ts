import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, NewerVersionError } from '../../../../core/base/input-error';
import { Genome } from '../../../../core/composers/mashup/genome';
import { genomeFromJson, genomeToJson, type StoredGenome } from '../../../../core/composers/mashup/genome-json';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { renameFile } from '../../../io/files/rename-file';
import { parseTextFile } from '../../../io/files/text-file';
import type { Warn } from '../../../io/sound-files/sound-file';

const NAME = 'genome.json';

function read(path: string, warn: Warn): StoredGenome | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return parseTextFile(path, genomeFromJson);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof NewerVersionError) throw error;
    warn(`${error.message} A new genome begins from the seed words.`);
    return undefined;
  }
}

/** Resumes the folder's genome, unless other seeds are given. A genome that is replaced is kept beside the new one. */
export function openGenome(folder: string, words: readonly string[], warn: Warn): StoredGenome & { resumed: boolean } {
  const path = join(folder, NAME);
  const stored = read(path, warn);
  const genome = new Genome({ generation: 1, words: [], links: [], banned: stored?.genome.view().banned ?? [] });
  // The last to be added ranks highest.
  const seeds = words.toReversed().map((word) => genome.add(word));
  seeds.reverse();
  if (stored && (seeds.length === 0 || seeds.join() === stored.seeds.join())) return { ...stored, resumed: true };
  if (seeds.length === 0) throw new InputError(`${folder}: there is no genome to resume. Give a word to begin from.`);
  if (existsSync(path)) renameFile(path, join(folder, 'genome.previous.json'));
  return { seeds, genome, resumed: false };
}

export function saveGenome(folder: string, stored: StoredGenome): void {
  writeFileAtomically(join(folder, NAME), genomeToJson(stored));
}
