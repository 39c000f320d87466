import type { Seconds } from '../base/units';
import { OnsetQueue } from './onset-queue';
import type { SoundEvent } from './sound-event';

/** Events in order of onset. Which events come does not depend on how time is cut into calls. */
export interface EventStream {
  /** The next event, if it begins before `until`. */
  next(until: Seconds): SoundEvent | undefined;
  /** True once `next` has given its last event. It may take one fruitless call to find that out. */
  readonly finished: boolean;
}

/** A stream of events that are already in order of onset. */
export function streamOf(events: readonly SoundEvent[]): EventStream {
  let index = 0;
  return {
    next: (until) => (index < events.length && events[index].time < until ? events[index++] : undefined),
    get finished() {
      return index === events.length;
    },
  };
}

/** The events that begin before `until`, one at a time. */
export function* eventsOf(stream: EventStream, until: Seconds = Infinity): Generator<SoundEvent, void> {
  for (let event = stream.next(until); event; event = stream.next(until)) yield event;
}

/** Each event gives way to several, of which the first has its onset and none is earlier. They stay in order of onset. */
export function multiplied(events: EventStream, make: (event: SoundEvent) => SoundEvent[]): EventStream {
  const late = new OnsetQueue<SoundEvent>();
  return {
    next(until) {
      const event = events.next(Math.min(until, late.peek()?.time ?? Infinity));
      if (!event) return (late.peek()?.time ?? Infinity) < until ? late.pop() : undefined;
      const made = make(event);
      for (let i = 1; i < made.length; i++) late.push(made[i]);
      return made[0];
    },
    get finished() {
      return events.finished && late.length === 0;
    },
  };
}
