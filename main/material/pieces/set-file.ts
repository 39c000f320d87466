/** Sets on disk. Their pieces are named relative to the file, as a piece's sounds are. */
import { parseJson } from '../../../core/base/stored-document';
import { mapPieces, setFromDocument, setText, type CueSet } from '../../../core/set/set';
import type { Stamp } from '../../io/files/file-version';
import { documentFolder } from '../../io/files/links';
import { writeFileAtomically } from '../../io/files/pending-file';
import { parseTextFile } from '../../io/files/text-file';
import { soundsNamedIn, storedSound } from '../sound-paths';

/** A missing piece is not an error here, so that a set can be opened and mended. */
export function loadSet(path: string): CueSet {
  return parseTextFile(path, (text) => mapPieces(setFromDocument(parseJson(text)), soundsNamedIn(path)));
}

/** With `replacing`, only that version of the file is replaced. */
export function saveSet(path: string, set: CueSet, replacing?: Stamp): Stamp {
  const folder = documentFolder(path);
  return writeFileAtomically(path, setText(mapPieces(set, (piece) => storedSound(piece, folder))), replacing);
}
