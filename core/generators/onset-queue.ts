import type { SoundEvent } from '../events/sound-event';
import type { Seconds } from '../units';

/** Holds events that were made out of order, and gives them back by onset. A binary heap. */
export class OnsetQueue<Timed extends { time: Seconds } = SoundEvent> {
  private readonly heap: Timed[] = [];

  get first(): Timed | undefined {
    return this.heap.length > 0 ? this.heap[0] : undefined;
  }

  add(event: Timed): void {
    const { heap } = this;
    let at = heap.length;
    for (let parent = (at - 1) >> 1; at > 0 && heap[parent].time > event.time; at = parent, parent = (at - 1) >> 1) {
      heap[at] = heap[parent];
    }
    heap[at] = event;
  }

  /** Drops the rest. */
  keep(wanted: (event: Timed) => boolean): void {
    for (const event of this.heap.splice(0)) if (wanted(event)) this.add(event);
  }

  take(): Timed | undefined {
    const { heap, first } = this;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].time < heap[child].time) child++;
      if (heap[child].time >= last.time) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return first;
  }
}
