/** A mashup run flat out, into a piece. */
import type { Seconds } from '../../../../core/base/units';
import { History } from '../../../../core/composers/mashup/composition/mashup-piece';
import type { Piece } from '../../../../core/piece/piece';
import { firstSound } from './first-sound';
import { Mashup, type MashupSetup } from './mashup';
import { SafeCopies } from './safe-copies';

/** In real time. With nobody listening yet, a generation can afford to wait for its downloads. */
const PATIENCE: Seconds = 20;
const FIRST_SOUND_PATIENCE: Seconds = 45;

export interface CompositionJob extends Omit<MashupSetup, 'clock' | 'live' | 'secure'> {
  seconds: Seconds;
  /** Where the piece will be saved. The downloads that it needs are copied to a folder beside that. */
  output: string;
  /** Before anything is asked of anyone. */
  onOpen?(mashup: Mashup): void;
  onProgress?(fraction: number): void;
}

export async function composeMashup(job: CompositionJob): Promise<{ piece: Piece; generations: number }> {
  const copies = new SafeCopies(job.output);
  const history = new History();
  let time = 0;
  const secure = (download: string): Promise<string> => copies.keep(download);
  const mashup = await Mashup.open({ patience: PATIENCE, ...job, clock: () => time, secure });
  try {
    job.onOpen?.(mashup);
    const first = mashup.repository.genome().generation;
    await firstSound(mashup, FIRST_SOUND_PATIENCE);
    history.note(time, mashup.conductor.scene);
    while ((time = mashup.due) < job.seconds) {
      // The first generations open the libraries, and say nothing of how long the rest will take.
      if (time > mashup.conductor.settings.renewal) job.onProgress?.(time / job.seconds);
      mashup.sweep();
      await mashup.turn();
      history.note(time, mashup.conductor.scene);
    }
    const generations = mashup.repository.genome().generation - first;
    return { piece: history.piece(mashup.heading, job.seconds), generations };
  } finally {
    await mashup.close();
  }
}
