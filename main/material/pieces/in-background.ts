/** Opens and saves pieces for a thread that must go on taking messages. */
import type { Piece } from '../../../core/piece/piece';
import { createPendingFile } from '../../io/files/pending-file';
import { ThreadPool } from '../../io/threads/thread-pool';
import { inTurns } from '../../io/threads/turns';
import type { OpenedInput } from './load-input';
import type { pieceFile } from './piece-file-worker';
import { sharePiece, unsharePiece } from './shared-piece';

/** A thread that ends gives back the memory that a large piece took. */
const pool = new ThreadPool<typeof pieceFile>('piece-file-worker.js', { threads: 2, idleMs: 3000 });

export async function openInputInBackground(input: string): Promise<Pick<OpenedInput, 'piece' | 'path'>> {
  const { piece, path } = await pool.call('open', input);
  return { piece: await inTurns(unsharePiece(piece)), path };
}

/**
 * The file takes its name on the caller's thread, straight after `beforeReplacing`, which may throw to leave it as it was.
 * So a save that is under way as the process exits never lands after one that is made then. Callers keep their saves in order.
 */
export async function savePieceInBackground(path: string, piece: Piece, beforeReplacing?: () => void): Promise<void> {
  const file = createPendingFile(path);
  try {
    await pool.call('fill', { path, temporaryPath: file.temporaryPath, piece: await inTurns(sharePiece(piece)) });
    beforeReplacing?.();
    file.commit();
  } finally {
    file.discard();
  }
}
