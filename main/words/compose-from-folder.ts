import { join } from 'node:path';
import type { SoundscapeSettings } from '../../core/generators/soundscape/parameters';
import { compose, type Commission, type Composition } from '../../core/words/composing/compose';
import { readQuery } from '../../core/words/search/query';
import { openLibrary, type LibraryOptions } from './open-library';
import { openWordNet } from './wordnet';

export type FolderCommission = Pick<Commission, 'words' | 'behaviours' | 'seed' | 'seconds'> & LibraryOptions;

export async function composeFromFolder(library: string, commission: FolderCommission): Promise<Composition> {
  // Words that cannot be used are better refused before the library is read.
  readQuery(commission.words, await openWordNet());
  const { folder, index, measure } = await openLibrary(library, commission);
  return compose({ ...commission, index, measure, soundOf: (file) => join(folder, file) });
}

/** The listener is put where the scene was made to be heard from. Distance dulls a sound as well as softening it. */
export function withComposition(settings: SoundscapeSettings, { scene, radius }: Composition): SoundscapeSettings {
  return {
    ...settings,
    scene,
    gain: 1,
    air: true,
    listener: { ...settings.listener, x: 0, y: 0, z: 1.6, yaw: 0, radius },
  };
}
