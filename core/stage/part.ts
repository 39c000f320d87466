import type { EventStream } from '../events/event-stream';
import type { PathPoint, SoundEvent } from '../events/sound-event';
import type { Generator, GeneratorDefinition, Insight, SoundCatalogue } from '../generators/generator';
import { findGenerator } from '../generators/registry';
import { LIMITS } from '../limits';
import type { Heard, Hearing, ListeningSettings } from '../listening/hearing';
import type { ParameterTable, ParameterValue, Settings, SettingsOf } from '../parameters/parameters';
import { contentEvents } from '../piece/clip-content';
import { clipPlacer, type ClipPlacer } from '../piece/clip-events';
import type { Clip, GeneratorClip } from '../piece/piece';
import { clamp, type Gain, type Seconds } from '../units';

/** Takes what is performed. Times are the performance's. */
export interface Ensemble {
  /** These belong together: if one has to wait for its sound, they all do. */
  play(clip: string, events: SoundEvent[]): void;
  /** `event` is one that was given to `play`. */
  steer(event: SoundEvent, path: readonly PathPoint[]): void;
}

/** An ear that is elsewhere, on another thread. */
export interface RemoteEar {
  /** The next thing that it has heard, which stays first until it is taken. */
  readonly first: Heard | undefined;
  take(): void;
  adjust(settings: ListeningSettings): void;
  close(): void;
}

export interface PartSetup {
  sounds: SoundCatalogue;
  ensemble: Ensemble;
  /** How early the events of a clip that has no generator are given. */
  ahead: Seconds;
  /** The most events that one part makes in one step. The rest come late. */
  budget: number;
  /** `origin` is when the clip's own time is 0. Without this, generators listen by themselves. */
  listen?(clip: GeneratorClip, settings: ListeningSettings, origin: Seconds): RemoteEar;
}

export interface Entry {
  start: Seconds;
  /** When it is cut off, at the latest. */
  end: Seconds;
  gain: Gain;
  rate: number;
  /** What lets it go. */
  key?: number;
}

/** One playing of a clip. */
export class Part {
  private readonly definition: GeneratorDefinition | undefined;
  private readonly generator: Generator | undefined;
  private readonly stream: EventStream;
  private readonly ear: RemoteEar | undefined;
  private readonly placer: ClipPlacer;
  private readonly lead: Seconds;
  /** For each event of the generator's that has a path, the one that is played. */
  private readonly played = new WeakMap<SoundEvent, SoundEvent>();
  /** In the content's time, how far the stream has been run. */
  private reached: Seconds = 0;
  private spent = false;

  constructor(
    readonly clip: Clip,
    readonly entry: Entry,
    private readonly setup: PartSetup,
  ) {
    const { sounds } = setup;
    const seconds = Math.min(entry.end - entry.start, LIMITS.seconds);
    this.placer = clipPlacer({ ...clip, start: 0 }, sounds, { seconds });
    if (clip.kind === 'generator') {
      const settings = clip.settings as SettingsOf<ParameterTable>;
      this.definition = findGenerator(clip.generator);
      const listening = this.definition.listening?.(settings);
      this.ear = listening && setup.listen?.(clip, listening, entry.start - clip.offset);
      const hearing = this.ear && this.hearingThrough(this.ear);
      try {
        this.generator = this.definition.start(settings, { seed: clip.seed, sounds, hearing, performed: true });
      } catch (error) {
        this.ear?.close();
        throw error;
      }
    }
    this.stream = this.generator ?? contentEvents(clip, sounds);
    this.lead = this.definition ? (this.definition.lead ?? 0) : setup.ahead;
  }

  get finished(): boolean {
    return this.spent;
  }

  /** `settings` are the clip's with this change. */
  control(address: string, value: ParameterValue, settings: Settings): void {
    this.generator?.control({ time: this.reached, address, value });
    const listening = this.definition?.listening?.(settings as SettingsOf<ParameterTable>);
    if (listening) this.ear?.adjust(listening);
  }

  trigger(name: string): void {
    this.generator?.trigger?.(this.reached, name);
  }

  insight(): Insight | undefined {
    return this.generator?.insight?.();
  }

  /** Before its start, it runs through what the clip's trim hides. */
  advance(until: Seconds): void {
    const { clip, entry, placer, stream, setup } = this;
    const due = Math.min(clip.offset + Math.max(0, until + this.lead - entry.start), placer.cut);
    const events: SoundEvent[] = [];
    let left = setup.budget;
    for (let source; left > 0 && (source = stream.next(due)); left--) {
      const event = this.place(source);
      if (event) events.push(event);
    }
    this.reached = due;
    if (events.length > 0) setup.ensemble.play(clip.id, events);
    for (const { event, path } of this.generator?.takeSteers?.() ?? []) this.steer(event, path);
    if (stream.finished || (left > 0 && due >= placer.cut)) this.close();
  }

  close(): void {
    this.spent = true;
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

  private place(source: SoundEvent): SoundEvent | undefined {
    const placed = this.placer.place(source);
    if (!placed) return undefined;
    const { start, gain, rate } = this.entry;
    const event = {
      ...placed,
      time: start + placed.time,
      gain: Math.min(placed.gain * gain, LIMITS.gain),
      rate: clamp(placed.rate * rate, LIMITS.minRate, LIMITS.maxRate),
    };
    if (source.path) this.played.set(source, event);
    return event;
  }

  private steer(source: SoundEvent, path: readonly PathPoint[]): void {
    const event = this.played.get(source);
    if (!event) return;
    const trimmed = Math.max(0, this.clip.offset - source.time);
    const left = trimmed > 0 ? path.map((point) => ({ ...point, time: Math.max(0, point.time - trimmed) })) : path;
    this.setup.ensemble.steer(event, left);
  }
}
