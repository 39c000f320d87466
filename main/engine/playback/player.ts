import type { Frames, Seconds } from '../../../core/base/units';
import type { Mix } from '../../../core/piece/mix/mix';
import { Run } from './run';
import type { PlayerName } from './sequencer';
import type { MixContext } from './voice-list';

export interface Loop {
  from: Seconds;
  to: Seconds;
}

const SHORTEST_LOOP: Seconds = 0.05;

/** A transport for one piece. It seeks, loops and takes up edits by handing over from one run to the next. */
export class Player {
  serial = 0;
  /** On the mixer's clock: the end of its last handover. */
  steadyFrom: Frames = 0;
  private sounding: Run | undefined;
  /** Takes over as soon as it is ready: after a seek, or after an edit. */
  private incoming: Run | undefined;
  /** Takes over at the loop's end. */
  private nextPass: Run | undefined;
  private loop: { from: Frames; to: Frames } | undefined;
  private edited = false;

  constructor(
    private readonly context: MixContext,
    private readonly name: PlayerName,
  ) {}

  get time(): Seconds {
    return ((this.incoming ?? this.sounding)?.position ?? 0) / this.context.timing.sampleRate;
  }

  get finished(): boolean {
    return !this.incoming && !this.edited && !this.isLooping && (this.sounding?.finished ?? true);
  }

  /** No seek or edit is on its way, and its events are known well ahead. */
  get mayRunAhead(): boolean {
    return !this.incoming && !this.edited && this.sounding?.hasHeadStart === true;
  }

  /** A loop that lies behind the position is not gone back to. */
  private get isLooping(): boolean {
    return this.loop !== undefined && this.sounding !== undefined && this.sounding.position <= this.loop.to;
  }

  play(from: Seconds): void {
    this.incoming?.end(0);
    this.incoming = new Run(this.context, this.name, Math.round(from * this.context.timing.sampleRate));
    this.edited = false;
    this.dropNextPass();
  }

  setLoop(loop: Loop | undefined): void {
    const { sampleRate, blockFrames } = this.context.timing;
    const from = Math.round((loop?.from ?? 0) * sampleRate);
    const shortest = Math.max(Math.round(SHORTEST_LOOP * sampleRate), blockFrames);
    if (from !== this.loop?.from || !loop) this.dropNextPass();
    this.loop = loop && { from, to: Math.max(Math.round(loop.to * sampleRate), from + shortest) };
  }

  /** Edits are taken up one at a time, so that a stream of them cannot keep every run from getting ready. */
  refresh(): void {
    this.edited = true;
  }

  /** For an edit that changes no event, which the mixer can take up by itself. */
  remix(mix: Mix): void {
    const { sounding, nextPass } = this;
    if (this.incoming || this.edited || !sounding?.mix) return this.refresh();
    sounding.mix = mix;
    sounding.applyMix();
    if (nextPass?.mix) nextPass.mix = mix;
    else this.dropNextPass();
  }

  stop(): void {
    for (const run of [this.sounding, this.incoming, this.nextPass]) run?.end(this.context.mixers.clock);
  }

  /** Makes the handovers that fall in the next block. */
  advance(): void {
    const { clock } = this.context.mixers;
    if (this.incoming?.isReady()) {
      this.handOver(this.incoming, clock);
      this.incoming = undefined;
    }
    if (this.edited && !this.incoming && this.sounding) {
      this.incoming = new Run(this.context, this.name, this.sounding.position);
      this.incoming.origin = this.sounding.origin;
      this.edited = false;
      this.dropNextPass();
    }
    if (!this.loop || !this.sounding || !this.isLooping) return;
    this.nextPass ??= new Run(this.context, this.name, this.loop.from);
    const left = this.loop.to - this.sounding.position;
    if (left < this.context.timing.blockFrames) this.goRound(this.nextPass, clock + left);
  }

  private goRound(pass: Run, at: Frames): void {
    this.handOver(pass, at);
    this.nextPass = undefined;
    // An edit that was on its way is in the new pass already. A seek still stands.
    if (this.incoming?.origin === undefined) return;
    this.incoming.end(at);
    this.incoming = undefined;
  }

  private handOver(run: Run, at: Frames): void {
    this.sounding?.end(at);
    this.steadyFrom = at + (this.sounding ? this.context.timing.fade : 0);
    (this.sounding = run).begin(at);
  }

  private dropNextPass(): void {
    this.nextPass?.end(0);
    this.nextPass = undefined;
  }
}
