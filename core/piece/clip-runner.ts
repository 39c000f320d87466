/** The one place where a clip is started: for a render, plain playing, the stage or a picture. */

import { within } from '../base/input-error';
import { withSetting, type ParameterTable, type SettingsOf } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import { sortByOnset } from '../events/event-ranges';
import { streamOf, type EventStream } from '../events/event-stream';
import type { PathPoint, SoundEvent } from '../events/sound-event';
import type { Steer } from '../events/steer';
import type { ControlChange, Generator, GeneratorContext, GeneratorDefinition, Insight } from '../generators/generator';
import { findGenerator } from '../generators/registry';
import type { Heard, Hearing, ListeningSettings, ListeningWish } from '../sounds/listening/hearing';
import { laneChanges } from './lane-changes';
import type { Track } from './mix/mix';
import { transposed, transpositionOf, type Transposition } from './mix/turning';
import { packedForm } from './packed-clip';
import { clipLabel, type Clip } from './piece';
import { limitsCheck } from './piece-limits';
import { recordingEvents } from './recording/recording-events';
import { soundClipEvents } from './sound-clip';

/** In the content's time. A value is valid for its parameter. */
export type ClipChange = ControlChange | { time: Seconds; trigger: string };

/** An ear that is elsewhere, such as on the thread of a live input. */
export interface RemoteEar {
  /** The next thing that it has heard, which stays first until it is taken. */
  readonly first: Heard | undefined;
  take(): void;
  adjust(settings: ListeningSettings): void;
  close(): void;
}

export interface RunSetup extends Pick<GeneratorContext, 'sounds' | 'performed' | 'attended'> {
  /** Those that are known beforehand, in time order. */
  changes?: readonly ClipChange[];
  /** The track that it is heard on, whose transposition is added to its own. */
  track?: Track;
  /** In place of those two. */
  transposition?: Transposition;
  /** Without it, a generator that listens does so by itself, to its recording. */
  listen?(wish: ListeningWish): RemoteEar | undefined;
}

/** Turns the content's events into those that are heard. */
export interface ClipPlacer {
  /** In the content's time: nothing that begins from then on is heard. */
  cut: Seconds;
  place(source: SoundEvent): SoundEvent | undefined;
  /** A new path for the source, as one for the event that was placed. */
  steer(source: SoundEvent, path: readonly PathPoint[]): readonly PathPoint[];
}

const UNPLACED: ClipPlacer = { cut: Infinity, place: (source) => source, steer: (_, path) => path };

/** It takes times in the content's own time, and gives events as its placer leaves them. */
export class ClipRunner implements EventStream {
  /** How many events the content has made, heard or not. */
  count = 0;
  /** How far it has been asked to run. */
  reached: Seconds = 0;
  readonly definition: GeneratorDefinition | undefined;
  private readonly generator: Generator | undefined;
  private readonly content: EventStream;
  private readonly ear: RemoteEar | undefined;
  private readonly checkLimits: ((event: SoundEvent) => void) | undefined;
  /** For each event of the generator's that has a path, the one that was given out. */
  private readonly given = new WeakMap<SoundEvent, [source: SoundEvent, placed: SoundEvent]>();
  private readonly transposition: Transposition | undefined;
  private changes: readonly ClipChange[] = [];
  private settings: SettingsOf<ParameterTable> = {};
  private delivered = 0;
  private wasCut = false;

  constructor(
    private readonly clip: Clip,
    setup: RunSetup,
    private readonly placer = UNPLACED,
  ) {
    const { sounds, performed, attended } = setup;
    const transposition = setup.transposition ?? transpositionOf(clip, setup.track);
    // A performance may go on for ever, and fixed events take their memory already.
    if (!performed && (clip.kind === 'generator' || clip.kind === 'sound'))
      this.checkLimits = limitsCheck(clipLabel(clip), sounds);
    if (clip.kind === 'sound') {
      this.content = soundClipEvents(clip, sounds, transposition);
      return;
    }
    this.transposition = transposition;
    if (clip.kind !== 'generator') {
      this.content =
        packedForm(clip)?.stream() ?? streamOf(clip.kind === 'events' ? clip.events : recordingEvents(clip));
      return;
    }
    this.definition = findGenerator(clip.generator);
    const drawn = laneChanges(clip);
    this.settings = drawn.settings as SettingsOf<ParameterTable>;
    this.changes = sortByOnset([...drawn.changes, ...(setup.changes ?? [])]);
    const wish = this.definition.listening?.(this.settings);
    this.ear = wish && setup.listen?.(wish);
    const context = {
      seed: clip.seed,
      sounds,
      performed,
      attended,
      hearing: this.ear && this.hearingThrough(this.ear),
    };
    try {
      this.content = this.generator = this.definition.start(this.settings, context);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get finished(): boolean {
    return this.wasCut || this.content.finished;
  }

  /** It stops short once `count` is `mostCount`, so that a step against the clock can be bounded. */
  next(until: Seconds, mostCount = Infinity): SoundEvent | undefined {
    const { content, placer } = this;
    const due = Math.min(until, placer.cut);
    while (this.delivered < this.changes.length && this.changes[this.delivered].time < due) {
      const change = this.changes[this.delivered++];
      const name = 'address' in change ? change.address : change.trigger;
      within(`${clipLabel(this.clip)}: ${name} at ${+change.time.toFixed(3)} s`, () => this.deliver(change));
    }

    while (this.count < mostCount) {
      const made = content.next(due);
      if (!made) break;
      const factor = this.transposition?.(made.time) ?? 1;
      const source = factor === 1 ? made : transposed(made, factor);
      this.count++;
      this.checkLimits?.(source);
      const event = placer.place(source);
      if (event && source.path && this.generator?.takeSteers) this.given.set(made, [source, event]);
      if (event) return event;
    }
    this.reached = Math.max(this.reached, due);
    this.wasCut = due === placer.cut && this.count < mostCount;
    return undefined;
  }

  /** True if a change that is known beforehand could steer an event. */
  get maySteer(): boolean {
    return this.changes.length > 0 && this.generator?.takeSteers !== undefined;
  }

  /**
   * A performer's change, no earlier than `reached`, which takes its parameter out of its lane. If the generator refuses
   * it, this throws, and the clip goes on without it.
   */
  change(change: ClipChange): void {
    this.deliver(change);
    if (!('address' in change) || this.delivered === this.changes.length) return;
    this.changes = this.changes
      .slice(this.delivered)
      .filter((later) => !('address' in later) || later.address !== change.address);
    this.delivered = 0;
  }

  private deliver(change: ClipChange): void {
    if ('trigger' in change) return this.generator?.trigger?.(change.time, change.trigger);
    if (!this.generator) return;
    this.generator.control(change);
    this.settings = withSetting(this.settings, change.address, change.value);
    const wish = this.ear && this.definition?.listening?.(this.settings);
    if (wish) this.ear?.adjust(wish.settings);
  }

  /** New paths for events that `next` has given, since the last call. */
  takeSteers(): Steer[] {
    return (this.generator?.takeSteers?.() ?? []).flatMap(({ event: made, path }) => {
      const given = this.given.get(made);
      return given ? { event: given[1], path: this.placer.steer(given[0], path) } : [];
    });
  }

  insight(): Insight | undefined {
    return this.generator?.insight?.();
  }

  close(): void {
    this.ear?.close();
  }

  /** What comes late is heard now. */
  private hearingThrough(ear: RemoteEar): Hearing {
    return {
      next: (until) => {
        const heard = ear.first;
        const time = Math.max(heard?.time ?? Infinity, this.reached);
        if (!heard || time >= until) return undefined;
        ear.take();
        return { ...heard, time };
      },
    };
  }
}
