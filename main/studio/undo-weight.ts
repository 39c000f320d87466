/** Frozen events are the only part of the work that is large enough for undo to fill the memory with it. */
import v8 from 'node:v8';
import type { SoundEvent } from '../../core/events/sound-event';
import type { Work } from './work';

/** An event with its numbers, and a place in a list. */
const EVENT_BYTES = 300;
const PLACE_BYTES = 8;

/** The rest is for the piece itself, for an edit at work, and for saving. */
export function undoBytes(): number {
  return v8.getHeapStatistics().heap_size_limit / 4;
}

/** Of a longer list, so many stand for the rest. */
const SAMPLED_EVENTS = 1024;
/** So many events of one onset are searched. Among more it may count too many. */
const MOST_TIED = 16;

/** The list is in order of onset. */
function holds(events: readonly SoundEvent[], event: SoundEvent): boolean {
  let [low, high] = [0, events.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (events[middle].time < event.time) low = middle + 1;
    else high = middle;
  }
  return events.slice(low, low + MOST_TIED).includes(event);
}

function countDropped(before: readonly SoundEvent[], after: readonly SoundEvent[]): number {
  const samples = Math.min(before.length, SAMPLED_EVENTS);
  let dropped = 0;
  for (let sample = 0; sample < samples; sample++) {
    const at = Math.floor((sample * before.length) / samples);
    if (before[at] !== after[at] && !holds(after, before[at])) dropped++;
  }
  return samples > 0 ? (dropped * before.length) / samples : 0;
}

/** The bytes that `before` holds and `after` does not. */
export function undoWeight(before: Work, after: Work): number {
  const listsOf = ({ piece }: Work): Map<string, readonly SoundEvent[]> =>
    new Map(piece.clips.flatMap((clip) => (clip.kind === 'events' ? [[clip.id, clip.events]] : [])));
  const kept = listsOf(after);
  const counted = new Set(kept.values());
  let bytes = 0;
  for (const [id, events] of listsOf(before)) {
    if (counted.has(events)) continue;
    counted.add(events);
    bytes += events.length * PLACE_BYTES + countDropped(events, kept.get(id) ?? []) * EVENT_BYTES;
  }
  return bytes;
}
