import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import type { Piece } from '../../../core/piece/piece';
import { pieceOfClip } from '../../../core/piece/piece-json';
import type { StageChoice, StageState } from '../../../core/protocol/subjects/stage';
import { type LiveEngine } from '../../engine/live/live-engine';
import { LivePerformance, type PerformancePlan } from '../../engine/live/live-performance';
import { LiveSet, type SetPlan } from '../../engine/live/live-set';
import type { InputChoice } from '../../engine/performance/recorder/live-input';
import { STAGE_SETTINGS } from '../../io/settings/stage-settings';
import { choosableSounds } from '../../material/sounds/chosen-sounds';
import type { SoundOutput } from '../output/sound-output';
import type { Workbench } from '../workbench';
import { SettingLink } from './setting-link';
import { showPerformance } from './show-performance';
import { StudioGroups } from './studio-groups';
import { TakeList } from './take-list';
import { newTakePath } from './take-path';

type Performing = NonNullable<StageState['stage']['performing']>;
type Performed = Exclude<Performing, 'mashup' | 'set'>;

const AT_REST = { performing: null, paused: false, loop: null, level: 1, take: null };

interface StageEvents {
  /** A performance is beginning, and all else is to stop. */
  clear: [];
  begun: [LivePerformance];
  setBegun: [LiveSet];
}

/** The studio's one performance at a time. */
export class StudioStage extends EventEmitter<StageEvents> {
  private current: { live: LivePerformance; link?: SettingLink; pieceId?: string } | undefined;
  /** While one is being performed, in place of `live`. */
  set: LiveSet | undefined;
  /** Starts and stops take their turns. */
  private turn: Promise<unknown> = Promise.resolve();
  readonly groups: StudioGroups;
  private readonly list: TakeList;

  constructor(
    private readonly bench: Workbench,
    private readonly output: SoundOutput,
  ) {
    super();
    const choice = { recording: true, ...STAGE_SETTINGS.load((text) => bench.notify('warning', text)) };
    this.groups = new StudioGroups(bench, output);
    this.list = new TakeList((text) => bench.notify('warning', text));
    const { takes, killed: killedTakes } = this.list;
    bench.publish({ stageTracks: null, stage: { ...AT_REST, busy: false, choice, takes, killedTakes } });
    bench.watch(() => this.follow());
    output.on('closing', () => void this.end());
  }

  /** While one is being performed. */
  get live(): LivePerformance | undefined {
    return this.current?.live;
  }

  /** Throws during a performance. `what` is what would be heard, as the subject of a sentence. */
  refuseStray(what: string): void {
    if (this.current || this.set)
      throw new InputError(`${what} would be heard in the hall. End the performance first.`);
  }

  dismissKilledTakes(): void {
    this.publish({ killedTakes: [] });
  }

  choose(changes: Partial<StageChoice>): void {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const choice = { ...this.bench.state.stage.choice, ...Object.fromEntries(given) };
    this.publish({ choice });
    const folder = choice.folder && resolve(choice.folder);
    STAGE_SETTINGS.save({ ...choice, folder }, (text) => this.bench.notify('warning', text));
  }

  start(what: Performed, from: Seconds): Promise<void> {
    return this.inTurn(async () => {
      await this.end();
      await this.bench.soundsReady();
      const { pieceId } = this.bench.state;
      const live = await this.begin(await this.planFor(what, from), what);
      const link = new SettingLink(this.bench, live, what === 'piece');
      if (this.current) Object.assign(this.current, { link, pieceId: what === 'piece' ? pieceId : undefined });
      this.follow();
    });
  }

  /** A mashup is no part of the work, so no edit reaches it. */
  startMashup(plan: PerformancePlan): Promise<LivePerformance> {
    return this.inTurn(async () => {
      await this.end();
      return this.begin(plan, 'mashup');
    });
  }

  /** Whatever is being performed goes on until the set has been opened. */
  startSet(open: () => Promise<SetPlan>): Promise<LiveSet> {
    return this.inTurn(async () => {
      const plan = await open();
      await this.end();
      const set = (this.set = await LiveSet.begin(await this.clearedEngine(), { ...plan, input: this.input }));
      this.emit('clear');
      const { take } = set;
      set.on('fault', (message) => this.bench.notify('error', message));
      set.on('action', (action) => action.kind === 'level' && this.publish({ level: action.level }));
      if (take) set.once('start', () => this.list.begin(take.path));
      void set.over.then((summary) => {
        this.set = undefined;
        if (summary) this.list.end(summary.path, summary);
        this.publish({ performing: null, level: 1, take: null, takes: this.list.takes });
        this.bench.changed();
      });
      this.publish({ performing: 'set', take: take?.path ?? null });
      this.emit('setBegun', set);
      return set;
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.end());
  }

  private follow(): void {
    const { bench, current } = this;
    if (current?.pieceId === undefined || current.pieceId === bench.state.pieceId) return current?.link?.follow();
    // The new piece may have clips with the same ids, which what was played must not reach.
    current.link?.drop();
    current.link = current.pieceId = undefined;
    void current.live.end();
    bench.notify('info', 'The performance has ended, since another piece was opened.');
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.turn.then(() => {
      this.publish({ busy: true });
      return work().finally(() => this.publish({ busy: false }));
    });
    this.turn = done.catch(() => {});
    return done;
  }

  private async end(): Promise<void> {
    await (this.set ?? this.current?.live)?.end();
  }

  private async planFor(what: Performed, from: Seconds): Promise<PerformancePlan> {
    const { bench } = this;
    const { sketch, piece: whole } = bench.work;
    const chosen: Piece = what === 'piece' ? whole : { ...whole, ...pieceOfClip(sketch), clips: [sketch] };
    const clips = chosen.clips.flatMap((clip) => bench.playable(clip) ?? []);
    if (clips.length === 0) {
      const remedy = chosen.clips.length > 0 ? 'Relink its missing sounds.' : 'Add a clip, or perform the sketch.';
      throw new InputError(`The ${what} has nothing to perform. ${remedy}`);
    }
    for (const sound of new Set(clips.flatMap((clip) => choosableSounds(clip, bench.sounds.shelf)))) {
      if (!bench.sounds.isKnown(sound)) await bench.sounds.look(sound);
    }
    const { recording, folder } = bench.state.stage.choice;
    return {
      piece: { ...chosen, clips },
      shelf: bench.sounds.shelf,
      from,
      staysOpen: true,
      take: recording ? newTakePath(chosen.title, bench.state.document.path, folder) : undefined,
      input: this.input,
    };
  }

  private get input(): InputChoice | undefined {
    const { input, inputChannel: channel } = this.bench.state.stage.choice;
    return input
      ? { device: input, format: { sampleRate: this.bench.state.audio.choice.sampleRate, channel } }
      : undefined;
  }

  private async clearedEngine(): Promise<LiveEngine> {
    this.emit('clear');
    await this.output.connect();
    if (!this.output.engine) throw new InputError('The sound engine is not running. Choose a device again.');
    return this.output.engine;
  }

  private async begin(plan: PerformancePlan, performing: Performing): Promise<LivePerformance> {
    const { bench } = this;
    const live = await LivePerformance.begin(await this.clearedEngine(), plan);
    this.current = { live };
    // Something may have been started while the performance was got ready.
    this.emit('clear');
    if (plan.take !== undefined) this.list.begin(plan.take);
    showPerformance(bench, live);
    live.on('fault', (message) => bench.notify('error', message));
    live.on('action', (action) => action.kind === 'level' && this.publish({ level: action.level }));
    live.on('transport', ({ paused, loop = null }) => this.publish({ paused, loop }));
    void live.over.then((take) => {
      this.current?.link?.flush();
      this.current = undefined;
      bench.signal('insights', {});
      bench.publish({ stageTracks: null });
      if (plan.take !== undefined) this.list.end(plan.take, take);
      this.publish({
        ...AT_REST,
        takes: this.list.takes,
      });
      bench.changed();
    });
    this.publish({ performing, take: plan.take ?? null });
    this.emit('begun', live);
    return live;
  }

  private publish(changes: Partial<StageState['stage']>): void {
    this.bench.publish({ stage: { ...this.bench.state.stage, ...changes } });
  }
}
