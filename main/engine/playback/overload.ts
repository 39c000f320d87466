import type { Frames } from '../../../core/base/units';
import type { MixContext } from './voice-list';

/** Shares of a block's own length. Above the first, voices are shed down to the second. Below that, more are let in. */
const OVERLOADED = 0.9;
const COMFORTABLE = 0.75;
/** The most that the number let in grows by in one window. */
const QUICKEST_GROWTH = 2;
/** The load is the median of at least this many blocks and this long, so that one stall costs no voices. */
const WINDOW_BLOCKS = 7;
const WINDOW_SECONDS = 0.08;
/** If this few are too many, the fault lies elsewhere. */
const ALWAYS_KEPT = 32;

/** Keeps the number of voices to what the processor has shown that it can mix, by shedding the quietest. */
export class OverloadGuard {
  /** As last counted. */
  voices = 0;
  private most = Infinity;
  private readonly loads: Float64Array;
  private filled = 0;

  constructor(private readonly context: MixContext) {
    const { sampleRate, blockFrames } = context.timing;
    this.loads = new Float64Array(Math.max(WINDOW_BLOCKS, Math.ceil((WINDOW_SECONDS * sampleRate) / blockFrames)));
  }

  /** Takes the load of the block just mixed, and returns how many voices it has shed. */
  observe(load: number): number {
    const { loads, context } = this;
    loads[this.filled++] = load;
    if (this.filled < loads.length) return 0;
    this.filled = 0;
    const usual = loads.sort()[loads.length >> 1];
    const { clock } = context.mixers;
    this.voices = this.count(clock);
    if (usual > OVERLOADED) this.most = Math.max(ALWAYS_KEPT, Math.floor((this.voices * COMFORTABLE) / usual));
    else if (usual < COMFORTABLE) this.most *= Math.min(QUICKEST_GROWTH, Math.sqrt(COMFORTABLE / usual));
    // Those that are due in the next window compete too, so that a quiet one need never begin.
    const soon = clock + loads.length * context.timing.blockFrames;
    const excess = this.most === Infinity ? 0 : this.count(soon) - Math.floor(this.most);
    if (excess <= 0) return 0;
    this.shed(excess, soon);
    this.voices = this.count(clock);
    return excess;
  }

  private count(frame: Frames): number {
    let count = 0;
    for (const voices of this.context.voiceLists.values()) {
      if (voices.begun)
        for (const { voice } of voices.scheduled) if (voice.start < frame && frame <= voice.end) count++;
    }
    return count;
  }

  private shed(count: number, frame: Frames): void {
    const { clock } = this.context.mixers;
    const voiceLists = [...this.context.voiceLists.values()].filter((voices) => voices.begun);
    const levels = voiceLists.map(({ scheduled }) =>
      scheduled.map(({ voice }) => (voice.start < frame && frame <= voice.end ? voice.loudness(clock) : Infinity)),
    );
    const sorted = new Float64Array(([] as number[]).concat(...levels)).sort();
    const threshold = sorted[count - 1];
    let ties = count - sorted.indexOf(threshold);
    voiceLists.forEach((voices, r) => {
      // Backwards, since shedding moves the last voice into the gap.
      for (let i = levels[r].length - 1; i >= 0; i--) {
        if (levels[r][i] < threshold || (levels[r][i] === threshold && ties-- > 0)) voices.shed(i);
      }
    });
  }
}
