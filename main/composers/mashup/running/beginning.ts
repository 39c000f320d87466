/** What a mashup begins from. */
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { fileError } from '../../../io/files/file-error';
import { userFolder } from '../../../io/settings/user-folder';
import { portableStem } from '../../../outputs/export/portable-names';

/** Commas part the seeds. Without any, each word is a seed. */
export function seedsOf(words: string): string[] {
  const seeds = words.split(words.includes(',') ? ',' : /\s/).map((seed) => seed.trim());
  if (seeds.some(Boolean)) return seeds.filter(Boolean);
  throw new InputError('Give a word to begin from, such as "rain".');
}

/** Gives them as absolute paths. */
export function checkLibraries(folders: readonly string[]): string[] {
  return folders.map((folder) => {
    try {
      if (statSync(folder).isDirectory()) return resolve(folder);
    } catch (error) {
      throw fileError(folder, error);
    }
    throw new InputError(`${folder}: this is a file. Name a folder of sounds.`);
  });
}

/** The same seeds lead to the same folder, and so resume their genome. */
export function usualFolder(seeds: readonly string[]): string {
  return join(userFolder(), 'mashups', portableStem(seeds.join(', ').toLowerCase(), 'mashup'));
}
