import { LIMITS } from '../base/limits';
import { clamp, type Gain, type Seconds } from '../base/units';
import type { PathPoint, SoundEvent } from '../events/sound-event';
import { clipPlacer } from '../piece/clip-placer';
import { ClipRunner, type ClipPlacer, type RemoteEar, type RunSetup } from '../piece/clip-runner';
import type { Track } from '../piece/mix/mix';
import { startingAt } from '../piece/packed-clip';
import type { Clip } from '../piece/piece';
import type { ListeningWish } from '../sounds/listening/hearing';
import type { SoundCatalogue } from '../sounds/sound-catalogue';

/** Takes what is performed. Times are the performance's. */
export interface EventSink {
  /** These belong together: if one has to wait for its sound, they all do. */
  play(clip: string, events: SoundEvent[]): void;
  /** `event` is one that was given to `play`. */
  steer(event: SoundEvent, path: readonly PathPoint[]): void;
}

export interface PartSetup extends Pick<RunSetup, 'sounds' | 'attended'> {
  sink: EventSink;
  /** How early the events of a clip that has no generator are given. */
  ahead: Seconds;
  /** The most events that one part makes in one step. The rest come late. */
  budget: number;
  /** `origin` is when the clip's own time is 0. Without this, generators listen by themselves. */
  listen?(wish: ListeningWish, origin: Seconds): RemoteEar;
}

export interface Entry {
  start: Seconds;
  /** When it is cut off, at the latest. */
  end: Seconds;
  gain: Gain;
  rate: number;
  /** The track that it plays on, and where on the timeline it begins. */
  track: Track;
  onTimeline: Seconds;
  /** What lets it go. */
  key?: number;
}

function entryPlacer(clip: Clip, sounds: SoundCatalogue, { start, end, gain, rate, track }: Entry): ClipPlacer {
  const placer = clipPlacer(startingAt(clip, 0), sounds, { seconds: Math.min(end - start, LIMITS.seconds), track });
  return {
    ...placer,
    place(source) {
      const placed = placer.place(source);
      if (!placed) return undefined;
      return {
        ...placed,
        time: start + placed.time,
        gain: Math.min(placed.gain * gain, LIMITS.gain),
        rate: clamp(placed.rate * rate, LIMITS.minRate, LIMITS.maxRate),
      };
    },
  };
}

/** One playing of a clip, which keeps its runner just ahead of a performance's clock. */
export class Part {
  readonly runner: ClipRunner;
  finished = false;

  constructor(
    readonly clip: Clip,
    readonly entry: Entry,
    private readonly setup: PartSetup,
  ) {
    const { sounds, attended } = setup;
    const listen: RunSetup['listen'] = (wish) => setup.listen?.(wish, entry.start - clip.offset);
    this.runner = new ClipRunner(
      startingAt(clip, entry.onTimeline),
      { sounds, attended, performed: true, listen, track: entry.track },
      entryPlacer(clip, sounds, entry),
    );
  }

  /** Before its start, it runs through what the clip's trim hides. */
  advance(until: Seconds): void {
    const { clip, entry, runner } = this;
    const { sink, ahead, budget } = this.setup;
    const lead = runner.definition ? (runner.definition.lead ?? 0) : ahead;
    const due = clip.offset + Math.max(0, until + lead - entry.start);
    const mostCount = runner.count + budget;
    const events: SoundEvent[] = [];
    for (let event; (event = runner.next(due, mostCount));) events.push(event);
    if (events.length > 0) sink.play(clip.id, events);
    for (const { event, path } of runner.takeSteers()) sink.steer(event, path);
    if (runner.finished) this.close();
  }

  close(): void {
    this.finished = true;
    this.runner.close();
  }
}
