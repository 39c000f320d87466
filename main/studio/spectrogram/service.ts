import { shownLength } from '../../../core/piece/edits/extent';
import { audibleClips } from '../../../core/piece/piece-events';
import type { SPECTROGRAM_COMMANDS, SpectrogramPart } from '../../../core/protocol/subjects/spectrogram';
import { PieceSender } from '../../engine/playback/piece-sender';
import type { PieceUpdate } from '../../engine/playback/sequencer';
import { CutShortError, ThreadPool } from '../../io/threads/thread-pool';
import { inTurns } from '../../io/threads/turns';
import type { Service } from '../service';
import { ChangeWatch, playablePiece } from '../sound/playable-piece';
import type { Workbench } from '../workbench';
import type { analysing } from './spectrogram-worker';

/** The thread and its memory are given up when nothing has been asked for so long. */
const IDLE_MS = 30_000;

/** A thread, with a record of what it has been sent. */
class Analyst {
  readonly pool = new ThreadPool<typeof analysing>('spectrogram-worker.js');
  private readonly changes: ChangeWatch;
  private readonly sender = new PieceSender((update) => (this.update = update));
  private update: PieceUpdate | undefined;

  constructor(private readonly bench: Workbench) {
    this.changes = new ChangeWatch(bench);
  }

  /** What the thread lacks of the piece, if that sounds different since the last call. */
  async news(): Promise<PieceUpdate | undefined> {
    const { piece } = this.bench.work;
    if (!this.changes.differs(audibleClips(piece), piece)) return undefined;
    await inTurns(this.sender.send('piece', playablePiece(this.bench, piece)));
    return this.update;
  }
}

/** It watches nothing: the piece is compared with the last one only when a window asks. */
export function openSpectrogramService(bench: Workbench): Service<typeof SPECTROGRAM_COMMANDS> {
  let analyst: Analyst | undefined;
  let idle: NodeJS.Timeout | undefined;
  let revision = 0;
  /** Windows are answered one at a time, so that the thread gets pieces in order. */
  let answered: Promise<unknown> = Promise.resolve();
  let isClosed = false;

  async function endThread(): Promise<void> {
    const ending = analyst;
    analyst = undefined;
    clearTimeout(idle);
    await ending?.pool.close();
  }

  async function read(had: number | undefined, columns: number): Promise<SpectrogramPart> {
    clearTimeout(idle);
    // The lengths must be those of the piece that is sent, whatever edits come while clips are measured.
    do await bench.soundsReady();
    while (await bench.watchersDone());
    if (isClosed) throw new CutShortError();
    const asked = (analyst ??= new Analyst(bench));
    const { clips } = bench.state.piece;
    const length = clips.reduce((most, clip) => Math.max(most, clip.start + shownLength(clip, clip.content.length)), 0);
    try {
      const update = await asked.news();
      if (update) revision++;
      const part = await asked.pool.call('read', { update, length, first: had === revision ? columns : 0 });
      idle = setTimeout(() => void endThread(), IDLE_MS).unref();
      return { ...part, revision };
    } catch (error) {
      await endThread();
      throw error;
    }
  }

  return {
    handlers: {
      'spectrogram.read'({ revision: had, columns }) {
        const part = answered.then(() => read(had, columns));
        answered = part.catch(() => undefined);
        return part;
      },
    },
    close() {
      isClosed = true;
      return endThread();
    },
  };
}
