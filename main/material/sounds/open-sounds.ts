import { located } from '../../../core/base/input-error';
import { derivationOf } from '../../../core/events/derived-sound';
import type { SoundId } from '../../../core/events/sound-event';
import { corpusName } from '../../../core/piece/piece-corpora';
import type { Corpus } from '../../../core/sounds/corpus/corpus';
import { openSoundFile } from '../../io/sound-files/open-sound-file';
import type { SoundFile, Warn } from '../../io/sound-files/sound-file';
import { soundPath } from '../sound-paths';
import { findMethod } from './derived/methods';
import { SoundShelf } from './sound-shelf';

/** A file, one of the palette, or a sound that is derived from such. */
export async function openSound(sound: SoundId, warn?: Warn): Promise<SoundFile> {
  const derivation = derivationOf(sound);
  if (!derivation) return openSoundFile(soundPath(sound), warn);
  const derive = findMethod(derivation.method);
  const sources: SoundFile[] = [];
  for (const source of derivation.sources) sources.push(await openSound(source, warn));
  return derive(sources, derivation.settings, derivation);
}

/** Its code is loaded only for a piece that needs it. */
async function loadCorpus(name: string, warn?: Warn, onProgress?: (fraction: number) => void): Promise<Corpus> {
  const { openCorpus } = await import('../corpus/open-corpus');
  return openCorpus(name, { warn, onProgress: ({ fraction }) => onProgress?.(fraction) });
}

/**
 * Opens them all, or fails on the first that cannot be read. `whereNamed` gives the place to blame for that one. Of a
 * corpus only the index is read, and `onHarvest` follows the analysis of a folder that has none yet.
 */
export async function openSounds(
  sounds: Iterable<SoundId>,
  warn?: Warn,
  whereNamed?: (sound: SoundId) => string | undefined,
  onHarvest?: (fraction: number) => void,
): Promise<SoundShelf> {
  const shelf = new SoundShelf();
  // A file is opened again for each sound that is derived from it.
  const told = new Set<string>();
  const warnOnce: Warn = (message) => told.has(message) || (told.add(message) && warn?.(message));
  for (const sound of sounds) {
    try {
      const corpus = corpusName(sound);
      if (corpus === undefined) shelf.files.set(sound, await openSound(sound, warnOnce));
      else shelf.corpora.set(corpus, await loadCorpus(corpus, warn, onHarvest));
    } catch (error) {
      const place = whereNamed?.(sound);
      throw place ? located(place, error) : error;
    }
  }
  return shelf;
}
