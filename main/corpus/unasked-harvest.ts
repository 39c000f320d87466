/** A piece may name any folder as its corpus, even a whole disk. One that the user never chose is harvested only if small. */
import { resolve } from 'node:path';
import { InputError } from '../../core/input-error';
import { counted } from '../../core/text/wording';

/** How much a search for sounds may come upon. */
export interface SearchBounds {
  /** Files and folders of any kind. */
  names: number;
  /** Of sound files. */
  bytes: number;
}

const UNASKED: SearchBounds = { names: 10_000, bytes: 2e9 };

const chosen = new Set<string>();

/** To be called where the user names a corpus, and never for a name that a document gives. */
export function allowHarvest(folder: string): void {
  chosen.add(resolve(folder));
}

export function harvestBounds(folder: string): SearchBounds | undefined {
  return chosen.has(resolve(folder)) ? undefined : UNASKED;
}

export function tooLargeUnasked(folder: string, { names, bytes }: SearchBounds): InputError {
  return new InputError(
    `${folder}: a folder of more than ${counted(names)} files or ${bytes / 1e9} GB of sound is harvested only if you choose it. If you mean it, harvest it in the window, or name it after --library.`,
  );
}
