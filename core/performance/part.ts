import { HAND_GLIDE, laneValue, type Lane } from '../base/parameters/lanes';
import type { ParameterValue } from '../base/parameters/parameters';
import type { Gain, Seconds } from '../base/units';
import { ramp } from '../events/contour';
import { excerpt } from '../events/excerpt';
import { withLevels } from '../events/reshape';
import { eventDuration, type PathPoint, type SoundEvent } from '../events/sound-event';
import { redirect } from '../events/steer';
import { ClipRunner, type ClipPlacer, type RemoteEar, type RunSetup } from '../piece/clip-runner';
import type { Clip } from '../piece/piece';
import type { ListeningWish } from '../sounds/listening/hearing';
import { LEAD, spliced } from './gestures';
import { PartShape, type Entry } from './part-shape';
import { PlayingRecord, type Playing } from './playing';
import { levelsFrom, pathFrom, type Reshaping } from './reshaping';

/** Takes what is performed. Times are the performance's, and `event` is always one that was given to `play`. */
export interface EventSink {
  /** These belong together: if one has to wait for its sound, they all do. */
  play(clip: string, events: SoundEvent[]): void;
  steer(event: SoundEvent, path: readonly PathPoint[]): void;
  reshape(event: SoundEvent, change: Reshaping): void;
  /** It fades out from `time`, or never begins. */
  cut(event: SoundEvent, time: Seconds, fade: Seconds): void;
}

export interface PartSetup extends Pick<RunSetup, 'sounds' | 'attended'> {
  sink: EventSink;
  /** How early the events of a clip that has no generator are given. */
  ahead: Seconds;
  /** The most events that one part makes in one step. The rest come late. */
  budget: number;
  /** Whether this step has time for another budget of the events that a trim hides. Without it, it always has. */
  hasTime?(): boolean;
  /** Told of each part that has been heard, once it is over. */
  keep?(playing: Playing): void;
  /** `origin` is when the clip's own time is 0. Without this, generators listen by themselves. */
  listen?(wish: ListeningWish, origin: Seconds): RemoteEar;
}

/** An event that has not died yet. */
interface Made {
  /** As the content has it, with its own copy of the path once that has been steered. */
  source: SoundEvent;
  steered?: PathPoint[];
  /** From the part's start. */
  end: Seconds;
  /** What the sink has, if anything, and how much of the beginning had gone by when it was given. */
  given?: SoundEvent;
  missed: Seconds;
}

/** One playing of a clip, which keeps its runner just ahead of a performance's clock. */
export class Part {
  readonly runner: ClipRunner;
  /** It launches no more events. */
  finished = false;
  private readonly shape: PartShape;
  private readonly record: PlayingRecord | undefined;
  /** Where in the content it was let go, if it had more to launch. */
  private launchEnd: Seconds | undefined;
  private made: Made[] = [];
  private readonly steerable = new WeakMap<SoundEvent, Made>();
  private lastEnd: Seconds = 0;
  private keptCount = 0;
  private isOpen = false;
  private isReady = false;
  /** The gain with which it is being faded out. */
  private fall: Lane | undefined;
  private readonly stale = { path: false, levels: false };

  constructor(
    readonly clip: Clip,
    readonly entry: Entry,
    private readonly setup: PartSetup,
  ) {
    const { sounds, attended } = setup;
    const listen: RunSetup['listen'] = (wish) => setup.listen?.(wish, entry.start - clip.offset);
    const shape = (this.shape = new PartShape(clip, entry, sounds));
    this.record = setup.keep && new PlayingRecord(clip, entry);
    const placer: ClipPlacer = {
      get cut() {
        return shape.cut;
      },
      place: (source) => this.keep(source),
      steer: (source, path) => this.steer(source, path),
    };
    const transposition = (time: Seconds): number => shape.transposition(time);
    this.runner = new ClipRunner(clip, { sounds, attended, performed: true, listen, transposition }, placer);
  }

  /** Nothing of it sounds, or will. */
  isOver(now: Seconds): boolean {
    return this.finished && this.entry.start + this.lastEnd <= now;
  }

  /** Runs through what the clip's trim hides, for as long as there is time. True once it can begin. */
  prepare(): boolean {
    const { runner, clip, setup } = this;
    while (!this.isReady && !this.finished && clip.offset > 0) {
      const mostCount = runner.count + setup.budget;
      while (runner.next(clip.offset, mostCount));
      if (runner.count < mostCount) break;
      if (setup.hasTime?.() === false) return false;
    }
    return (this.isReady = true);
  }

  /** Before any of its events has been given. */
  moveTo(start: Seconds): void {
    this.entry.start = start;
    this.shape.renew();
  }

  /** A part that is not `heard` runs on in silence, and joins its sounds in the middle once it is. */
  advance(now: Seconds, until: Seconds, heard: boolean): void {
    const { clip, entry, runner } = this;
    const { sink, ahead, budget } = this.setup;
    if (!this.prepare()) return;
    this.reshape(now);
    const events = heard && !this.isOpen ? this.open(now) : [];
    if (!this.finished) {
      const lead = runner.definition ? (runner.definition.lead ?? 0) : ahead;
      const last = this.fall?.at(-1)?.time ?? Infinity;
      const due = clip.offset + Math.max(0, Math.min(until + lead, last) - entry.start);
      const mostCount = runner.count + budget;
      for (let event; (event = runner.next(due, mostCount));) if (this.isOpen) events.push(event);
      if (events.length > 0) sink.play(clip.id, events.splice(0));
      // Each passes through `steer`, which knows what the sink has.
      runner.takeSteers();
      if (runner.finished || until >= last) this.close();
    }
    if (events.length > 0) sink.play(clip.id, events);
    if (this.made.length > 2 * this.keptCount) this.keptCount = this.living(now).length;
  }

  /** It throws if the generator refuses the change, and then goes on without it. */
  change(what: { address: string; value: ParameterValue } | { trigger: string }): void {
    const change = { time: this.runner.reached, ...what };
    this.runner.change(change);
    this.record?.change(change);
  }

  /** For a parameter of the clip that is not a setting. The points are in the performance's time. */
  follow(address: string, points: Lane): void {
    this.shape.follow(address, points);
    this.record?.follow(address, points);
    if (address === 'gain') this.stale.levels = true;
    else if (address !== 'transpose') this.stale.path = true;
  }

  stop(now: Seconds, fade: Seconds): void {
    if (fade > HAND_GLIDE) {
      const time = now + LEAD;
      const end = Math.min(time + fade, this.fall?.at(-1)?.time ?? Infinity);
      if (end <= time) return;
      const value = this.fall ? laneValue(this.fall, time) : 1;
      this.fall = spliced(
        this.fall,
        [
          { time, value },
          { time: end, value: 0 },
        ],
        now,
      );
      this.record?.fade(time, end, 'down');
      this.stale.levels = true;
      return;
    }
    for (const { given } of this.living(now)) if (given) this.setup.sink.cut(given, now, HAND_GLIDE);
    this.abandon(now, HAND_GLIDE);
  }

  /** What sounds plays out. */
  close(): void {
    const { runner } = this;
    if (this.finished) return;
    this.finished = true;
    if (!runner.finished) this.launchEnd = runner.reached;
    runner.close();
  }

  /** For a part whose sounds have been silenced. */
  abandon(now: Seconds, fade: Seconds): void {
    this.close();
    if (!this.isOver(now)) this.record?.fade(now, now + fade, 'down');
    this.report();
    this.made = [];
    this.lastEnd = -Infinity;
  }

  /** When it is over, or the performance is. */
  report(): void {
    const { record, lastEnd, launchEnd } = this;
    if (record && this.isOpen && lastEnd > 0) this.setup.keep?.(record.finish(lastEnd, launchEnd));
  }

  private living(now: Seconds): Made[] {
    return (this.made = this.made.filter(({ end }) => this.entry.start + end > now));
  }

  private keep(source: SoundEvent): SoundEvent | undefined {
    const made: Made = { source, end: 0, missed: 0 };
    const event = this.heard(made);
    if (!event) return undefined;
    if (this.isOpen) made.given = event;
    this.record?.see(source);
    if (source.path) this.steerable.set(source, made);
    this.made.push(made);
    return event;
  }

  private steer(source: SoundEvent, given: readonly PathPoint[]): readonly PathPoint[] {
    const made = this.steerable.get(source);
    if (!made) return given;
    redirect((made.steered ??= [...(source.path ?? [])]), given);
    const { missed } = made;
    const placed = this.shape.steer(source, given);
    const path = missed > 0 ? placed.map((point) => ({ ...point, time: Math.max(0, point.time - missed) })) : placed;
    if (made.given) this.setup.sink.steer(made.given, path);
    return path;
  }

  /** As things stand. It notes when the event ends. */
  private heard(made: Made): SoundEvent | undefined {
    const { fall, setup } = this;
    const { source, steered, missed } = made;
    let event = this.shape.place(steered ? { ...source, path: [...steered] } : source);
    if (!event) return undefined;
    const length = setup.sounds.duration(event.sound);
    const whole = eventDuration(event, length);
    if (missed > 0) {
      if (missed >= whole) return undefined;
      const fades = [ramp(missed, missed + HAND_GLIDE, 'up')];
      event = { ...excerpt(event, length, { from: missed, to: whole, fades }), time: event.time + missed };
    }
    const { time } = event;
    if (fall) {
      const last = fall[fall.length - 1].time;
      const kept = Math.min(whole - missed, last - time);
      const corners = fall.map((point) => point.time - time).filter((after) => after > 0 && after < kept);
      const levelAt = (after: Seconds): Gain =>
        time + after >= last - 1e-9 ? 0 : (laneValue(fall, time + after) as Gain);
      event = withLevels(event, kept > 0 ? kept : whole - missed, corners, levelAt);
    }
    made.end = time - this.entry.start + eventDuration(event, length);
    this.lastEnd = Math.max(this.lastEnd, made.end);
    return event;
  }

  private open(now: Seconds): SoundEvent[] {
    this.isOpen = true;
    if (now > this.entry.start && this.lastEnd > 0) this.record?.fade(now, now + HAND_GLIDE, 'up');
    return this.living(now).flatMap((made) => {
      made.missed = Math.max(0, now - (this.heard(made)?.time ?? now));
      return (made.given = this.heard(made)) ?? [];
    });
  }

  private reshape(now: Seconds): void {
    const { stale } = this;
    if (!stale.path && !stale.levels) return;
    for (const made of this.living(now)) {
      const event = made.given && this.heard(made);
      if (!made.given || !event) continue;
      const from = Math.max(0, now - event.time);
      this.setup.sink.reshape(made.given, {
        path: stale.path ? pathFrom(event, from) : undefined,
        levels: stale.levels ? levelsFrom(event, from) : undefined,
      });
    }
    stale.path = stale.levels = false;
  }
}
