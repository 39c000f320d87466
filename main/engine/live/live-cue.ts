import { rmSync } from 'node:fs';
import { EventEmitter } from 'node:events';
import type { Gain, Seconds } from '../../../core/base/units';
import { listens } from '../../../core/piece/listeners';
import { fitOf } from '../../../core/space/fit';
import type { OpenCue } from '../../material/pieces/open-set';
import type { CueStep } from '../performance/messages';
import type { TakeSummary } from '../performance/recorder/take-writer';
import { inputBeside } from '../performance/take-names';
import { STAGE_PLAYER } from '../playback/mixers';
import type { LiveEngine } from './live-engine';
import { LivePerformance, type PerformancePlan } from './live-performance';
import type { MixReport } from './messages';

let cuesLoaded = 0;

/** One playing of a cue: a performance that is loaded ahead, and is then started or dropped. */
export class LiveCue extends EventEmitter<{ step: [CueStep] }> {
  /** It is there once the cue is ready. */
  live: LivePerformance | undefined;
  step: CueStep | undefined;
  /** On the engine's clock. */
  begunAt: Seconds | undefined;
  /** Settles once it has ended and its take is written. It rejects if it cannot be loaded. */
  readonly over: Promise<TakeSummary | undefined>;
  private readonly player = `${STAGE_PLAYER}/${++cuesLoaded}`;
  private readonly opening: Promise<LivePerformance>;
  private dropped = false;

  constructor(
    private readonly engine: LiveEngine,
    readonly index: number,
    readonly opened: OpenCue,
    readonly plan: Pick<PerformancePlan, 'shelf' | 'take' | 'input'>,
  ) {
    super();
    const { piece, from, cue } = opened;
    const input = piece.clips.some(listens) ? plan.input : undefined;
    const trim = { player: this.player, level: cue.level ?? 1, fit: fitOf(cue.fit ?? {}) };
    engine.on('cue', this.follow);
    this.opening = LivePerformance.begin(engine, { ...plan, input, piece, from, staysOpen: true, cue: trim });
    this.over = this.opening
      .then((live) => live.over)
      .then((take) => this.keptTake(take))
      .finally(() => engine.off('cue', this.follow));
  }

  /** Once it is ready. */
  start(fadeIn: Seconds, level: Gain): void {
    this.engine.direct({ kind: 'start-cue', player: this.player, fadeIn, level });
  }

  fadeOut(seconds: Seconds): void {
    this.engine.direct({ kind: 'fade-cue', player: this.player, seconds });
  }

  /** For one that has not been started. */
  drop(): void {
    this.dropped = true;
    if (this.step) this.engine.direct({ kind: 'drop-cue', player: this.player });
  }

  /** With the whole stage, which is silenced. */
  async end(): Promise<void> {
    this.drop();
    const live = await this.opening.catch(() => undefined);
    live?.leave();
  }

  /** A cue that never began leaves no files. */
  private keptTake(take: TakeSummary | undefined): TakeSummary | undefined {
    if (!take || this.begunAt !== undefined || take.events > 0) return take;
    for (const path of [take.path, inputBeside(take.path)]) rmSync(path, { force: true });
    return undefined;
  }

  private readonly follow = async ({ player, step, clock }: Extract<MixReport, { kind: 'cue' }>): Promise<void> => {
    if (player !== this.player) return;
    this.live ??= await this.opening;
    this.step = step;
    if (step === 'begun') this.begunAt = clock;
    if (this.dropped) this.drop();
    else this.emit('step', step);
  };
}
