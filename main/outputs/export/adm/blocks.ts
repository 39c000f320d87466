/** A track's places as ADM blocks, which follow one another without gap or overlap from the start of the file to its end. */
import type { Seconds } from '../../../../core/base/units';
import type { PathPoint } from '../../../../core/events/sound-event';
import type { Place } from '../../../../core/space/coordinates';
import { GAP } from './packer';

/** ADM times have five decimals. Counting in whole units of the last keeps the sums of times exact. */
export const TICKS_PER_SECOND = 100_000;

export interface Block {
  /** From 1. */
  number: number;
  from: number;
  to: number;
  place: Place;
  /** Whether the place is taken at once, and not reached at the block's end. */
  jumps: boolean;
}

function toTicks(time: Seconds): number {
  return Math.round(time * TICKS_PER_SECOND);
}

export class BlockCutter {
  private count = 0;
  private now = 0;
  private held?: Place;

  constructor(private readonly emit: (block: Block) => void) {}

  /** The track jumps to the route's start in the silence before `onset`. */
  follow(onset: Seconds, [first, ...rest]: readonly PathPoint[]): void {
    this.holdUntil(toTicks(onset - GAP / 2));
    this.held = first;
    if (rest.length === 0) return;
    this.holdUntil(toTicks(onset));
    let glidesFrom = this.now > 0 ? first : undefined;
    for (const point of rest) {
      const tick = toTicks(onset + point.time);
      // A leap takes no time, and nor does the start of the file, but a glide needs a block to set out from.
      if (tick > this.now + 1 && glidesFrom !== this.held) this.holdUntil(this.now + 1);
      if (tick > this.now) glidesFrom = point;
      this.cut(tick, point, false);
      this.held = point;
    }
  }

  holdUntil(tick: number): void {
    if (this.held) this.cut(tick, this.held, true);
  }

  private cut(to: number, place: Place, jumps: boolean): void {
    if (to <= this.now) return;
    this.emit({ number: ++this.count, from: this.now, to, place, jumps });
    this.now = to;
  }
}
