import { EventEmitter } from 'node:events';
import { complaintOf, InputError, located } from '../../../core/base/input-error';
import { quoted } from '../../../core/base/text/wording';
import type { Gain, Seconds } from '../../../core/base/units';
import type { StageAction } from '../../../core/performance/actions';
import type { PlayedPiece } from '../../../core/piece/mappings/targets';
import { cueLabel } from '../../../core/set/cue-words';
import { playsPiece, STOP_FADE, type SnapshotCue } from '../../../core/set/set';
import { playedInSet } from '../../../core/set/set-mappings';
import type { OpenCue, OpenSet } from '../../material/pieces/open-set';
import type { CueStep } from '../performance/messages';
import type { InputChoice } from '../performance/recorder/live-input';
import type { TakeSummary } from '../performance/recorder/take-writer';
import { SetTake } from '../performance/set-take';
import { STAGE_PLAYER } from '../playback/mixers';
import { LiveCue } from './live-cue';
import type { LiveEngine } from './live-engine';
import { SuppliedSounds } from './supplied-sounds';

export interface SetPlan extends OpenSet {
  /** The name that the take is to have, if it is free. */
  take?: string;
  /** For the pieces that listen. */
  input?: InputChoice;
  /** The cue that stands by at first. */
  standby?: number;
}

interface SetEvents {
  /** Of the cue that stands by, waits or plays. */
  change: [];
  /** A cue has been started, and takes the performer's actions from now on. */
  start: [LiveCue];
  /** It has been carried out. */
  action: [StageAction];
  /** The set goes on. */
  fault: [message: string];
}

/** Beside the next piece, so many of the cues that follow on from it are loaded. */
const FOLLOWERS_LOADED = 2;

/** A set being performed on an engine. Cues are known by their indexes. */
export class LiveSet extends EventEmitter<SetEvents> {
  /** The cue that GO fires. After the last, it is their number. */
  standby: number;
  /** The cue that has been fired, and is waiting or has yet to be ready. `due` is in the time of `performance.now()`. */
  fired: { index: number; due: number } | undefined;
  /** The cue that actions reach. */
  playing: LiveCue | undefined;
  /** The master fader, which stays from cue to cue. */
  level: Gain = 1;
  readonly take: SetTake | undefined;
  /** Settles when it has ended, however that came about, and its take is written. */
  readonly over: Promise<TakeSummary | undefined>;
  private readonly supplied = new SuppliedSounds();
  private readonly loaded = new Map<number, LiveCue>();
  private readonly sounding = new Set<LiveCue>();
  private readonly writing: Promise<unknown>[] = [];
  /** The cue that the one standing by follows on from. Choosing another, Stop and a panic call that off. */
  private leader: LiveCue | undefined;
  private timer: NodeJS.Timeout | undefined;
  private finish = (): void => {};
  private running = true;

  /** Settles once the first cue is ready. It throws an InputError if that cannot be loaded. */
  static async begin(engine: LiveEngine, plan: SetPlan): Promise<LiveSet> {
    const set = new LiveSet(engine, plan);
    const [first] = set.loaded.values();
    if (!first) return set;
    try {
      await Promise.race([new Promise((ready) => first.once('step', ready)), first.over]);
    } catch (error) {
      await set.end();
      throw error;
    }
    return set;
  }

  private constructor(
    private readonly engine: LiveEngine,
    readonly plan: SetPlan,
  ) {
    super();
    this.standby = plan.standby ?? 0;
    this.take = plan.take === undefined ? undefined : new SetTake(plan.take, plan.set.title);
    this.over = new Promise<void>((resolve) => (this.finish = resolve))
      .then(() => Promise.all(this.writing))
      .then(() => this.take?.finish());
    // Each cue that is loaded or sounds listens to the engine.
    engine.setMaxListeners(0).on('panic', this.silence).on('crashed', this.end);
    this.supply();
    this.settle();
  }

  /** True if the cue that stands by would be heard at once. */
  get ready(): boolean {
    return !this.plan.cues[this.standby] || this.loaded.get(this.standby)?.step === 'ready';
  }

  /** What the controllers are to play. */
  get played(): PlayedPiece {
    const { opened, live, step } = this.playing ?? {};
    return playedInSet(
      this.plan.set,
      opened && live && { cue: opened.cue, piece: live.piece, played: step === 'played' },
    );
  }

  /** Throws an InputError for an action that cannot be carried out, and then changes nothing. */
  act(action: StageAction): void {
    if (!this.running) return;
    this.carryOut(action);
    this.emit('action', action);
  }

  /** Sends whatever is new on the set's shelf. */
  supply(): void {
    this.engine.direct({ kind: 'supply-set', ...this.supplied.news(this.plan.shelf) });
  }

  readonly end = (): Promise<TakeSummary | undefined> => {
    if (!this.running) return this.over;
    this.running = false;
    this.callOff();
    this.engine.off('panic', this.silence).off('crashed', this.end).stop(STAGE_PLAYER);
    for (const cue of [...this.loaded.values(), ...this.sounding]) void cue.end();
    this.finish();
    return this.over;
  };

  private carryOut(action: StageAction): void {
    const { length } = this.plan.cues;
    switch (action.kind) {
      case 'go':
        if (!this.fired && this.standby === length) throw new InputError('No cue stands by: the last has been fired.');
        return this.go();
      case 'stop':
        for (const cue of this.sounding) cue.fadeOut(this.plan.set.stopFade ?? STOP_FADE);
        return this.leaveOff();
      case 'next-cue':
        return this.standBy(Math.min(this.standby + 1, Math.max(this.standby, length - 1)));
      case 'previous-cue':
        return this.standBy(Math.max(this.standby - 1, 0));
      case 'standby':
        if (action.cue >= 1 && action.cue <= length) return this.standBy(action.cue - 1);
        throw new InputError(`There is no cue ${action.cue}. Choose from 1 to ${length}.`);
      case 'panic':
        return this.engine.panic();
      case 'group':
        return this.engine.moveGroup(action.group, action.level);
      case 'level':
        this.level = action.level;
        return this.engine.direct({ kind: 'act', action });
      default:
        return this.playing?.live?.act(action);
    }
  }

  /** A second GO cuts a wait short. */
  private go(): void {
    const index = this.fired?.index ?? this.standby++;
    const wait = this.fired ? 0 : (this.plan.set.cues[index].wait ?? 0);
    this.callOff();
    const fired = (this.fired = { index, due: wait > 0 ? performance.now() + 1000 * wait : 0 });
    if (wait > 0) this.after(wait, () => ((fired.due = 0), this.settle()));
    this.settle();
  }

  private standBy(index: number): void {
    if (index === this.standby) return;
    this.callOff();
    this.standby = index;
    this.settle();
  }

  /** Nothing more happens by itself. */
  private callOff(): void {
    clearTimeout(this.timer);
    this.leader = this.fired = undefined;
  }

  /** A cue that was fired but had not begun stands by again. */
  private leaveOff(): void {
    this.standby = this.fired?.index ?? this.standby;
    this.callOff();
    this.playing = undefined;
    this.settle();
  }

  private readonly silence = (): void => this.leaveOff();

  private after(seconds: Seconds, then: () => void): void {
    this.timer = setTimeout(then, 1000 * seconds);
  }

  /** Starts the cue that is due if it is ready, and then loads what may be fired next. */
  private settle(): void {
    if (!this.running) return;
    const { loaded, plan } = this;
    const due = this.fired?.due === 0 ? loaded.get(this.fired.index) : undefined;
    if (due?.step === 'ready') this.start(due);
    const cue = this.fired?.due === 0 ? plan.set.cues[this.fired.index] : undefined;
    if (cue && !playsPiece(cue)) this.recall(cue);
    const next = plan.cues.findIndex((opened, index) => opened && index >= this.standby);
    const wanted = [...(this.fired ? [this.fired.index] : []), next];
    for (let ahead = 1; next >= 0 && ahead <= FOLLOWERS_LOADED; ahead++) {
      if (plan.set.cues[next + ahead]?.follow === undefined) break;
      wanted.push(next + ahead);
    }
    for (const [index, cue] of loaded) if (!wanted.includes(index) && loaded.delete(index)) cue.drop();
    for (const index of wanted) if (plan.cues[index] && !loaded.has(index)) this.load(index);
    this.emit('change');
  }

  private start(cue: LiveCue): void {
    const { crossfade = 0, overlap } = cue.opened.cue;
    const isHeard = [...this.sounding].some(({ step }) => step !== 'played') && this.playing !== undefined;
    cue.start(isHeard ? crossfade : 0, this.level);
    for (const last of this.sounding) if (!overlap || last.step === 'played') last.fadeOut(crossfade);
    this.loaded.delete(cue.index);
    this.sounding.add(cue);
    this.playing = cue;
    this.awaitFollower();
    this.emit('start', cue);
  }

  private recall({ snapshot: name, morph }: SnapshotCue): void {
    this.awaitFollower();
    try {
      if (!this.playing) throw new InputError('no piece is playing.');
      this.act({ kind: 'recall', name, morph });
    } catch (error) {
      this.emit('fault', `The snapshot ${quoted(name)} was not recalled: ${complaintOf(error)}`);
    }
  }

  /** Once a cue has begun. */
  private awaitFollower(): void {
    const { follow } = this.plan.set.cues.at(this.standby) ?? {};
    this.fired = undefined;
    this.leader = this.playing;
    if (typeof follow === 'number') this.after(follow, () => this.go());
    else if (follow === 'end' && this.playing?.step === 'played') this.after(0, () => this.go());
  }

  /** A cue whose take or input will not open is tried without the one, the other, and both. */
  private load(index: number, attempt = 0): void {
    const { shelf, input, cues } = this.plan;
    const take = attempt % 2 === 0 ? this.take?.pathFor(index) : undefined;
    const cue = new LiveCue(this.engine, index, cues[index] as OpenCue, {
      shelf,
      take,
      input: attempt < 2 ? input : undefined,
    });
    this.loaded.set(index, cue);
    cue.on('step', (step) => this.follow(cue, step));
    const written = cue.over.then(
      (take) => take && this.take?.add(take),
      (error) => this.retry(cue, attempt, error),
    );
    this.writing.push(written.then(() => this.sounding.delete(cue)));
  }

  private follow(cue: LiveCue, step: CueStep): void {
    const { take } = cue.plan;
    if (step === 'ready') cue.live?.on('fault', (message) => this.emit('fault', message));
    if (step === 'begun' && take !== undefined) {
      try {
        this.take?.begin(cue.opened.cue, take, cue.begunAt ?? 0);
      } catch (error) {
        this.emit('fault', `The list of the take's cues could not be written. ${complaintOf(error)}`);
      }
    }
    if (step === 'played' && cue === this.leader && this.plan.set.cues[this.standby]?.follow === 'end') this.go();
    else this.settle();
  }

  /** After the last attempt, it is not loaded again until something changes. */
  private retry(cue: LiveCue, attempt: number, error: unknown): void {
    if (!this.running || this.loaded.get(cue.index) !== cue) return;
    if (attempt === 0) this.emit('fault', complaintOf(located(cueLabel(cue.opened.cue, cue.index), error)));
    if (attempt < 3) return this.load(cue.index, attempt + 1);
    this.loaded.delete(cue.index);
    if (this.fired?.index === cue.index) [this.standby, this.fired] = [cue.index, undefined];
    this.emit('change');
  }
}
