/** Sets on disk. Their pieces are named relative to the file, as a piece's sounds are. */
import { statSync } from 'node:fs';
import { parseJson } from '../../../core/base/stored-document';
import { mapPieces, SET_EXTENSION, SET_FORMAT, setFromDocument, setText, type CueSet } from '../../../core/set/set';
import type { Stamp } from '../../io/files/file-version';
import { documentFolder } from '../../io/files/links';
import { writeFileAtomically } from '../../io/files/pending-file';
import { parseTextFile, readTextFile } from '../../io/files/text-file';
import { soundsNamedIn, storedSound } from '../sound-paths';

/** In bytes. A larger file is not read just to see whether it is a set. */
const LARGEST_SOUGHT = 1 << 20;
const HEADING = new RegExp(`"format"\\s*:\\s*"${SET_FORMAT}"`);

/** A missing piece is not an error here, so that a set can be opened and mended. */
export function loadSet(path: string): CueSet {
  return parseTextFile(path, (text) => mapPieces(setFromDocument(parseJson(text)), soundsNamedIn(path)));
}

/** With `replacing`, only that version of the file is replaced. */
export function saveSet(path: string, set: CueSet, replacing?: Stamp): Stamp {
  const folder = documentFolder(path);
  return writeFileAtomically(path, setText(mapPieces(set, (piece) => storedSound(piece, folder))), replacing);
}

/** A set is known by its content, or failing that by its name, so that a damaged one is told of as a set. */
export function isSetFile(path: string): boolean {
  if (path.toLowerCase().endsWith(SET_EXTENSION)) return true;
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LARGEST_SOUGHT && HEADING.test(readTextFile(path));
  } catch {
    return false;
  }
}
