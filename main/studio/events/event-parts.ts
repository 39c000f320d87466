import { moves, pointsOf } from '../../../core/events/editing/points';
import { asSent } from '../../../core/events/editing/shown-numbers';
import { pointAt } from '../../../core/events/path';
import { roomOf } from '../../../core/events/room';
import type { SoundEvent } from '../../../core/events/sound-event';
import type { EventParts } from '../../../core/protocol/subjects/events';

/** Shared out among the paths of one reading, though each keeps both its ends. */
const MOST_POINTS = 20_000;

function pathOf(event: SoundEvent, most: number): EventParts['path'] {
  const all = pointsOf(event);
  const length = Math.min(all.length, most);
  const points = Array.from({ length }, (_, at) => {
    const point = all[Math.round((at * (all.length - 1)) / (length - 1))];
    return {
      time: asSent('time', point.time),
      azimuth: asSent('azimuth', point.azimuth),
      elevation: asSent('elevation', point.elevation),
      distance: asSent('distance', point.distance),
      spread: asSent('spread', point.spread),
      ...(point.send !== undefined && { send: asSent('send', point.send) }),
    };
  });
  return { count: all.length, points };
}

/** Of one of `among` events that are read together. */
export function eventParts(event: SoundEvent, among: number): EventParts | null {
  const { filter } = event;
  const room = roomOf(event.bus);
  if (!filter && !room && !moves(event)) return null;
  return {
    ...(filter && {
      filter: { type: filter.type, frequency: asSent('frequency', filter.frequency), q: asSent('q', filter.q) },
    }),
    ...(room && { room: { name: room.name, decay: room.decay, send: asSent('send', pointAt(event, 0).send ?? 0) } }),
    ...(moves(event) && { path: pathOf(event, Math.max(2, Math.floor(MOST_POINTS / among))) }),
  };
}
