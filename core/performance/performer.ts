import { complaintOf } from '../base/input-error';
import { withLane } from '../base/parameters/lanes';
import { settingAt, withSetting, type ParameterValue } from '../base/parameters/parameters';
import { SEED_RANGE } from '../base/random/random';
import type { Seconds } from '../base/units';
import type { Insight } from '../generators/generator';
import type { Mix } from '../piece/mix/mix';
import { SETTINGS_PREFIX } from '../piece/mix/tables';
import { clipLabel, type Clip, type GeneratorClip, type Piece } from '../piece/piece';
import { audibleClips } from '../piece/piece-events';
import { withSnapshot } from '../piece/snapshots';
import type { TimeRange } from '../piece/tour';
import { PANIC_FADE, type StageAction } from './actions';
import { withControl } from './check-action';
import { SOLO, parameterKey, type Gesture } from './gestures';
import { Part, type PartSetup } from './part';
import type { Entry } from './part-shape';
import { PlayedMix } from './played-mix';
import { PlayedValues } from './played-values';
import { applyInTurn, asSet, isOfSetting, settingTarget, type SetAction } from './settings';
import { restOf } from './staging';
import type { TakeEntry } from './take';
import { positionAt, regionOf, timeOf, type Jump, type TransportState } from './transport';

/** A clip of the timeline is got ready this long before it starts. */
const PREPARATION: Seconds = 2;
/** With more fired clips than this still launching, the oldest is let go. */
const MOST_FIRED = 256;

export interface PerformerSetup extends PartSetup {
  /** Where on the timeline it begins. */
  from?: Seconds;
  /** When everything is cut off. */
  end: Seconds;
  /** The mix has taken a gesture, or else the timeline has jumped. Its lanes are in the performance's time. */
  remix?(mix: Mix, gesture?: Gesture): void;
  /** What a take needs, besides what the sink is given. */
  note?(entry: TakeEntry): void;
  /** A clip has failed or has refused a change. The rest play on. */
  fault(message: string): void;
}

/** Plays a piece's clips step by step, under a performer's actions. It is the same on stage and in a rehearsal offline. */
export class Performer {
  /** With the settings as they are now. */
  private readonly clips: Map<string, Clip>;
  private readonly values: PlayedValues;
  private readonly played: PlayedMix;
  private readonly timeline: readonly Clip[];
  /** The timeline's clips that have yet to begin, the next one last. */
  private waiting: Clip[] = [];
  private parts: Part[] = [];
  private readonly fired = new WeakSet<Part>();
  private firings = 0;
  private now: Seconds = 0;
  /** The parts that the timeline waits for, while they run through what lies before the place that it has gone to. */
  private locating: Part[] | undefined;
  /** Where the timeline was paused, or stopped by a panic. */
  private held: Seconds | undefined;
  private loop: TimeRange | undefined;
  /** Gestures that have yet to be carried out in full: those on settings, mutes and solos. */
  private readonly pending = new Map<string, Gesture>();

  constructor(
    private readonly piece: Piece,
    private readonly setup: PerformerSetup,
  ) {
    this.clips = new Map(piece.clips.map((clip) => [clip.id, clip]));
    this.values = new PlayedValues(piece);
    this.played = new PlayedMix(piece, this.values);
    const running = setup.attended ? piece.clips.filter(({ muted }) => !muted) : audibleClips(piece);
    this.timeline = running.sort((a, b) => a.start - b.start);
    this.locate(setup.from ?? 0);
  }

  /** No more events will come, unless the performer acts. */
  get finished(): boolean {
    const isSpent = (part: Part): boolean => part.finished || !this.isHeard(part);
    const loops = this.held === undefined && this.transport.position < (this.loop?.to ?? -1);
    const isPaused = this.held !== undefined && this.values.jump.paused;
    const comes = this.waiting.some(({ track }) => this.played.isOpen(track));
    return !comes && !loops && !isPaused && !this.locating && this.parts.every(isSpent);
  }

  /** True while something has to be followed in short steps. */
  get morphing(): boolean {
    return this.pending.size > 0;
  }

  get transport(): TransportState {
    const { held, loop } = this;
    return { position: held ?? positionAt(this.values.jump, this.now), paused: held !== undefined, loop };
  }

  /** It takes effect where the last `advance` got to. The fader, and the silence of a panic, are the caller's. */
  act(action: StageAction): void {
    try {
      this.carryOut(action);
    } catch (error) {
      this.setup.fault(complaintOf(error));
    }
  }

  /** True once the timeline can run. Until then it stands at the place that it has gone to. */
  prepare(): boolean {
    const { locating, now } = this;
    if (!locating) return true;
    if (locating.filter((part) => this.attempt(part, () => part.prepare()) === false).length > 0) {
      if (!this.values.jump.paused) this.jump({ ...this.values.jump, paused: true });
      return false;
    }
    this.locating = undefined;
    if (!this.values.jump.paused) return true;
    this.jump({ time: now, from: this.values.jump.from });
    for (const part of locating) part.moveTo(now);
    return true;
  }

  advance(until: Seconds): void {
    for (let turn; this.prepare() && (turn = this.loopEnd()) < until;) {
      this.step(turn);
      this.seek((this.loop as TimeRange).from);
    }
    this.step(until);
  }

  /** The ids of the clips that have begun and are not over, on open tracks or not. */
  get playing(): string[] {
    const { parts, now } = this;
    return [
      ...new Set(parts.filter((part) => part.entry.start <= now && !part.isOver(now)).map(({ clip }) => clip.id)),
    ];
  }

  /** At the end of the performance. What sounds plays out. */
  close(): void {
    for (const part of this.parts.splice(0)) {
      part.close();
      part.report();
    }
  }

  /** By clip. Of a clip that plays several times over, the latest. */
  insights(): Record<string, Insight> {
    const begun = this.parts.filter(({ entry, finished }) => entry.start <= this.now && !finished);
    const latest = new Map(begun.map((part) => [part.clip.id, part]));
    const found = [...latest].map(([id, part]) => [id, this.insightOf(part)] as const);
    return Object.fromEntries(found.filter((pair): pair is [string, Insight] => pair[1] !== undefined));
  }

  private insightOf(part: Part): Insight | undefined {
    try {
      return part.runner.insight();
    } catch (error) {
      return void this.blame(part.clip, error);
    }
  }

  private carryOut(action: StageAction): void {
    const { values, now, parts, piece, setup } = this;
    switch (action.kind) {
      case 'set':
        return this.setByHand(action);
      case 'mix':
        return isOfSetting(action) ? this.setByHand(asSet(action)) : this.take(values.move(action, action.value, now));
      case 'trigger':
        return void this.withParts(action.clip, (part) => part.change({ trigger: action.name }));
      case 'fire':
        return this.fire(action);
      case 'release':
        for (const part of parts) if (part.entry.key === action.key) part.close();
        return;
      case 'stop-clip':
        for (const part of parts) {
          if (part.clip.id === action.clip && part.entry.start <= now) part.stop(now, action.fade ?? 0);
        }
        return;
      case 'restart':
        for (const part of this.timelineParts()) part.close();
        return this.locate(setup.from ?? 0);
      case 'seek':
        return this.seek(timeOf(action.to, piece.markers), this.held !== undefined && values.jump.paused);
      case 'pause':
        return this.seek(this.transport.position, true);
      case 'resume':
        return this.held === undefined ? undefined : this.locate(this.held);
      case 'loop':
        this.loop = action.region === undefined ? undefined : regionOf(action.region, piece.markers);
        return;
      case 'snapshot':
        values.snapshots = withSnapshot(values.snapshots, { ...action, values: action.values ?? values.present(now) });
        return;
      case 'recall':
        return values.recall(action, now, setup.fault).forEach((gesture) => this.take(gesture));
      case 'panic':
        this.hold(this.transport.position);
        for (const part of parts) part.abandon(now, PANIC_FADE);
    }
  }

  private step(until: Seconds): void {
    const { waiting, locating, now } = this;
    if (this.pending.size > 0) this.followPending();
    const { time, from } = this.values.jump;
    while (!locating && waiting.length > 0 && time + waiting[waiting.length - 1].start - from < until + PREPARATION) {
      const [{ id, start }] = waiting.splice(-1);
      this.begin(this.clips.get(id) as Clip, { start: time + (start - from), gain: 1, rate: 1 });
    }
    for (const part of this.parts) {
      if (!locating?.includes(part)) this.attempt(part, () => part.advance(now, until, this.isHeard(part)));
    }
    this.now = until;
    const over = this.parts.filter((part) => part.isOver(until));
    for (const part of over) part.report();
    if (over.length > 0) this.parts = this.parts.filter((part) => !part.isOver(until));
  }

  private isHeard(part: Part): boolean {
    return this.fired.has(part) || this.played.isOpen(part.clip.track);
  }

  private timelineParts(): Part[] {
    return this.parts.filter((part) => !this.fired.has(part));
  }

  /** When the timeline will come to the end of the loop, if it will. */
  private loopEnd(): Seconds {
    const { loop, held, now } = this;
    const { time, from } = this.values.jump;
    const end = loop && held === undefined ? time + (loop.to - from) : Infinity;
    return end >= now && end < this.setup.end ? end : Infinity;
  }

  private seek(to: Seconds, paused = false): void {
    for (const part of this.timelineParts()) part.stop(this.now, 0);
    if (!paused) return this.locate(to);
    this.hold(to);
    this.jump({ time: this.now, from: to, paused });
  }

  private hold(position: Seconds): void {
    this.held = position;
    this.waiting = [];
    this.locating = undefined;
  }

  private locate(from: Seconds): void {
    const { now, timeline } = this;
    this.held = undefined;
    this.jump({ time: now, from });
    this.waiting = timeline.filter(({ start }) => start > from && now + start - from < this.setup.end).reverse();
    this.locating = timeline.flatMap(({ id, start }) => {
      const rest = start <= from ? restOf(this.clips.get(id) as Clip, from) : undefined;
      return (rest && this.begin(rest, { start: now, gain: 1, rate: 1 })) ?? [];
    });
  }

  private jump(jump: Jump): void {
    this.values.jump = jump;
    this.played.follow(jump);
    this.setup.note?.({ kind: 'restart', ...jump });
    this.setup.remix?.(this.played.mix);
    this.gate();
  }

  private take(gesture: Gesture): void {
    const { owner, address, points } = gesture;
    if (isOfSetting(gesture) || address === SOLO || address === 'muted') {
      this.pending.set(parameterKey(gesture), gesture);
    } else if (owner.kind !== 'clip') this.lay(gesture);
    else for (const part of this.parts) if (part.clip.id === owner.clip) part.follow(address, points);
  }

  private lay(gesture: Gesture): void {
    this.played.lay(gesture);
    this.setup.note?.({ kind: 'gesture', ...gesture });
    this.setup.remix?.(this.played.mix, gesture);
  }

  private gate(): void {
    for (const gesture of this.played.gate(this.now)) this.lay(gesture);
  }

  /** A generator may refuse a value on the way, until another of its settings has moved too. */
  private followPending(): void {
    const { pending, values, now } = this;
    const all = [...pending.values()];
    if (!all.every(isOfSetting)) this.gate();
    const isLast = ({ points }: Gesture): boolean => points[points.length - 1].time <= now;
    const changes = all.filter(isOfSetting).map((gesture) => ({
      ...asSet({ ...gesture, value: values.at(gesture, now) }),
      isLast: isLast(gesture),
    }));
    const refused = applyInTurn(changes, ({ clip: id, address, value }) => {
      const clip = this.clips.get(id) as GeneratorClip;
      if (settingAt(clip.settings, address) === value && !clip.lanes?.[SETTINGS_PREFIX + address]) return;
      withControl(clip, address, value);
      this.set(id, address, value);
    });
    for (const [{ clip, isLast }, error] of refused) if (isLast) this.blame(this.clips.get(clip) as Clip, error);
    for (const gesture of all) if (isLast(gesture)) pending.delete(parameterKey(gesture));
  }

  private setByHand({ clip, address, value }: SetAction): void {
    const target = settingTarget(clip, address);
    this.pending.delete(parameterKey(target));
    if (this.set(clip, address, value) && this.values.isPlayable(target)) this.values.move(target, value, this.now);
  }

  private set(id: string, address: string, value: ParameterValue): boolean {
    const clip = this.clips.get(id);
    if (clip?.kind !== 'generator') return false;
    const taken = this.withParts(id, (part) => part.change({ address, value }));
    const changed = { ...clip, settings: withSetting(clip.settings, address, value) };
    if (taken) this.clips.set(id, withLane(changed, SETTINGS_PREFIX + address, []));
    return taken;
  }

  /** Each firing is another variation, and the same ones come in every performance. */
  private fire({ clip: id, gain, rate, key }: Extract<StageAction, { kind: 'fire' }>): void {
    const clip = this.clips.get(id);
    if (!clip) return;
    const firing = ++this.firings;
    const varied =
      clip.kind === 'generator' ? { ...clip, seed: ((clip.seed % SEED_RANGE.max) + firing) % SEED_RANGE.max } : clip;
    const part = this.begin(varied, { start: this.now, gain, rate, key });
    if (part) this.fired.add(part);
    const launching = this.parts.filter((each) => !each.finished && this.fired.has(each));
    if (launching.length <= MOST_FIRED) return;
    launching[0].close();
    this.setup.fault(`At most ${MOST_FIRED} fired clips play at once, so the oldest are let go.`);
  }

  private begin(clip: Clip, entry: Omit<Entry, 'end' | 'transpose'>): Part | undefined {
    const { end } = this.setup;
    if (entry.start >= end) return undefined;
    const transpose = (time: Seconds): number => this.played.transposeAt(clip.track, time);
    try {
      const part = new Part(clip, { ...entry, end, transpose }, this.setup);
      for (const gesture of this.values.gestures) {
        const { owner, address, points } = gesture;
        if (owner.kind === 'clip' && owner.clip === clip.id && !isOfSetting(gesture)) part.follow(address, points);
      }
      this.parts.push(part);
      return part;
    } catch (error) {
      return void this.blame(clip, error);
    }
  }

  private attempt<Result>(part: Part, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      part.close();
      return void this.blame(part.clip, error);
    }
  }

  /** False if any refused. */
  private withParts(id: string, change: (part: Part) => void): boolean {
    let taken = true;
    for (const part of this.parts) {
      try {
        if (part.clip.id === id && !part.finished) change(part);
      } catch (error) {
        taken = false;
        this.blame(part.clip, error);
      }
    }
    return taken;
  }

  /** Even a fault of ours must not end a concert. */
  private blame(clip: Clip, error: unknown): void {
    this.setup.fault(`${clipLabel(clip)}: ${complaintOf(error)}`);
  }
}
