import type { SoundEvent } from '../events/sound-event';
import { PriorityQueue } from '../priority-queue';
import type { Seconds } from '../units';

const isEarlier = (a: { time: Seconds }, b: { time: Seconds }): boolean => a.time < b.time;

/** Holds events that were made out of order, and gives them back by onset. */
export class OnsetQueue<Timed extends { time: Seconds } = SoundEvent> extends PriorityQueue<Timed> {
  constructor() {
    super(isEarlier);
  }
}
