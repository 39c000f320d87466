import { atOnce } from '../../../core/base/steps';
import { serve } from '../../io/threads/serve';
import { openInput } from './load-input';
import { fillPieceFile } from './save';
import { sharePiece, unsharePiece, type SharedPiece } from './shared-piece';

export const pieceFile = serve({
  open({ input, original }: { input: string; original?: string }): { piece: SharedPiece; path: string } {
    const { piece, path } = openInput(input, original);
    return { piece: atOnce(sharePiece(piece)), path };
  },
  fill({ path, temporaryPath, piece }: { path: string; temporaryPath: string; piece: SharedPiece }): void {
    fillPieceFile(path, temporaryPath, atOnce(unsharePiece(piece)));
  },
});
