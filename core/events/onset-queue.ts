import TinyQueue from 'tinyqueue';
import type { Seconds } from '../base/units';
import type { SoundEvent } from './sound-event';

/** The heap asks only whether one comes before the other. */
const byTime = (a: { time: Seconds }, b: { time: Seconds }): number => (a.time < b.time ? -1 : 0);

/** Gives events back by onset. Stored pieces depend on the order in which it gives equals, so that may never change. */
export class OnsetQueue<Timed extends { time: Seconds } = SoundEvent> extends TinyQueue<Timed> {
  constructor() {
    super([], byTime);
  }

  /** Drops the rest. */
  keep(wanted: (item: Timed) => boolean): void {
    const kept = this.data.splice(0).filter(wanted);
    this.length = 0;
    for (const item of kept) this.push(item);
  }
}
