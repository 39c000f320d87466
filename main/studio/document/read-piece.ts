import type { Piece } from '../../../core/piece/piece';
import { inTurns } from '../../io/threads/turns';
import { openInputInBackground } from '../../material/pieces/in-background';
import { prepareTexts } from '../message-text';

/** Ids that begin with `@` are the sketches'. */
function withOwnIds(piece: Piece): Piece {
  const taken = new Set(piece.clips.map(({ id }) => id));
  const clips = piece.clips.map((clip) => {
    if (!clip.id.startsWith('@')) return clip;
    let id = `clip${clip.id}`;
    while (taken.has(id)) id += '+';
    taken.add(id);
    return { ...clip, id };
  });
  return { ...piece, clips };
}

/** A copy names its sounds as its `original` did. */
export async function readPiece(path: string, original?: string): Promise<Piece> {
  const { piece } = await openInputInBackground(path, original);
  await inTurns(prepareTexts(piece.clips));
  return withOwnIds(piece);
}
