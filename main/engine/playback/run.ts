import type { Frames } from '../../../core/base/units';
import { tailFrames } from '../../../native-audio/mixer/event-span';
import type { Batch, PlayerName } from './sequencer';
import { VoiceList, type MixContext, type ScheduledVoice } from './voice-list';

/**
 * One unbroken pass through one version of a piece. It gathers voices and their pages in silence until it is begun.
 * When one run ends where another begins, what they have in common sums to itself, so an edit leaves it unchanged.
 */
export class Run extends VoiceList {
  /** In the piece's frames. */
  private reached: Frames = -1;
  private lastEnd: Frames = 0;
  private asking = false;
  /** How many voices have been found ready to begin. */
  private readyVoices = 0;
  private waited: Frames = 0;
  /** Voices that have ended in the mix but may not have been heard yet, roughly in the order of their ends. */
  private readonly ended: ScheduledVoice[] = [];

  constructor(context: MixContext, player: PlayerName, from: Frames) {
    super(context, player, from);
    this.askForMore();
  }

  get finished(): boolean {
    return this.reached === Infinity && this.position >= this.lastEnd + this.context.mixers.tail;
  }

  get hasHeadStart(): boolean {
    return this.reached >= this.position + this.context.timing.headStart;
  }

  /** Whether the pages of the stretch just mixed are still to hand. */
  canRewind(frames: Frames): boolean {
    const { now } = this;
    return [...this.scheduled, ...this.ended].every(({ voice }) => voice.prefetch(now - frames, now));
  }

  /** Goes back in the piece, with no fade: the queue crossfades from what was mixed before. */
  rewind(frames: Frames): void {
    const { now, scheduled } = this;
    for (const entry of this.ended.splice(0)) if (entry.voice.end > now - frames) scheduled.push(entry);
    for (const { voice } of scheduled) voice.leave(-Infinity, 0);
    this.origin = (this.origin ?? 0) + frames;
    this.applyMix();
    for (const entry of scheduled) {
      Object.assign(entry, this.prepare(entry.event));
      this.sound(entry, now, 1);
    }
  }

  receive({ events, reached, mix }: Batch): void {
    if (mix) {
      this.mix = mix;
      this.applyMix();
    }
    const { now } = this;
    for (const event of events) {
      const entry = this.prepare(event);
      this.lastEnd = Math.max(
        this.lastEnd,
        entry.voice.end + tailFrames(event, this.context.timing.sampleRate, this.mix),
      );
      if (this.begun) this.sound(entry, now);
      entry.voice.prefetch(now, now + this.context.timing.lookahead);
      this.scheduled.push(entry);
    }
    this.reached = reached;
    this.asking = false;
    this.askForMore();
  }

  /** Whether it could begin without a voice missing a page. It is to be asked once a block. */
  isReady(): boolean {
    const { scheduled, now } = this;
    const { headStart, patience, blockFrames } = this.context.timing;
    if (this.reached < now + headStart) return false;
    while (this.readyVoices < scheduled.length && scheduled[this.readyVoices].voice.prefetch(now, now + headStart))
      this.readyVoices++;
    return this.readyVoices === scheduled.length || (this.waited += blockFrames) > patience;
  }

  override end(at: Frames): void {
    super.end(at);
    this.context.ask({ kind: 'close', run: this.id });
  }

  override tend(): void {
    super.tend();
    this.askForMore();
    const { lead, blockFrames } = this.context.timing;
    const heard = this.now - lead - 3 * blockFrames - this.context.mixers.tail;
    const unheard = this.ended.findIndex(({ voice }) => voice.end > heard);
    this.ended.splice(0, unheard < 0 ? Infinity : unheard);
  }

  protected override remove(index: number): void {
    this.ended.push(this.scheduled[index]);
    super.remove(index);
  }

  private askForMore(): void {
    const { lookahead, round } = this.context.timing;
    const until = this.position + lookahead;
    if (this.asking || this.reached > until - round) return;
    this.asking = true;
    this.context.ask({ kind: 'more', run: this.id, player: this.player, from: this.position, until });
  }
}
