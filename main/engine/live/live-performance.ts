import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../core/base/input-error';
import { settingAt, type ParameterValue } from '../../../core/base/parameters/parameters';
import type { Steps } from '../../../core/base/steps';
import { quoted } from '../../../core/base/text/wording';
import type { Gain, Seconds } from '../../../core/base/units';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import type { Insight } from '../../../core/generators/generator';
import type { StageAction } from '../../../core/performance/actions';
import { checkTrigger, withControl } from '../../../core/performance/check-action';
import { applyInTurn, asSet, isOfSetting, settingTarget } from '../../../core/performance/settings';
import { openings, withKnownEnd } from '../../../core/performance/staging';
import { regionOf, timeOf, type TransportState } from '../../../core/performance/transport';
import { clipCredits } from '../../../core/piece/credits';
import { listens } from '../../../core/piece/listeners';
import { isSetPress } from '../../../core/piece/mappings/mapping';
import type { Owner } from '../../../core/piece/mix/owners';
import type { Clip, GeneratorClip, Piece } from '../../../core/piece/piece';
import { withSnapshot } from '../../../core/piece/snapshots';
import { inTurns } from '../../io/threads/turns';
import { sharePiece, type SharedPiece } from '../../material/pieces/shared-piece';
import type { SoundShelf } from '../../material/sounds/sound-shelf';
import type { PerformanceScript } from '../performance/messages';
import { PresentValues, type PresentValue } from '../performance/present-values';
import type { InputChoice } from '../performance/recorder/live-input';
import { openRecorder, type OpenRecorder } from '../performance/recorder/open-recorder';
import type { TakeSummary } from '../performance/recorder/take-writer';
import { STAGE_PLAYER } from '../playback/mixers';
import type { PlayerName } from '../playback/sequencer';
import type { LiveEngine } from './live-engine';
import type { LiveStatus } from './messages';
import { SuppliedSounds } from './supplied-sounds';

export interface PerformancePlan {
  piece: Piece;
  /** Holds every sound that any clip names or could choose, muted clips too. */
  shelf: SoundShelf;
  from?: Seconds;
  /** Where on the piece's timeline it ends. */
  seconds?: Seconds;
  /** It waits for the performer after the piece's end. */
  staysOpen: boolean;
  /** A path from `freeTakePath`. */
  take?: string;
  /** Without it, a generator that listens does so to its `input` recording, in time. */
  input?: InputChoice;
  /** It is a cue of a set, which has supplied its sounds. It stands by until it is started. */
  cue?: PerformanceScript['cue'];
}

interface PerformanceEvents {
  insights: [Record<string, Insight>];
  /** The input's peak, about 30 times a second. */
  input: [Gain];
  /** Of listening or recording. The performance goes on. */
  fault: [message: string];
  /** It has been carried out. */
  action: [StageAction];
  /** What a hand has just changed, or what lanes and morphs have, about 30 times a second. */
  values: [PresentValue[]];
  /** The timeline has been paused, continued or given another loop. Its position is in `transport` all along. */
  transport: [TransportState];
}

function* prepare(
  given: Piece,
  sounds: SoundShelf,
): Steps<{ piece: Piece; shared: SharedPiece; openings: SoundEvent[] }> {
  const clips: Clip[] = [];
  for (const clip of given.clips) yield void clips.push(withKnownEnd(clip, sounds, given.tracks[clip.track]));
  const piece = { ...given, clips };
  return { piece, shared: yield* sharePiece(piece), openings: openings(piece, sounds) };
}

/** A piece being performed on an engine: its actions, its live input and its take. */
export class LivePerformance extends EventEmitter<PerformanceEvents> {
  /** Since its beginning. */
  time: Seconds = 0;
  /** Where on the timeline it is. */
  transport: TransportState;
  /** The ids of the clips that play. */
  sounding: string[] = [];
  /** The master fader. */
  level: Gain = 1;
  /** Settles when it has ended, however that came about, and its take is written. */
  readonly over: Promise<TakeSummary | undefined>;
  private readonly clips: Map<string, Clip>;
  private readonly supplied = new SuppliedSounds();
  private readonly player: PlayerName;
  private readonly values: PresentValues;
  private recorder: OpenRecorder | undefined;
  private finish = (): void => {};
  private running = false;

  /** Throws an InputError if the input will not open, the take cannot be written or the engine has stopped. */
  static async begin(engine: LiveEngine, plan: PerformancePlan): Promise<LivePerformance> {
    const live = new LivePerformance(engine, plan);
    await live.open();
    return live;
  }

  private constructor(
    private readonly engine: LiveEngine,
    private readonly plan: PerformancePlan,
  ) {
    super();
    this.player = plan.cue?.player ?? STAGE_PLAYER;
    this.clips = new Map(plan.piece.clips.map((clip) => [clip.id, clip]));
    this.transport = { position: plan.from ?? 0, paused: false, loop: undefined };
    this.values = new PresentValues(plan.piece, plan.from ?? 0);
    this.over = new Promise<void>((resolve) => (this.finish = resolve)).then(() => this.recorder?.over);
  }

  /** With the changes made so far. */
  get piece(): Piece {
    const { snapshots } = this.values.played;
    return { ...this.plan.piece, clips: [...this.clips.values()], ...(snapshots.length > 0 && { snapshots }) };
  }

  /** With the changes made so far. */
  clip(id: string): Clip | undefined {
    return this.clips.get(id);
  }

  /** As a hand, a morph, a lane or the piece now has it. It throws an InputError for an address that names nothing. */
  value(owner: Owner, address: string): ParameterValue {
    const target = { owner, address };
    if (this.values.played.isPlayable(target) || !isOfSetting(target)) return this.values.at(target);
    const set = asSet({ ...target, value: 0 });
    return settingAt((this.clips.get(set.clip) as GeneratorClip).settings, set.address);
  }

  /** Throws an InputError for an action that cannot be carried out, and then changes nothing. */
  act(action: StageAction): void {
    if (!this.running) return;
    if (action.kind === 'group') return this.engine.moveGroup(action.group, action.level);
    const done = this.checked(action);
    this.engine.direct({ kind: 'act', action: done });
    this.emit('action', done);
    if (done.kind === 'mix') this.emit('values', [{ owner: done.owner, address: done.address, value: done.value }]);
    if (done.kind === 'set') this.emit('values', [{ ...settingTarget(done.clip, done.address), value: done.value }]);
  }

  /** Sends whatever is new on the shelf. It comes before any action that names a new sound. */
  supply(shelf: SoundShelf): void {
    const supplies = this.supplied.news(shelf);
    if (supplies.sounds.length > 0 || supplies.corpora?.length) this.engine.direct({ kind: 'supply', ...supplies });
  }

  /** For sounds that no event will name again, and that have stopped sounding. */
  retire(sounds: SoundId[]): void {
    for (const sound of sounds) this.supplied.forget(sound);
    this.engine.direct({ kind: 'supply', sounds: [], retired: sounds });
  }

  end(): Promise<TakeSummary | undefined> {
    if (this.running) this.engine.stop(STAGE_PLAYER);
    this.leave();
    return this.over;
  }

  private async open(): Promise<void> {
    const { engine, plan } = this;
    const { shelf, from = 0, seconds, staysOpen, take, input, cue } = plan;
    const { panics } = engine;
    const { piece, ...prepared } = await inTurns(prepare(plan.piece, shelf.copy()));
    const script = {
      piece: prepared.shared,
      openings: prepared.openings,
      from,
      staysOpen,
      hasInput: input !== undefined,
      recorded: take !== undefined,
    };
    if (take !== undefined || input || piece.clips.some(listens)) {
      const level = (peak: Gain): void => void this.emit('input', peak);
      this.recorder = await openRecorder({
        piece,
        take,
        input,
        level,
        fault: (message) => this.emit('fault', message),
      });
    }
    // Opening an input takes a while, in which the device may have been changed.
    if (!engine.running) {
      await this.recorder?.abandon();
      throw new InputError('The sound engine has stopped. Choose a device again, and then start the performance.');
    }
    this.running = true;
    engine.on('status', this.follow).on('ended', this.hearEnd).on('crashed', this.leave);
    const length = seconds === undefined ? undefined : seconds - from;
    const supplies = cue ? { sounds: [] } : this.supplied.news(shelf);
    engine.perform({ ...script, ...supplies, seconds: length, cue }, this.recorder?.port);
    if (engine.panics > panics && !cue) this.act({ kind: 'panic' });
  }

  private checked(action: StageAction): StageAction {
    if (isSetPress(action)) throw new InputError('There are no cues, since no set is being performed.');
    if (action.kind === 'level') this.level = action.level;
    const { values } = this;
    const { markers } = this.plan.piece;
    switch (action.kind) {
      case 'mix':
        return isOfSetting(action) ? this.checked(asSet(action)) : { ...action, ...values.move(action, action.value) };
      case 'seek':
        return { ...action, to: timeOf(action.to, markers) };
      case 'loop':
        return action.region === undefined ? action : { ...action, region: regionOf(action.region, markers) };
      case 'snapshot': {
        const snapshot = { ...action, values: action.values ?? values.snapshot() };
        values.played.snapshots = withSnapshot(values.played.snapshots, snapshot);
        return snapshot;
      }
      case 'recall':
        values.recall(action);
    }
    if (!('clip' in action)) return action;
    const clip = this.clips.get(action.clip);
    if (!clip) throw new InputError(`There is no clip ${quoted(action.clip)} in this performance.`);
    if (action.kind === 'trigger') checkTrigger(clip, action.name);
    if (action.kind !== 'set') return action;
    const changed = withControl(clip, action.address, action.value);
    this.clips.set(clip.id, changed);
    const target = settingTarget(clip.id, action.address);
    if (values.played.isPlayable(target)) values.move(target, action.value);
    const credits = this.plan.take !== undefined && typeof action.value === 'object' ? clipCredits(changed) : [];
    if (credits.length > 0) this.recorder?.credit({ clip: clip.id, credits });
    return { ...action, value: settingAt(changed.settings, action.address) };
  }

  private readonly follow = ({ players, insights }: LiveStatus): void => {
    const { time = this.time, transport, clips } = players.find(({ player }) => player === this.player) ?? {};
    this.time = time;
    this.sounding = clips ?? this.sounding;
    if (transport) this.followTransport(transport);
    if (insights) this.emit('insights', insights);
  };

  private followTransport(transport: TransportState): void {
    const { clips, transport: before } = this;
    this.transport = transport;
    if (!isDeepStrictEqual({ ...before, position: 0 }, { ...transport, position: 0 }))
      this.emit('transport', transport);
    const changes = this.values.advance(this.time, transport);
    const morphed = changes.filter((change) => isOfSetting(change) && this.values.played.gestureOn(change));
    applyInTurn(morphed.map(asSet), ({ clip, address, value }) =>
      clips.set(clip, withControl(clips.get(clip) as Clip, address, value)),
    );
    if (changes.length > 0) this.emit('values', changes);
  }

  private readonly hearEnd = (player: PlayerName): void => {
    if (player === this.player) this.leave();
  };

  /** For when the engine has been told to end it, or has gone. */
  readonly leave = (): void => {
    this.running = false;
    this.engine.off('status', this.follow).off('ended', this.hearEnd).off('crashed', this.leave);
    this.finish();
  };
}
