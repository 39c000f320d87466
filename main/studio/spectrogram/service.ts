import { shownLength } from '../../../core/piece/edits/extent';
import { audibleClips } from '../../../core/piece/piece-events';
import type { SPECTROGRAM_COMMANDS, SpectrogramPart } from '../../../core/protocol/subjects/spectrogram';
import { PieceSender } from '../../engine/playback/piece-sender';
import type { PieceUpdate } from '../../engine/playback/sequencer';
import { ThreadPool } from '../../io/threads/thread-pool';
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
  news(): PieceUpdate | undefined {
    const { piece } = this.bench.work;
    if (!this.changes.differs(audibleClips(piece), piece)) return undefined;
    this.sender.send('piece', playablePiece(this.bench, piece));
    return this.update;
  }
}

/** It watches nothing: the piece is compared with the last one only when a window asks. */
export function openSpectrogramService(bench: Workbench): Service<typeof SPECTROGRAM_COMMANDS> {
  let analyst: Analyst | undefined;
  let idle: NodeJS.Timeout | undefined;
  let revision = 0;

  async function close(): Promise<void> {
    const ending = analyst;
    analyst = undefined;
    clearTimeout(idle);
    await ending?.pool.close();
  }

  async function read(had: number | undefined, columns: number): Promise<SpectrogramPart> {
    await bench.soundsReady();
    clearTimeout(idle);
    analyst ??= new Analyst(bench);
    const update = analyst.news();
    const current = update ? ++revision : revision;
    const { clips } = bench.state.piece;
    const length = clips.reduce((most, clip) => Math.max(most, clip.start + shownLength(clip, clip.content.length)), 0);
    try {
      const part = await analyst.pool.call('read', { update, length, first: had === current ? columns : 0 });
      clearTimeout(idle);
      idle = setTimeout(() => void close(), IDLE_MS).unref();
      return { ...part, revision: current };
    } catch (error) {
      await close();
      throw error;
    }
  }

  return { handlers: { 'spectrogram.read': ({ revision, columns }) => read(revision, columns) }, close };
}
