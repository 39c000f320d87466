import { within } from '../../../core/base/input-error';
import type { Harvest } from '../../../core/sounds/corpus/harvest';
import { indexText, parseIndex } from '../../../core/sounds/corpus/index-json';
import { documentFolder } from '../../io/files/links';
import { parseTextFile } from '../../io/files/text-file';
import { soundsNamedIn, storedSound } from '../sound-paths';

export function readIndex(path: string): Harvest {
  const harvest = parseTextFile(path, parseIndex);
  return { ...harvest, folder: within(path, () => soundsNamedIn(path)(harvest.folder)) };
}

/** The text of an index that is to lie at `path`. */
export function indexTextFor(path: string, harvest: Harvest): string {
  return indexText({ ...harvest, folder: storedSound(harvest.folder, documentFolder(path)) });
}
