import type { Frames } from '../../../core/base/units';
import type { Mix, MixedEvent } from '../../../core/piece/mix/mix';
import type { Mixer } from '../../../native-audio/mixer/mixer';
import type { Voice } from '../../../native-audio/mixer/voice';
import { NO_MIX, type Mixers } from './mixers';
import type { PlayerName, SequencerRequest } from './sequencer';
import type { Timing } from './timing';

/** What all lists of voices share. */
export interface MixContext {
  timing: Timing;
  mixers: Mixers;
  /** Those that have not ended, by their numbers. */
  voiceLists: Map<number, VoiceList>;
  ask(request: SequencerRequest): void;
}

/** An event is kept beside its voice, so that it can be voiced again for another venue. */
export interface ScheduledVoice {
  event: MixedEvent;
  voice: Voice;
  mixer: Mixer;
  /** It has been shed. Its voice keeps time, but the mixer does not have it. */
  isShed?: boolean;
}

let listsMade = 0;

/** Voices that keep one time. It has their pages fetched ahead, and takes them along to a new venue. */
export class VoiceList {
  readonly scheduled: ScheduledVoice[] = [];
  /** The frame of the mixer's clock at which the piece's time is 0. Until it has one, the list waits at `from`. */
  origin: Frames | undefined;
  protected readonly id = ++listsMade;
  protected begunAt: Frames | undefined;
  /** Without one, its voices need no strips. */
  mix: Mix | undefined;
  /** The voice that the round has come to. */
  private hand = 0;

  constructor(
    protected readonly context: MixContext,
    protected readonly player: PlayerName,
    protected readonly from: Frames,
  ) {
    context.voiceLists.set(this.id, this);
  }

  get begun(): boolean {
    return this.begunAt !== undefined;
  }

  protected get mixer(): Mixer {
    return this.context.mixers.mixerFor(this.mix ? this.player : NO_MIX);
  }

  /** In the piece's frames, at the start of the next block. */
  get position(): Frames {
    return this.origin === undefined ? this.from : this.context.mixers.clock - this.origin;
  }

  /** Voices keep the piece's time until the list begins, and the mixer's from then on. */
  protected get now(): Frames {
    return this.begunAt === undefined ? this.position : Math.max(this.begunAt, this.context.mixers.clock);
  }

  /** `at` is on the mixer's clock, within the next block. */
  begin(at: Frames): void {
    this.origin ??= at - this.from;
    this.begunAt = at;
    this.applyMix();
    for (const entry of this.scheduled) this.sound(entry, at);
  }

  /** Once it has begun. It `glides` unless the lanes go on from where they were. */
  applyMix(glides = true): void {
    if (this.mix && this.begun) this.context.mixers.follow(this.player, this.mix, this.origin ?? 0, glides);
  }

  end(at: Frames): void {
    if (this.begun) for (const { voice } of this.scheduled) voice.leave(at, this.context.timing.fade);
    this.context.voiceLists.delete(this.id);
  }

  /** Fades a voice out, until it is restored. */
  shed(entry: ScheduledVoice): void {
    const { voice } = entry;
    const { end } = voice;
    voice.leave(this.now, this.context.timing.fade);
    Object.assign(entry, this.prepare(entry.event), { isShed: true });
    this.sound(entry, this.now);
    // One that was being stopped already has nothing to come back for.
    if (end < entry.voice.end) entry.voice.end = 0;
  }

  /** Fades a voice that was shed in again, where it would have got to. */
  restore(entry: ScheduledVoice): void {
    entry.isShed = false;
    entry.voice.enter(this.now, this.context.timing.fade);
    entry.mixer.start(entry.voice);
  }

  /** Before each block, visits its share of the voices: to fetch ahead, and to move them to a new venue a few at a time. */
  tend(): void {
    const { scheduled, now } = this;
    const { lookahead, round, blockFrames } = this.context.timing;
    for (
      let visits = Math.ceil((scheduled.length * blockFrames) / round);
      visits > 0 && scheduled.length > 0;
      visits--
    ) {
      if (--this.hand < 0 || this.hand >= scheduled.length) this.hand = scheduled.length - 1;
      const entry = scheduled[this.hand];
      if (this.begun && entry.voice.end <= now) this.remove(this.hand);
      else {
        if (entry.mixer !== this.mixer) this.move(entry, now);
        entry.voice.prefetch(now, now + lookahead);
      }
    }
  }

  protected prepare(event: MixedEvent): ScheduledVoice {
    const { mixer } = this;
    return { event, voice: mixer.prepare(event), mixer };
  }

  /** Its voice is in the piece's time, and has not been started. */
  protected sound(entry: ScheduledVoice, from: Frames, fade = this.context.timing.fade): void {
    if (entry.mixer !== this.mixer) Object.assign(entry, this.prepare(entry.event));
    entry.voice.delay(this.origin ?? 0);
    if (entry.isShed) return;
    entry.voice.enter(from, fade);
    entry.mixer.start(entry.voice);
  }

  protected remove(index: number): void {
    this.scheduled[index] = this.scheduled[this.scheduled.length - 1];
    this.scheduled.pop();
  }

  private move(entry: ScheduledVoice, now: Frames): void {
    if (!this.begun) return void Object.assign(entry, this.prepare(entry.event));
    entry.voice.leave(now, this.context.timing.fade);
    this.sound(entry, now);
  }
}
