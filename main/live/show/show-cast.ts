import type { PathPoint, SoundEvent } from '../../../core/events/sound-event';
import { redirect } from '../../../core/events/steer';
import type { EventSink } from '../../../core/stage/part';
import type { TakeEntry } from '../../../core/stage/take';
import type { Frames, Seconds } from '../../../core/units';
import { onsetFrame, tailFrames } from '../../../native-audio/mixer/event-span';
import { Cast, type Cue, type House } from '../schedule/cast';

/** How much of a voice must be to hand before it begins. The rest has that long to come. */
const FIRST_STRETCH: Seconds = 0.05;

interface ShowCue extends Cue {
  id: number;
  /** Its own copy of its event's path, once it has been steered. */
  course?: PathPoint[];
}

interface Phrase {
  clip: string;
  cues: ShowCue[];
  /** In the performance's frames: its first onset, and when it was given. */
  onset: Frames;
  given: Frames;
}

/**
 * The voices of a performance. There is no looking ahead at what a performer will do, so an event whose sound has not
 * been read yet begins late and whole. The take has it where it was heard.
 */
export class ShowCast extends Cast implements EventSink {
  /** In the performance's frames. */
  lastEnd: Frames = 0;
  private waiting: Phrase[] = [];
  private readonly cueOfEvent = new WeakMap<SoundEvent, ShowCue>();
  private count = 0;

  /** `isPlayable` is asked of each event, and `note` is told all that a take needs. */
  constructor(
    house: House,
    private readonly isPlayable: (event: SoundEvent) => boolean,
    private readonly note?: (entry: TakeEntry) => void,
  ) {
    super(house, 0);
  }

  get hasWaiting(): boolean {
    return this.waiting.length > 0;
  }

  play(clip: string, events: SoundEvent[]): void {
    const { sampleRate } = this.house.timing;
    const cues = events.filter(this.isPlayable).map((event) => {
      const cue = { ...this.cueOf({ ...event, time: onsetFrame(event, sampleRate) / sampleRate }), id: ++this.count };
      if (event.path) this.cueOfEvent.set(event, cue);
      return cue;
    });
    const onset = cues.reduce((first, { voice }) => Math.min(first, voice.onset), Infinity);
    if (cues.length > 0) this.waiting.push({ clip, cues, onset, given: this.position });
  }

  steer(event: SoundEvent, path: readonly PathPoint[]): void {
    const cue = this.cueOfEvent.get(event);
    if (!cue) return;
    if (!cue.course) cue.event = { ...cue.event, path: (cue.course = [...(cue.event.path ?? [])]) };
    redirect(cue.course, path);
    cue.voice.steer(path);
    this.note?.({ kind: 'steer', id: cue.id, path });
  }

  /** Asks for the first pages of all that waits. True if they have come. */
  isReady(): boolean {
    return this.waiting.filter((phrase) => !this.isToHand(phrase)).length === 0;
  }

  /** Starts whatever has its first pages, or has waited too long for them. */
  admit(): void {
    if (this.waiting.length === 0) return;
    const overdue = this.position - this.house.timing.patience;
    const waiting = this.waiting;
    this.waiting = [];
    for (const phrase of waiting) {
      if (this.isToHand(phrase) || phrase.given < overdue) this.start(phrase);
      else this.waiting.push(phrase);
    }
  }

  override shed(index: number): void {
    const { sampleRate, fade } = this.house.timing;
    const { id } = this.cues[index] as ShowCue;
    this.note?.({ kind: 'shed', id, time: this.position / sampleRate, fade: fade / sampleRate });
    super.shed(index);
  }

  /** For voices that the mixer has dropped. */
  forget(): void {
    this.waiting = [];
    this.cues.length = this.lastEnd = 0;
  }

  private isToHand({ cues }: Phrase): boolean {
    const stretch = Math.round(FIRST_STRETCH * this.house.timing.sampleRate) + this.house.timing.blockFrames;
    let ready = true;
    for (const { voice } of cues) if (!voice.prefetch(voice.onset, voice.onset + stretch)) ready = false;
    return ready;
  }

  private start({ clip, cues, onset }: Phrase): void {
    const { sampleRate, lookahead } = this.house.timing;
    const { now } = this;
    const late = Math.max(0, this.position - onset);
    for (const cue of cues) {
      cue.voice.delay(late);
      if (late > 0) cue.event = { ...cue.event, time: cue.voice.onset / sampleRate };
      this.lastEnd = Math.max(this.lastEnd, cue.voice.end + tailFrames(cue.event, sampleRate));
      const event = cue.course ? { ...cue.event, path: [...cue.course] } : cue.event;
      this.note?.({ kind: 'event', id: cue.id, clip, event, end: cue.voice.end / sampleRate });
      this.sound(cue, now);
      cue.voice.prefetch(now, now + lookahead);
      this.cues.push(cue);
    }
  }
}
