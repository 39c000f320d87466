import { join } from 'node:path';
import { compose, type Commission, type Composition } from '../../../core/composers/words/composing/compose';
import { readQuery } from '../../../core/composers/words/search/query';
import { openLibrary, type LibraryOptions } from './open-library';
import { openWordNet } from './wordnet';

export type FolderCommission = Pick<Commission, 'words' | 'behaviours' | 'seed' | 'seconds'> & LibraryOptions;

export async function composeFromFolder(library: string, commission: FolderCommission): Promise<Composition> {
  // Words that cannot be used are better refused before the library is read.
  readQuery(commission.words, await openWordNet());
  const { folder, index, measure } = await openLibrary(library, commission);
  return compose({ ...commission, index, measure, soundOf: (file) => join(folder, file) });
}
