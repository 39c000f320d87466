/** For whatever takes events and no mix, such as a list: as much of the mix as events can carry. */

import { LIMITS } from '../../base/limits';
import { follower, lanesUnder, mapLanes, STEP_TIME, type Laned } from '../../base/parameters/lanes';
import { quoted } from '../../base/text/wording';
import type { Gain, Hertz, Seconds } from '../../base/units';
import { pointsOf, withLevels, withPoints } from '../../events/reshape';
import { roomBus } from '../../events/room';
import { steppedSize } from '../../events/room-lines';
import {
  distanceGain,
  eventDuration,
  type PathPoint,
  type SoundDurations,
  type SoundEvent,
} from '../../events/sound-event';
import { roomOfTrack, type Mix, type MixedEvent, type MixRoom } from './mix';
import { MIX_ROOM_PARAMETERS, TRACK_PARAMETERS } from './parameters';
import { tailSettings, tailWait } from './room-tail';
import { cornersWithin } from './turning';

/** A list has no sample rate. At this one a tail is on the mixer's very frame, and at any other within one. */
const USUAL_RATE: Hertz = 48_000;
/** A send runs straight between points, and the loss with distance does not. This keeps it within 0.02 dB. */
const DISTANCE_STEP = 1.1;

/** An event makes its steps just before their time, and the mixer makes them round it. */
function withCentredSteps<Owner extends Laned>(owner: Owner): Owner {
  return mapLanes(owner, (lane) => {
    let reached = 0;
    return lane.map((point, index) => {
      const isStep =
        typeof point.value !== 'number' || [index - 1, index + 1].some((i) => lane[i]?.time === point.time);
      return { ...point, time: (reached = Math.max(reached, point.time + (isStep ? STEP_TIME / 2 : 0))) };
    });
  });
}

function timesOfDistance(points: readonly PathPoint[]): Seconds[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const [near, far] = [Math.max(1, Math.min(from.distance, to.distance)), Math.max(from.distance, to.distance)];
    const times: Seconds[] = [];
    for (let distance = near; distance < far && from.distance !== to.distance; distance *= DISTANCE_STEP) {
      times.push(from.time + ((to.time - from.time) * (distance - from.distance)) / (to.distance - from.distance));
    }
    return times;
  });
}

/** The event, and a silent copy for the room if the tail comes late or the event's bus is taken. */
function withRoom(event: SoundEvent, room: MixRoom, sending: readonly PathPoint[]): SoundEvent[] {
  const { tail, ...acoustics } = tailSettings(room)(0);
  const bus = roomBus({ ...acoustics, size: steppedSize(acoustics), name: room.name });
  const points = sending.map((point) => ({ ...point, send: Math.min(tail * (point.send ?? 0), LIMITS.gain) }));
  if (points.every(({ send }) => send === 0)) return [event];
  const wait = tailWait(room, USUAL_RATE) / USUAL_RATE;
  if (wait === 0 && event.bus === undefined) return [withPoints({ ...event, bus }, points)];
  const silent = points.map((point) => ({ ...point, gain: 0 }));
  return [event, withPoints({ ...event, time: event.time + wait, bus }, silent)];
}

/** The faders become each event's gain and contour, and its track's room a bus. Of what it gives, none is earlier. */
export function mixFolder(mix: Mix, sounds: SoundDurations): (event: MixedEvent) => SoundEvent[] {
  const master = withCentredSteps(mix.master ?? {});
  const tracks = mix.tracks.map(withCentredSteps);

  return ({ strip, wet, reflected, ...event }) => {
    const track = strip === undefined ? undefined : tracks[strip];
    const duration = eventDuration(event, sounds.duration(event.sound));
    const corners = (owner: Laned, name: string): Seconds[] =>
      cornersWithin(lanesUnder(owner, [name]), event.time, duration);
    const faded = (given: SoundEvent, owner: Laned, name: string, at: (time: Seconds) => Gain): SoundEvent =>
      withLevels(given, duration, corners(owner, name).slice(0, -1), (after) => at(event.time + after));

    let heard = faded(event, master, 'gain', follower(master, 'gain', master.gain ?? 1));
    if (!track) return [heard];
    const mutedAt = follower(track, 'muted', false);
    heard = faded(heard, track, 'gain', follower(track, 'gain', track.gain ?? 1));
    heard = faded(heard, track, 'muted', (time) => (mutedAt(time) ? 0 : 1));
    const room = wet && roomOfTrack(mix, track);
    if (!room) return [heard];

    const sendAt = follower(track, 'send', track.send ?? TRACK_PARAMETERS.send.default);
    const fallsOff = wet === 'heard' && event.distanceLaw !== 'none';
    const times = [...corners(track, 'send'), ...(fallsOff ? timesOfDistance(pointsOf(event)) : [])];
    const points = pointsOf(heard, times).map((point) => {
      const level = (fallsOff ? distanceGain(point.distance) : 1) * (point.gain ?? 1);
      return { ...point, send: level * sendAt(event.time + point.time) };
    });
    return withRoom(heard, room, points);
  };
}

/** What of the mix is lost on the events of these tracks, each as a phrase. */
export function unfoldedParts(mix: Mix, heard: readonly number[]): string[] {
  const { master = {}, tracks } = mix;
  const label = (index: number): string => `track ${tracks[index].name ? quoted(tracks[index].name) : index + 1}`;
  const rooms = [...new Set(heard.flatMap((index) => roomOfTrack(mix, tracks[index]) ?? []))];
  const drawn = rooms.filter((room) => lanesUnder(room, Object.keys(MIX_ROOM_PARAMETERS)).length > 0);
  return [
    ...heard.filter((index) => tracks[index].eq?.length).map((index) => `the EQ of ${label(index)}`),
    ...drawn.map(({ name }) => `the lanes of the tail of room ${quoted(name)}`),
    ...(master.eq?.length ? ["the master's EQ"] : []),
    ...(master.compressor ? ["the master's compressor"] : []),
    ...(master.lanes?.gain ? ["what the master's lane of gain does to a room that already rings"] : []),
  ];
}
