/** For whatever takes events and no mix, such as a list: as much of the mix as events can carry. */

import { LIMITS } from '../../base/limits';
import { follower, lanesUnder } from '../../base/parameters/lanes';
import { defaultSettings } from '../../base/parameters/parameters';
import { pointsOf, withLevels, withPoints } from '../../events/reshape';
import { roomBus } from '../../events/room';
import { distanceGain, eventDuration, type SoundDurations, type SoundEvent } from '../../events/sound-event';
import { roomOfTrack, type Mix, type MixedEvent, type Track } from './mix';
import { MIX_ROOM_PARAMETERS, TRACK_PARAMETERS } from './parameters';
import { cornersWithin } from './turning';

/** The faders become each event's gain and contour, and the room its bus, unless it has a room of its own. */
export function mixFolder(mix: Mix, sounds: SoundDurations): (event: MixedEvent) => SoundEvent {
  const { master = {} } = mix;
  const masterAt = follower(master, 'gain', master.gain ?? 1);

  return ({ strip, wet, ...event }) => {
    const track: Partial<Track> = strip === undefined ? {} : mix.tracks[strip];
    const duration = eventDuration(event, sounds.duration(event.sound));
    const [gainAt, mutedAt] = [follower(track, 'gain', track.gain ?? 1), follower(track, 'muted', false)];
    const lanes = [...lanesUnder(master, ['gain']), ...lanesUnder(track, ['gain', 'muted'])];
    const faded = withLevels(event, duration, cornersWithin(lanes, event.time, duration).slice(0, -1), (after) => {
      const time = event.time + after;
      return mutedAt(time) ? 0 : gainAt(time) * masterAt(time);
    });
    const room = wet && event.bus === undefined ? roomOfTrack(mix, track as Track) : undefined;
    if (!room) return faded;

    const { tail, ...acoustics } = defaultSettings(MIX_ROOM_PARAMETERS, room);
    const sendAt = follower(track, 'send', track.send ?? TRACK_PARAMETERS.send.default);
    const points = pointsOf(faded, cornersWithin(lanesUnder(track, ['send']), event.time, duration)).map((point) => {
      const heard = wet === 'heard' && event.distanceLaw !== 'none' ? distanceGain(point.distance) : 1;
      return {
        ...point,
        send: Math.min(tail * heard * (point.gain ?? 1) * sendAt(event.time + point.time), LIMITS.gain),
      };
    });
    return withPoints({ ...faded, bus: roomBus({ ...acoustics, name: room.name }) }, points);
  };
}
