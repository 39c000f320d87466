import type { SoundEvent } from '../../../core/events/sound-event';
import type { Frames } from '../../../core/units';
import type { Mixer } from '../../../native-audio/mixer/mixer';
import type { Voice } from '../../../native-audio/mixer/voice';
import type { SequencerRequest } from './sequencer';
import type { Timing } from './timing';
import type { Venues } from './venues';

/** What all casts share. */
export interface House {
  timing: Timing;
  venues: Venues;
  /** Those that have not ended, by their numbers. */
  casts: Map<number, Cast>;
  ask(request: SequencerRequest): void;
}

/** An event is kept beside its voice, so that it can be voiced again for another venue. */
export interface Cue {
  event: SoundEvent;
  voice: Voice;
  mixer: Mixer;
}

let castsMade = 0;

/** Voices that keep one time. It has their pages fetched ahead, and takes them along to a new venue. */
export class Cast {
  readonly cues: Cue[] = [];
  /** The frame of the mixer's clock at which the piece's time is 0. Until it has one, the cast waits at `from`. */
  origin: Frames | undefined;
  protected readonly id = ++castsMade;
  protected begunAt: Frames | undefined;
  /** The cue that the round has come to. */
  private hand = 0;

  constructor(
    protected readonly house: House,
    protected readonly from: Frames,
  ) {
    house.casts.set(this.id, this);
  }

  get begun(): boolean {
    return this.begunAt !== undefined;
  }

  /** In the piece's frames, at the start of the next block. */
  get position(): Frames {
    return this.origin === undefined ? this.from : this.house.venues.clock - this.origin;
  }

  /** Voices keep the piece's time until the cast begins, and the mixer's from then on. */
  protected get now(): Frames {
    return this.begunAt === undefined ? this.position : Math.max(this.begunAt, this.house.venues.clock);
  }

  /** `at` is on the mixer's clock, within the next block. */
  begin(at: Frames): void {
    this.origin ??= at - this.from;
    this.begunAt = at;
    for (const cue of this.cues) this.sound(cue, at);
  }

  end(at: Frames): void {
    if (this.begun) for (const { voice } of this.cues) voice.leave(at, this.house.timing.fade);
    this.house.casts.delete(this.id);
  }

  /** Fades a voice out for good. */
  shed(index: number): void {
    this.cues[index].voice.leave(this.now, this.house.timing.fade);
    this.remove(index);
  }

  /** Before each block, visits its share of the voices: to fetch ahead, and to move them to a new venue a few at a time. */
  tend(): void {
    const { cues, now } = this;
    const { lookahead, round, blockFrames } = this.house.timing;
    for (let visits = Math.ceil((cues.length * blockFrames) / round); visits > 0 && cues.length > 0; visits--) {
      if (--this.hand < 0 || this.hand >= cues.length) this.hand = cues.length - 1;
      const cue = cues[this.hand];
      if (this.begun && cue.voice.end <= now) this.remove(this.hand);
      else {
        if (cue.mixer !== this.house.venues.mixer) this.move(cue, now);
        cue.voice.prefetch(now, now + lookahead);
      }
    }
  }

  protected cueOf(event: SoundEvent): Cue {
    const { mixer } = this.house.venues;
    return { event, voice: mixer.prepare(event), mixer };
  }

  /** The cue's voice is in the piece's time, and has not been started. */
  protected sound(cue: Cue, from: Frames): void {
    if (cue.mixer !== this.house.venues.mixer) Object.assign(cue, this.cueOf(cue.event));
    cue.voice.delay(this.origin ?? 0);
    cue.voice.enter(from, this.house.timing.fade);
    cue.mixer.start(cue.voice);
  }

  private remove(index: number): void {
    this.cues[index] = this.cues[this.cues.length - 1];
    this.cues.pop();
  }

  private move(cue: Cue, now: Frames): void {
    if (!this.begun) return void Object.assign(cue, this.cueOf(cue.event));
    cue.voice.leave(now, this.house.timing.fade);
    this.sound(cue, now);
  }
}
