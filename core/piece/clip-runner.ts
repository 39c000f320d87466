/** The one place where a clip is started: for a render, plain playing, the stage or a picture. */

import { withSetting, type ParameterTable, type SettingsOf } from '../base/parameters/parameters';
import type { Seconds } from '../base/units';
import { streamOf, type EventStream } from '../events/event-stream';
import type { SoundEvent } from '../events/sound-event';
import type { Steer } from '../events/steer';
import type { ControlChange, Generator, GeneratorContext, GeneratorDefinition, Insight } from '../generators/generator';
import { findGenerator } from '../generators/registry';
import type { Heard, Hearing, ListeningSettings, ListeningWish } from '../sounds/listening/hearing';
import { packedForm } from './packed-clip';
import { clipLabel, type Clip } from './piece';
import { limitsCheck } from './piece-limits';
import { recordingEvents } from './recording/recording-events';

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
  /** Without it, a generator that listens does so by itself, to its recording. */
  listen?(wish: ListeningWish): RemoteEar | undefined;
}

/** Turns the content's events into those that are heard. */
export interface ClipPlacer {
  /** In the content's time: what is heard lies between these. */
  begin: Seconds;
  cut: Seconds;
  place(source: SoundEvent): SoundEvent | undefined;
}

const UNPLACED: ClipPlacer = { begin: 0, cut: Infinity, place: (source) => source };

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
  private readonly given = new WeakMap<SoundEvent, SoundEvent>();
  private settings: SettingsOf<ParameterTable> = {};
  private delivered = 0;
  private wasCut = false;

  constructor(
    clip: Clip,
    private readonly setup: RunSetup,
    private readonly placer = UNPLACED,
  ) {
    if (clip.kind !== 'generator') {
      this.content =
        packedForm(clip)?.stream() ?? streamOf(clip.kind === 'events' ? clip.events : recordingEvents(clip));
      return;
    }
    const { sounds, performed, attended } = setup;
    this.definition = findGenerator(clip.generator);
    this.settings = clip.settings as SettingsOf<ParameterTable>;
    // A performance may go on for ever, and fixed events take their memory already.
    if (!performed) this.checkLimits = limitsCheck(clipLabel(clip), sounds);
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
    const { changes } = this.setup;
    while (changes && changes[this.delivered]?.time < due) this.change(changes[this.delivered++]);

    while (this.count < mostCount) {
      const source = content.next(due);
      if (!source) break;
      this.count++;
      this.checkLimits?.(source);
      const event = placer.place(source);
      if (event && source.path && this.generator?.takeSteers) this.given.set(source, event);
      if (event) return event;
    }
    this.reached = Math.max(this.reached, due);
    this.wasCut = due === placer.cut && this.count < mostCount;
    return undefined;
  }

  /** Its time is no earlier than `reached`. If the generator refuses it, this throws, and the clip goes on without it. */
  change(change: ClipChange): void {
    if ('trigger' in change) return this.generator?.trigger?.(change.time, change.trigger);
    if (!this.generator) return;
    this.generator.control(change);
    this.settings = withSetting(this.settings, change.address, change.value);
    const wish = this.ear && this.definition?.listening?.(this.settings);
    if (wish) this.ear?.adjust(wish.settings);
  }

  /** New paths for events that `next` has given, since the last call. */
  takeSteers(): Steer[] {
    return (this.generator?.takeSteers?.() ?? []).flatMap(({ event: source, path }) => {
      const event = this.given.get(source);
      const trimmed = Math.max(0, this.placer.begin - source.time);
      const left = trimmed > 0 ? path.map((point) => ({ ...point, time: Math.max(0, point.time - trimmed) })) : path;
      return event ? { event, path: left } : [];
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
