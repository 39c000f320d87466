import type { Frames, Gain, Seconds } from '../../../core/base/units';
import type { MixContext } from '../playback/voice-list';
import type { CueStep } from './messages';
import type { PerformanceMix } from './performance-mix';

/** A cue of a set on the mixing thread. It stands by with its first pages to hand, plays, and fades and rings out. */
export class CueMix {
  started = false;
  private step: CueStep | undefined;
  private waited: Frames = 0;
  /** On the performance's clock, where its fade out ends. */
  private fadedAt: Frames = Infinity;

  constructor(
    readonly player: string,
    readonly serial: number,
    readonly live: PerformanceMix,
    private readonly context: MixContext,
    private readonly tell: (step: CueStep) => void,
  ) {}

  /** It has been faded out, and its rooms have died away. */
  get finished(): boolean {
    const { voices } = this.live;
    if (this.fadedAt === Infinity) return false;
    return !voices.begun || (voices.position >= this.fadedAt && this.context.mixers.isSilent(this.player));
  }

  start(fadeIn: Seconds): void {
    this.started = true;
    if (fadeIn > 0) this.live.voices.fade('up', this.frames(fadeIn));
  }

  fadeOut(seconds: Seconds): void {
    const { voices } = this.live;
    const frames = Math.max(this.frames(seconds), this.context.timing.fade);
    if (voices.position + frames >= this.fadedAt) return;
    this.fadedAt = voices.position + frames;
    voices.fade('down', frames);
  }

  /** Before each block. Once it has begun, it gives where the fader is at the block's end. */
  advance(): Gain | undefined {
    const { live } = this;
    const { blockFrames, patience } = this.context.timing;
    if (!this.started) {
      if (live.standBy() || (this.waited += blockFrames) > patience) this.reach('ready');
      return undefined;
    }
    if (live.voices.position >= this.fadedAt) live.stopClips();
    const gain = live.advance();
    if (!live.voices.begun) return undefined;
    if (this.step !== 'played') this.reach(this.step === 'begun' && live.playedOut ? 'played' : 'begun');
    return gain;
  }

  private reach(step: CueStep): void {
    if (step !== this.step) this.tell((this.step = step));
  }

  private frames(seconds: Seconds): Frames {
    return Math.round(seconds * this.context.timing.sampleRate);
  }
}
