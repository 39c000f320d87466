import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import { soundEvent, type SoundId } from '../../../core/events/sound-event';
import type { Clip, Piece } from '../../../core/piece/piece';
import { pieceOfClip, pieceOfEvents } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import type { SoundSignals } from '../../../core/protocol/subjects/sound';
import type { LiveEngine } from '../../engine/live/live-engine';
import { loadInput } from '../../material/pieces/load-input';
import type { SoundOutput } from '../output/sound-output';
import { allClips, clipSounds, findClip } from '../work';
import type { Workbench } from '../workbench';
import { ChangeWatch, playablePiece } from './playable-piece';

const PLAYER = 'audition';

function wholeContent(clip: Clip): Piece {
  return pieceOfClip({ ...clip, ...PLACEMENT_DEFAULTS, name: clip.name, gain: clip.gain, duration: undefined });
}

/** Plays one thing beside the piece: a clip, which follows its edits, or a sound or a preset. */
export class Audition {
  private current: { piece: Piece; clip: string | null; time: Seconds } | undefined;
  /** Counts requests, so that one which waited for its sounds does not play after a later one or a stop. */
  private turn = 0;
  private readonly watch: ChangeWatch;

  constructor(
    private readonly bench: Workbench,
    private readonly output: SoundOutput,
  ) {
    this.watch = new ChangeWatch(bench);
    output.on('engine', (engine) => this.attach(engine));
    bench.watch(() => this.follow());
  }

  get clock(): SoundSignals['clock']['audition'] {
    return this.current ? { clip: this.current.clip, time: this.current.time } : null;
  }

  async playClip(id: string): Promise<void> {
    const turn = ++this.turn;
    await this.bench.soundsReady();
    if (turn !== this.turn) return;
    const clip = findClip(this.bench.work, id);
    if (!this.bench.playable(clip)) {
      const [problem] = clipSounds(clip).flatMap((sound) => this.bench.sounds.problems.get(sound) ?? []);
      throw new InputError(problem);
    }
    this.watch.differs([clip]);
    this.begin(wholeContent(clip), id);
  }

  playSound(sound: SoundId): Promise<void> {
    return this.playPiece(pieceOfEvents('', [soundEvent({ time: 0, sound })]));
  }

  playPreset(name: string): Promise<void> {
    return this.playPiece(loadInput(name));
  }

  stop(): void {
    this.turn++;
    this.current = undefined;
    this.output.engine?.stop(PLAYER);
  }

  async playPiece(piece: Piece): Promise<void> {
    const turn = ++this.turn;
    await this.bench.sounds.openPiece(piece);
    if (turn === this.turn) this.begin(piece, null);
  }

  private begin(piece: Piece, clip: string | null): void {
    this.current = { piece, clip, time: 0 };
    this.start();
  }

  private start(): void {
    const { current } = this;
    if (current) this.output.engine?.play(PLAYER, playablePiece(this.bench, current.piece), { from: current.time });
  }

  private attach(engine: LiveEngine): void {
    engine.on('status', ({ players }) => {
      const report = players.find(({ player }) => player === PLAYER);
      if (report && this.current) this.current.time = report.time;
    });
    engine.on('ended', (player) => {
      if (player === PLAYER) this.current = undefined;
    });
    this.start();
  }

  private follow(): void {
    const { current } = this;
    if (!current?.clip) return;
    const clip = allClips(this.bench.work).find(({ id }) => id === current.clip);
    if (!clip) return this.stop();
    if (!this.watch.differs([clip])) return;
    current.piece = wholeContent(clip);
    this.output.engine?.update(PLAYER, playablePiece(this.bench, current.piece));
  }
}
