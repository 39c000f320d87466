import { dirname, resolve } from 'node:path';
import type { Harvest } from '../../core/corpus/harvest';
import { indexText, parseIndex } from '../../core/corpus/index-json';
import { within } from '../../core/input-error';
import { parseTextFile } from '../files/text-file';
import { resolveStoredSound, storedSound } from '../pieces/sound-paths';

export function readIndex(path: string): Harvest {
  const harvest = parseTextFile(path, parseIndex);
  return { ...harvest, folder: within(path, () => resolveStoredSound(harvest.folder, dirname(resolve(path)))) };
}

/** The text of an index that is to lie at `path`. */
export function indexTextFor(path: string, harvest: Harvest): string {
  return indexText({ ...harvest, folder: storedSound(harvest.folder, dirname(resolve(path))) });
}
