import type { SoundEvent } from '../../../core/events/sound-event';
import type { Frames } from '../../../core/units';
import { tailFrames } from '../../../native-audio/mixer/event-span';
import type { Mixer } from '../../../native-audio/mixer/mixer';
import type { Voice } from '../../../native-audio/mixer/voice';
import type { PlayerName } from '../messages';
import type { Batch, SequencerRequest } from './sequencer';
import type { Timing } from './timing';
import type { Venues } from './venues';

/** What all runs share. */
export interface Stage {
  timing: Timing;
  venues: Venues;
  /** Those that have not ended, by their numbers. */
  runs: Map<number, Run>;
  ask(request: SequencerRequest): void;
}

/** An event is kept beside its voice, so that it can be voiced again for another venue. */
export interface Cue {
  event: SoundEvent;
  voice: Voice;
  mixer: Mixer;
}

let runsMade = 0;

/**
 * One unbroken pass through one version of a score. It gathers voices and their pages in silence until it is begun.
 * When one run ends where another begins, what they have in common sums to itself, so an edit leaves it unchanged.
 */
export class Run {
  readonly cues: Cue[] = [];
  /** The frame of the mixer's clock at which the piece's time is 0. Until it has one, the run waits at `from`. */
  origin: Frames | undefined;
  private readonly id = ++runsMade;
  private begunAt: Frames | undefined;
  /** In the piece's frames. */
  private reached: Frames = -1;
  private lastEnd: Frames = 0;
  private asking = false;
  /** The cue that the round has come to, and how many have been found ready to begin. */
  private hand = 0;
  private readyCues = 0;
  private waited: Frames = 0;

  constructor(
    private readonly stage: Stage,
    private readonly player: PlayerName,
    private readonly from: Frames,
  ) {
    stage.runs.set(this.id, this);
    this.askForMore();
  }

  get begun(): boolean {
    return this.begunAt !== undefined;
  }

  /** In the piece's frames, at the start of the next block. */
  get position(): Frames {
    return this.origin === undefined ? this.from : this.stage.venues.clock - this.origin;
  }

  get finished(): boolean {
    return this.reached === Infinity && this.position >= this.lastEnd + this.stage.venues.tail;
  }

  /** Voices keep the piece's time until the run begins, and the mixer's from then on. */
  private get now(): Frames {
    return this.begunAt === undefined ? this.position : Math.max(this.begunAt, this.stage.venues.clock);
  }

  receive({ events, reached }: Batch): void {
    const { mixer } = this.stage.venues;
    const { now } = this;
    for (const event of events) {
      const cue = { event, voice: mixer.prepare(event), mixer };
      this.lastEnd = Math.max(this.lastEnd, cue.voice.end + tailFrames(event, this.stage.timing.sampleRate));
      if (this.begun) this.sound(cue, now);
      cue.voice.prefetch(now, now + this.stage.timing.lookahead);
      this.cues.push(cue);
    }
    this.reached = reached;
    this.asking = false;
    this.askForMore();
  }

  /** Whether it could begin without a voice missing a page. It is to be asked once a block. */
  isReady(): boolean {
    const { cues, now } = this;
    const { headStart, patience, blockFrames } = this.stage.timing;
    if (this.reached < now + headStart) return false;
    while (this.readyCues < cues.length && cues[this.readyCues].voice.prefetch(now, now + headStart)) this.readyCues++;
    return this.readyCues === cues.length || (this.waited += blockFrames) > patience;
  }

  /** `at` is on the mixer's clock, within the next block. */
  begin(at: Frames): void {
    this.origin ??= at - this.from;
    this.begunAt = at;
    for (const cue of this.cues) {
      if (cue.mixer !== this.stage.venues.mixer) this.voiceAgain(cue);
      this.sound(cue, at);
    }
  }

  end(at: Frames): void {
    if (this.begun) for (const { voice } of this.cues) voice.leave(at, this.stage.timing.fade);
    this.stage.runs.delete(this.id);
    this.stage.ask({ kind: 'close', run: this.id });
  }

  /** Fades a voice out for good. */
  shed(index: number): void {
    this.cues[index].voice.leave(this.now, this.stage.timing.fade);
    this.remove(index);
  }

  /** Before each block, visits its share of the voices: to fetch ahead, and to move them to a new venue a few at a time. */
  tend(): void {
    const { cues, now } = this;
    const { lookahead, round, blockFrames } = this.stage.timing;
    for (let visits = Math.ceil((cues.length * blockFrames) / round); visits > 0 && cues.length > 0; visits--) {
      if (--this.hand < 0 || this.hand >= cues.length) this.hand = cues.length - 1;
      const cue = cues[this.hand];
      if (this.begun && cue.voice.end <= now) this.remove(this.hand);
      else {
        if (cue.mixer !== this.stage.venues.mixer) this.move(cue, now);
        cue.voice.prefetch(now, now + lookahead);
      }
    }
    this.askForMore();
  }

  private remove(index: number): void {
    this.cues[index] = this.cues[this.cues.length - 1];
    this.cues.pop();
  }

  private move(cue: Cue, now: Frames): void {
    if (this.begun) cue.voice.leave(now, this.stage.timing.fade);
    this.voiceAgain(cue);
    if (this.begun) this.sound(cue, now);
  }

  private voiceAgain(cue: Cue): void {
    cue.mixer = this.stage.venues.mixer;
    cue.voice = cue.mixer.prepare(cue.event);
  }

  private sound({ voice, mixer }: Cue, from: Frames): void {
    voice.delay(this.origin ?? 0);
    voice.enter(from, this.stage.timing.fade);
    mixer.start(voice);
  }

  private askForMore(): void {
    const { lookahead, round } = this.stage.timing;
    const until = this.position + lookahead;
    if (this.asking || this.reached > until - round) return;
    this.asking = true;
    this.stage.ask({ kind: 'more', run: this.id, player: this.player, from: this.position, until });
  }
}
