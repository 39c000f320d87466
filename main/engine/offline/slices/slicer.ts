import type { Frames, Hertz } from '../../../../core/base/units';
import type { EventStream } from '../../../../core/events/event-stream';
import type { SoundEvent } from '../../../../core/events/sound-event';
import { onsetFrame, soundingFrames } from '../../../../native-audio/mixer/event-span';
import type { SoundShelf } from '../../../material/sounds/sound-shelf';

/** The slices are the same whatever the number of threads, and so the result is too. */
export const SLICE_FRAMES = 16_384;

/** Long enough that a voice's set-up hardly counts, short enough that its channels stay in the processor's cache. */
export const BLOCK_FRAMES = 8192;

export interface Span {
  start: Frames;
  frames: Frames;
}

/** A stretch of time for one thread to mix, with those of its events that the thread has not been given before. */
export interface Slice extends Span {
  events: SoundEvent[];
  /**
   * True if the thread is to drop its voices, as these are all of the events. A slice that needs what came before it
   * needs events that have ended, which a thread that mixed their ends no longer has.
   */
  afresh: boolean;
}

/** What the slicer remembers of a thread. */
export interface Recipient {
  eventsSeen: number;
}

export interface SlicerSetup {
  events: EventStream;
  shelf: SoundShelf;
  sampleRate: Hertz;
  from: Frames;
  to: Frames;
  /** How long an event is still heard after its end, through the output's filters and the meter's. */
  tail: Frames;
}

/** Cuts a stream of events into slices, holding only the events that sound in the current one. */
export class Slicer {
  private sounding: { event: SoundEvent; serial: number; heardUntil: Frames }[] = [];
  private eventsRead = 0;
  private start: Frames;

  constructor(private readonly setup: SlicerSetup) {
    this.start = setup.from;
  }

  get finished(): boolean {
    return this.start >= this.setup.to;
  }

  next(recipient: Recipient): Slice {
    const { events, shelf, sampleRate, to, tail } = this.setup;
    const { start } = this;
    const frames = Math.min(SLICE_FRAMES, to - start);
    this.start += frames;

    this.sounding = this.sounding.filter(({ heardUntil }) => heardUntil > start);
    for (let event; (event = events.next((start + frames) / sampleRate));) {
      const end = onsetFrame(event, sampleRate) + soundingFrames(event, shelf.file(event.sound), sampleRate);
      if (end + tail > start) this.sounding.push({ event, serial: this.eventsRead++, heardUntil: end + tail });
    }
    const afresh = tail > 0;
    const firstUnseen = afresh ? 0 : this.sounding.findLastIndex(({ serial }) => serial < recipient.eventsSeen) + 1;
    const unseen = this.sounding.slice(firstUnseen);
    recipient.eventsSeen = this.eventsRead;
    return { start, frames, afresh, events: unseen.map(({ event }) => event) };
  }
}
