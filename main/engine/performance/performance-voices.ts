import type { Frames, Seconds } from '../../../core/base/units';
import type { PathPoint, SoundEvent } from '../../../core/events/sound-event';
import { redirect } from '../../../core/events/steer';
import type { EventSink } from '../../../core/performance/part';
import type { TakeEntry } from '../../../core/performance/take';
import { onsetFrame, tailFrames } from '../../../native-audio/mixer/event-span';
import { VoiceList, type ScheduledVoice, type MixContext } from '../playback/voice-list';

/** How much of a voice must be to hand before it begins. The rest has that long to come. */
const FIRST_STRETCH: Seconds = 0.05;

interface PerformedVoice extends ScheduledVoice {
  id: number;
  /** Its own copy of its event's path, once it has been steered. */
  steered?: PathPoint[];
}

interface Phrase {
  clip: string;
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
  private count = 0;

  /** `isPlayable` is asked of each event, and `note` is told all that a take needs. */
  constructor(
    context: MixContext,
    private readonly isPlayable: (event: SoundEvent) => boolean,
    private readonly note?: (entry: TakeEntry) => void,
  ) {
    super(context, 0);
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  play(clip: string, events: SoundEvent[]): void {
    const { sampleRate } = this.context.timing;
    const scheduled = events.filter(this.isPlayable).map((event) => {
      const entry = {
        ...this.prepare({ ...event, time: onsetFrame(event, sampleRate) / sampleRate }),
        id: ++this.count,
      };
      if (event.path) this.ofEvent.set(event, entry);
      return entry;
    });
    const onset = scheduled.reduce((first, { voice }) => Math.min(first, voice.onset), Infinity);
    if (scheduled.length > 0) this.waiting.push({ clip, scheduled, onset, given: this.position });
  }

  steer(event: SoundEvent, path: readonly PathPoint[]): void {
    const entry = this.ofEvent.get(event);
    if (!entry) return;
    if (!entry.steered) entry.event = { ...entry.event, path: (entry.steered = [...(entry.event.path ?? [])]) };
    redirect(entry.steered, path);
    entry.voice.steer(path);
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
    this.note?.({ kind: 'shed', id, time: this.position / sampleRate, fade: fade / sampleRate });
    super.shed(index);
  }

  /** For voices that the mixer has dropped. */
  forget(): void {
    this.waiting = [];
    this.scheduled.length = this.lastEnd = 0;
  }

  private isToHand({ scheduled }: Phrase): boolean {
    const stretch = Math.round(FIRST_STRETCH * this.context.timing.sampleRate) + this.context.timing.blockFrames;
    let ready = true;
    for (const { voice } of scheduled) if (!voice.prefetch(voice.onset, voice.onset + stretch)) ready = false;
    return ready;
  }

  private start({ clip, scheduled, onset }: Phrase): void {
    const { sampleRate, lookahead } = this.context.timing;
    const { now } = this;
    const late = Math.max(0, this.position - onset);
    for (const entry of scheduled) {
      entry.voice.delay(late);
      if (late > 0) entry.event = { ...entry.event, time: entry.voice.onset / sampleRate };
      this.lastEnd = Math.max(this.lastEnd, entry.voice.end + tailFrames(entry.event, sampleRate));
      const event = entry.steered ? { ...entry.event, path: [...entry.steered] } : entry.event;
      this.note?.({ kind: 'event', id: entry.id, clip, event, end: entry.voice.end / sampleRate });
      this.sound(entry, now);
      entry.voice.prefetch(now, now + lookahead);
      this.scheduled.push(entry);
    }
  }
}
