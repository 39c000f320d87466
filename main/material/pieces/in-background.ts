/** Opens and saves pieces for a thread that must go on taking messages. */
import type { Piece } from '../../../core/piece/piece';
import type { Stamp } from '../../io/files/file-version';
import { createPendingFile } from '../../io/files/pending-file';
import { ThreadPool } from '../../io/threads/thread-pool';
import { inTurns } from '../../io/threads/turns';
import { noteSounds } from './clip-sounds';
import type { OpenedInput } from './load-input';
import type { pieceFile } from './piece-file-worker';
import { sharePiece, unsharePiece } from './shared-piece';

/** A thread that ends gives back the memory that a large piece took. */
const pool = new ThreadPool<typeof pieceFile>('piece-file-worker.js', { threads: 2, idleMs: 3000 });

export async function openInputInBackground(
  input: string,
  original?: string,
): Promise<Pick<OpenedInput, 'piece' | 'path'>> {
  const opened = await pool.call('open', { input, original });
  const piece = await inTurns(unsharePiece(opened.piece));
  await inTurns(noteSounds(piece.clips));
  return { ...opened, piece };
}

/**
 * The file takes its name on the caller's thread, after `beforeReplacing`, which may read what was written.
 * So a save that is under way as the process exits never lands after one that is made then. Callers keep their saves in order.
 */
export async function savePieceInBackground(
  path: string,
  piece: Piece,
  replacing?: Stamp,
  beforeReplacing?: (written: string) => void | Promise<void>,
): Promise<void> {
  const file = createPendingFile(path, replacing);
  try {
    await pool.call('fill', { path, temporaryPath: file.temporaryPath, piece: await inTurns(sharePiece(piece)) });
    await beforeReplacing?.(file.temporaryPath);
    file.commit();
  } finally {
    file.discard();
  }
}
