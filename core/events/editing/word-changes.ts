/** Giving an event a filter, a room or a point, and taking them away. */
import { defaultSettings } from '../../base/parameters/parameters';
import type { Hertz } from '../../base/units';
import { DEFAULT_FILTER_Q } from '../event-ranges';
import { ROOM_PARAMETERS, roomBus, roomOf } from '../room';
import { eventDuration, type EventFilter, type SoundDurations, type SoundEvent } from '../sound-event';
import { moves, newPoint, pointsOf, withPoints } from './points';
import type { WordChange } from './rule';

/** What an event lacks, so that a change passes it over. It completes "… for want of". */
export type Lack = string;

const FIRST_FREQUENCY: Hertz = 1000;

function withFilter(event: SoundEvent, type: string): SoundEvent {
  const { filter, ...rest } = event;
  if (type === (filter?.type ?? 'none')) return event;
  if (type === 'none') return rest;
  return {
    ...rest,
    filter: { frequency: FIRST_FREQUENCY, q: DEFAULT_FILTER_Q, ...filter, type: type as EventFilter['type'] },
  };
}

function withRoom(event: SoundEvent, name: string): SoundEvent {
  const { bus, ...rest } = event;
  const room = roomOf(bus);
  if (name === (room?.name ?? 'none')) return event;
  if (name === 'none') return event.path ? withPoints(rest, pointsOf(event)) : rest;
  const placed = { ...rest, bus: roomBus({ ...defaultSettings(ROOM_PARAMETERS), ...room, name }) };
  // A path that says nothing of a send sends nothing.
  if (room || !event.path || event.path.some(({ send }) => send !== undefined)) return placed;
  return { ...placed, path: event.path.map((point) => ({ ...point, send: 1 })) };
}

function withPoint(event: SoundEvent, number: number, isNew: boolean, sounds: SoundDurations): SoundEvent | Lack {
  const points = pointsOf(event);
  const index = number - 1;
  if (!isNew) return points[index] ? withPoints(event, points.toSpliced(index, 1)) : `a point ${number}`;
  if (index > points.length) return `a point ${number - 1}`;
  const point = newPoint(event, index, eventDuration(event, sounds.duration(event.sound)));
  return withPoints(event, points.toSpliced(index, 0, point));
}

/** The same event, if nothing differs. */
export function changeWord(event: SoundEvent, change: WordChange, sounds: SoundDurations): SoundEvent | Lack {
  switch (change.field) {
    case 'filter':
      return withFilter(event, change.value);
    case 'room':
      return withRoom(event, change.value);
    case 'path':
      return moves(event) ? withPoints(event, pointsOf(event).slice(0, 1)) : event;
    case 'point':
      return withPoint(event, change.point, change.value === 'new', sounds);
  }
}
