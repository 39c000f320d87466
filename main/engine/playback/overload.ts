import type { Frames, Gain, Seconds } from '../../../core/base/units';
import type { MixContext, ScheduledVoice, VoiceList } from './voice-list';

/** Shares of a block's own length. Above the first, voices are shed down to the second. Below that, more are let in. */
const OVERLOADED = 0.9;
const COMFORTABLE = 0.75;
/** Below this, voices that were shed come back. It is lower still, so that they do not come and go. */
const ROOMY = 0.6;
/** The most that the number let in grows by in one window. */
const QUICKEST_GROWTH = 2;
/** The load is the median of at least this many blocks and this long, so that one stall costs no voices. */
const WINDOW_BLOCKS = 7;
const WINDOW_SECONDS = 0.08;
/** Blocks that are late for this long are an overload, even if it is other programs that take the time. */
const LONGEST_STALL: Seconds = 1;
/** If this few are too many, the fault lies elsewhere. */
const ALWAYS_KEPT = 32;

function spans({ voice }: ScheduledVoice, frame: Frames): boolean {
  return voice.start < frame && frame <= voice.end;
}

/** Keeps the number of voices to what the processor has shown that it can mix, by shedding the quietest for a while. */
export class OverloadGuard {
  /** As last counted. */
  voices = 0;
  private most = Infinity;
  private readonly loads: Float64Array;
  private filled = 0;
  /** The time that the processor had given, in milliseconds, when the window began. */
  private given: number;
  private lateWindows = 0;

  /** `processorTime` is in milliseconds, and stands still during a stall. */
  constructor(
    private readonly context: MixContext,
    private readonly processorTime: () => number,
  ) {
    const { sampleRate, blockFrames } = context.timing;
    this.loads = new Float64Array(Math.max(WINDOW_BLOCKS, Math.ceil((WINDOW_SECONDS * sampleRate) / blockFrames)));
    this.given = processorTime();
  }

  /** Takes the load of the block just mixed, and returns how many voices it has shed. */
  observe(load: number): number {
    const { loads, context } = this;
    loads[this.filled++] = load;
    if (this.filled < loads.length) return 0;
    this.filled = 0;
    const window = loads.length * context.timing.blockFrames;
    const usual = this.usualLoad(window / context.timing.sampleRate);
    const { clock } = context.mixers;
    this.voices = this.count(clock);
    if (usual > OVERLOADED) this.most = Math.max(ALWAYS_KEPT, Math.floor((this.voices * COMFORTABLE) / usual));
    else if (usual < COMFORTABLE) this.most *= Math.min(QUICKEST_GROWTH, Math.sqrt(COMFORTABLE / usual));
    if (this.most === Infinity) return 0;
    // Those that are due in the next window compete too, so that a quiet one need never begin.
    const soon = clock + window;
    const excess = this.count(soon) - Math.floor(this.most);
    if (excess > 0) for (const { list, entry } of this.ranked(soon, false).slice(0, excess)) list.shed(entry);
    else if (excess < 0 && usual < ROOMY)
      for (const { list, entry } of this.ranked(soon, true).slice(excess)) list.restore(entry);
    if (excess !== 0) this.voices = this.count(clock);
    return Math.max(0, excess);
  }

  /** Time in which the processor did nothing for us is a stall, which fewer voices would not shorten. */
  private usualLoad(window: Seconds): number {
    const median = this.loads.sort()[this.loads.length >> 1];
    const before = this.given;
    this.given = this.processorTime();
    this.lateWindows = median > OVERLOADED ? this.lateWindows + 1 : 0;
    if (this.lateWindows > Math.ceil(LONGEST_STALL / window)) return median;
    const worked = (this.given - before) / (1000 * window);
    // Half of the blocks took the median or longer, so work alone would come to at least half of it.
    return worked < median / 2 ? worked : median;
  }

  private count(frame: Frames): number {
    let count = 0;
    for (const list of this.context.voiceLists.values()) {
      if (list.begun) for (const entry of list.scheduled) if (!entry.isShed && spans(entry, frame)) count++;
    }
    return count;
  }

  /** The voices at `frame` that are shed, or those that are not, from the quietest up. */
  private ranked(frame: Frames, isShed: boolean): { list: VoiceList; entry: ScheduledVoice; level: Gain }[] {
    const { clock } = this.context.mixers;
    return [...this.context.voiceLists.values()]
      .filter((list) => list.begun)
      .flatMap((list) =>
        list.scheduled
          .filter((entry) => Boolean(entry.isShed) === isShed && spans(entry, frame))
          .map((entry) => ({ list, entry, level: entry.voice.loudness(clock) })),
      )
      .sort((a, b) => a.level - b.level);
  }
}
