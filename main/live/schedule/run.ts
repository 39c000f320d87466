import type { Frames } from '../../../core/units';
import { tailFrames } from '../../../native-audio/mixer/event-span';
import type { PlayerName } from '../messages';
import { Cast, type House } from './cast';
import type { Batch } from './sequencer';

/**
 * One unbroken pass through one version of a score. It gathers voices and their pages in silence until it is begun.
 * When one run ends where another begins, what they have in common sums to itself, so an edit leaves it unchanged.
 */
export class Run extends Cast {
  /** In the piece's frames. */
  private reached: Frames = -1;
  private lastEnd: Frames = 0;
  private asking = false;
  /** How many cues have been found ready to begin. */
  private readyCues = 0;
  private waited: Frames = 0;

  constructor(
    house: House,
    private readonly player: PlayerName,
    from: Frames,
  ) {
    super(house, from);
    this.askForMore();
  }

  get finished(): boolean {
    return this.reached === Infinity && this.position >= this.lastEnd + this.house.venues.tail;
  }

  receive({ events, reached }: Batch): void {
    const { now } = this;
    for (const event of events) {
      const cue = this.cueOf(event);
      this.lastEnd = Math.max(this.lastEnd, cue.voice.end + tailFrames(event, this.house.timing.sampleRate));
      if (this.begun) this.sound(cue, now);
      cue.voice.prefetch(now, now + this.house.timing.lookahead);
      this.cues.push(cue);
    }
    this.reached = reached;
    this.asking = false;
    this.askForMore();
  }

  /** Whether it could begin without a voice missing a page. It is to be asked once a block. */
  isReady(): boolean {
    const { cues, now } = this;
    const { headStart, patience, blockFrames } = this.house.timing;
    if (this.reached < now + headStart) return false;
    while (this.readyCues < cues.length && cues[this.readyCues].voice.prefetch(now, now + headStart)) this.readyCues++;
    return this.readyCues === cues.length || (this.waited += blockFrames) > patience;
  }

  override end(at: Frames): void {
    super.end(at);
    this.house.ask({ kind: 'close', run: this.id });
  }

  override tend(): void {
    super.tend();
    this.askForMore();
  }

  private askForMore(): void {
    const { lookahead, round } = this.house.timing;
    const until = this.position + lookahead;
    if (this.asking || this.reached > until - round) return;
    this.asking = true;
    this.house.ask({ kind: 'more', run: this.id, player: this.player, from: this.position, until });
  }
}
