import { atOnce } from '../../../core/base/steps';
import { serve, type Call } from '../../io/threads/serve';
import { inTurns } from '../../io/threads/turns';
import { unsharePiece, type SharedPiece } from '../../material/pieces/shared-piece';
import { SoundShelf } from '../../material/sounds/sound-shelf';
import { trialMix, type Trial, type TrialOrder } from './trial-mix';

type SharedTrial = TrialOrder & Pick<SoundShelf, 'files' | 'corpora'> & { piece: SharedPiece };

export const trials = serve({
  mix({ piece, files, corpora, ...order }: SharedTrial, { signal, report }: Call<number>): Promise<Trial> {
    let percent = 0;
    function progress(fraction: number): void {
      if (100 * fraction >= percent + 1) report((percent = Math.floor(100 * fraction)) / 100);
    }
    return inTurns(trialMix(atOnce(unsharePiece(piece)), new SoundShelf(files, corpora), order, progress), signal);
  },
});
