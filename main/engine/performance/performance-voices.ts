import type { Frames, Seconds } from '../../../core/base/units';
import type { PathPoint, SoundDurations, SoundEvent } from '../../../core/events/sound-event';
import { redirect } from '../../../core/events/steer';
import type { EventSink } from '../../../core/performance/part';
import { withEasedFade, type TakeEntry } from '../../../core/performance/take';
import { isPlainMix, mixOf } from '../../../core/piece/mix/mix';
import { TrackEvents } from '../../../core/piece/mix/track-events';
import type { Piece } from '../../../core/piece/piece';
import { onsetFrame, tailFrames } from '../../../native-audio/mixer/event-span';
import { VoiceList, type ScheduledVoice, type MixContext } from '../playback/voice-list';
import { STAGE_PLAYER } from './messages';

/** How much of a voice must be to hand before it begins. The rest has that long to come. */
const FIRST_STRETCH: Seconds = 0.05;

interface PerformedVoice extends ScheduledVoice {
  id: number;
  /** The event before its track, which is what a take has. A reflection has none. */
  source?: SoundEvent;
  clip: string;
  /** The track, and the source's time on the timeline. */
  track: TrackEvents;
  onset: Seconds;
  /** Its own copies of its event's path and its source's, once it has been steered. */
  steered?: [heard: PathPoint[], source: PathPoint[]];
}

interface Fade {
  direction: 'up' | 'down';
  /** In the performance's frames. */
  from: Frames;
  to: Frames;
}

interface Phrase {
  scheduled: PerformedVoice[];
  /** In the performance's frames: its first onset, and when it was given. */
  onset: Frames;
  given: Frames;
}

/**
 * The voices of a performance. There is no looking ahead at what a performer will do, so an event whose sound has not
 * been read yet begins late and whole. The take has it where it was heard.
 */
export class PerformanceVoices extends VoiceList implements EventSink {
  /** In the performance's frames. */
  lastEnd: Frames = 0;
  private waiting: Phrase[] = [];
  private readonly ofEvent = new WeakMap<SoundEvent, PerformedVoice>();
  private readonly tracks = new Map<string, TrackEvents>();
  private readonly fades: Fade[] = [];
  private count = 0;
  /** When the timeline last began, which is where the lanes of the mix are read from. */
  private timelineStart: Seconds = 0;

  /** `isPlayable` is asked of each event, and `note` is told all that a take needs. A `cue` always has a mixer of its own. */
  constructor(
    context: MixContext,
    private readonly piece: Piece,
    private readonly sounds: SoundDurations,
    private readonly isPlayable: (event: SoundEvent) => boolean,
    private readonly note?: (entry: TakeEntry) => void,
    cue?: string,
  ) {
    super(context, cue ?? STAGE_PLAYER, 0);
    this.mix = isPlainMix(piece) && !cue ? undefined : mixOf(piece);
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  restartLanes(): void {
    this.timelineStart = this.position / this.context.timing.sampleRate;
    this.applyMix(this.position);
    this.note?.({ kind: 'restart', time: this.timelineStart });
  }

  play(clip: string, events: SoundEvent[]): void {
    const { sampleRate } = this.context.timing;
    const track = this.trackOf(clip);
    const scheduled = events.filter(this.isPlayable).flatMap((given) => {
      const onset = given.time - this.timelineStart;
      const heard = track.of(given, onset);
      const [direct, ...reflections] = heard.map((event): PerformedVoice => {
        // Reflections are timed from the exact onset, which a take needs to put them on the same frames.
        const time = heard.length > 1 ? event.time : onsetFrame(event, sampleRate) / sampleRate;
        return { ...this.prepare({ ...event, time }), id: 0, clip, track, onset };
      });
      Object.assign(direct, { id: ++this.count, source: given });
      if (given.path) this.ofEvent.set(given, direct);
      return [direct, ...reflections];
    });
    const onset = scheduled.reduce((first, { voice }) => Math.min(first, voice.onset), Infinity);
    if (scheduled.length > 0) this.waiting.push({ scheduled, onset, given: this.position });
  }

  steer(event: SoundEvent, path: readonly PathPoint[]): void {
    const entry = this.ofEvent.get(event);
    if (!entry) return;
    const [heardPath, sourcePath] = (entry.steered ??= [[...(entry.event.path ?? [])], [...(event.path ?? [])]]);
    const heard = entry.track.steered(event, entry.onset, path);
    if (entry.event.path !== heardPath) entry.event = { ...entry.event, path: heardPath };
    redirect(heardPath, heard);
    redirect(sourcePath, path);
    entry.voice.steer(heard);
    this.note?.({ kind: 'steer', id: entry.id, path });
  }

  /** Asks for the first pages of all that waits. True if they have come. */
  isReady(): boolean {
    return this.waiting.filter((phrase) => !this.isToHand(phrase)).length === 0;
  }

  /** Starts whatever has its first pages, or has waited too long for them. */
  admit(): void {
    if (this.waiting.length === 0) return;
    const overdue = this.position - this.context.timing.patience;
    const waiting = this.waiting;
    this.waiting = [];
    for (const phrase of waiting) {
      if (this.isToHand(phrase) || phrase.given < overdue) this.start(phrase);
      else this.waiting.push(phrase);
    }
  }

  override shed(index: number): void {
    const { sampleRate, fade } = this.context.timing;
    const { id } = this.scheduled[index] as PerformedVoice;
    if (id > 0) this.note?.({ kind: 'shed', id, time: this.position / sampleRate, fade: fade / sampleRate });
    super.shed(index);
  }

  /** From the next block on, of those that sound and all that follow. It comes before the rooms, which ring on. */
  fade(direction: Fade['direction'], frames: Frames): void {
    const { sampleRate } = this.context.timing;
    const { position, now } = this;
    this.fades.push({ direction, from: position, to: position + frames });
    for (const entry of this.scheduled as PerformedVoice[]) {
      const { id, voice } = entry;
      voice.fade(direction, now, now + frames);
      if (voice.start >= now && voice.end > 0) this.noteEvent(entry);
      else if (id > 0) this.note?.({ kind: 'shed', id, time: position / sampleRate, fade: frames / sampleRate });
    }
  }

  protected override sound(entry: ScheduledVoice, at: Frames): void {
    super.sound(entry, at);
    const { origin = 0 } = this;
    for (const { direction, from, to } of this.fades) entry.voice.fade(direction, origin + from, origin + to);
  }

  /** For voices that the mixer has dropped. */
  forget(): void {
    this.waiting = [];
    this.scheduled.length = this.lastEnd = 0;
  }

  private trackOf(clip: string): TrackEvents {
    const { piece, tracks } = this;
    const track =
      tracks.get(clip) ?? new TrackEvents(piece, piece.clips.find(({ id }) => id === clip)?.track ?? 0, this.sounds);
    tracks.set(clip, track);
    return track;
  }

  private isToHand({ scheduled }: Phrase): boolean {
    const stretch = Math.round(FIRST_STRETCH * this.context.timing.sampleRate) + this.context.timing.blockFrames;
    let ready = true;
    for (const { voice } of scheduled) if (!voice.prefetch(voice.onset, voice.onset + stretch)) ready = false;
    return ready;
  }

  private start({ scheduled, onset }: Phrase): void {
    const { sampleRate, lookahead } = this.context.timing;
    const { now } = this;
    const late = Math.max(0, this.position - onset);
    for (const entry of scheduled) {
      const offFrame = entry.event.time - entry.voice.onset / sampleRate;
      entry.voice.delay(late);
      if (late > 0) entry.event = { ...entry.event, time: entry.voice.onset / sampleRate + offFrame };
      this.lastEnd = Math.max(this.lastEnd, entry.voice.end + tailFrames(entry.event, sampleRate, this.mix));
      this.sound(entry, now);
      if (entry.voice.end > 0) this.noteEvent(entry);
      entry.voice.prefetch(now, now + lookahead);
      this.scheduled.push(entry);
    }
  }

  /** For a voice that has been started. It replaces what was noted of it before. */
  private noteEvent({ id, clip, source, steered, event: { time }, voice }: PerformedVoice): void {
    if (!source || !this.note) return;
    const { sampleRate } = this.context.timing;
    const end = (voice.end - (this.origin ?? 0)) / sampleRate;
    let event: SoundEvent = { ...source, time, ...(steered && { path: [...steered[1]] }) };
    for (const { direction, from, to } of this.fades) {
      const fade = { direction, from: from / sampleRate, fade: (to - from) / sampleRate };
      if (time < to / sampleRate && end > fade.from) event = withEasedFade(event, end - time, fade);
    }
    this.note({ kind: 'event', id, clip, event, end });
  }
}
