import type { Steps } from '../../../core/base/steps';
import { asSent } from '../../../core/events/editing/shown-numbers';
import { eventDuration, type SoundEvent, type SoundId } from '../../../core/events/sound-event';
import { MOST_EVENTS_READ, type EventRows } from '../../../core/protocol/subjects/events';
import { noEvents } from '../clips/digest';
import type { StudioSounds } from '../studio-sounds';
import { eventParts } from './event-parts';

const SENT = ['time', 'rate', 'gain', 'azimuth', 'elevation', 'distance', 'spread', 'attack', 'release'] as const;

/** An event whose sound is missing is given no duration. */
export function* eventRows(
  events: readonly SoundEvent[],
  from: number,
  to: number,
  sounds: StudioSounds,
): Steps<EventRows> {
  const rows = { ...noEvents(), index: [], attack: [], release: [], sound: [], parts: [] } as Omit<EventRows, 'sounds'>;
  const named = new Map<SoundId, number>();
  const span = Math.min(to, events.length) - from;
  const count = Math.min(span, MOST_EVENTS_READ);
  for (let row = 0; row < count; row++) {
    const index = from + Math.round((row * (span - 1)) / Math.max(1, count - 1));
    const event = events[index];
    const duration = sounds.isOpen(event.sound) ? eventDuration(event, sounds.shelf.duration(event.sound)) : 0;
    if (!named.has(event.sound)) named.set(event.sound, named.size);
    rows.index.push(index);
    rows.sound.push(named.get(event.sound) ?? 0);
    rows.duration.push(asSent('duration', duration));
    rows.parts.push(eventParts(event, count));
    for (const field of SENT) rows[field].push(asSent(field, event[field]));
    yield;
  }
  return { ...rows, sounds: [...named.keys()] };
}
