import type { Frames, Hertz, Seconds } from '../../core/base/units';
import { roomOf } from '../../core/events/room';
import { eventDuration, type SoundEvent } from '../../core/events/sound-event';
import { eqRing } from '../../core/piece/mix/eq';
import { roomOfTrack, type Mix, type MixedEvent } from '../../core/piece/mix/mix';
import { mixRoomTail } from '../rooms/mix-rooms';
import { roomTail } from '../rooms/room-design';
import type { SoundShape } from '../samples/page-maker';

/** An event begins on the frame nearest to its time. */
export function onsetFrame(event: SoundEvent, sampleRate: Hertz): Frames {
  return Math.round(event.time * sampleRate);
}

/** The allowance keeps rounding in the seconds from adding a frame. */
function framesBefore(time: Seconds, sampleRate: Hertz): Frames {
  return Math.max(0, Math.ceil(time * sampleRate - 1e-4));
}

export function soundingFrames(event: SoundEvent, sound: SoundShape, sampleRate: Hertz): Frames {
  const duration = eventDuration(event, sound.frames / sound.sampleRate);
  const frames = framesBefore(duration, sampleRate);
  if (frames <= 1 || (event.length ?? event.contour) === undefined) return frames;
  // An onset that was rounded up must not carry a cut event past its cut.
  return Math.min(frames, framesBefore(event.time + duration, sampleRate) - onsetFrame(event, sampleRate));
}

/** How long the EQs of a track and the master ring after an event, and how long that track's room does. */
export interface MixTails {
  eq: Frames;
  room: Frames;
}

const stripTails = new WeakMap<Mix, Map<string, MixTails>>();

export function mixTails(mix: Mix, strip: number | undefined, sampleRate: Hertz): MixTails {
  const known = stripTails.get(mix) ?? new Map<string, MixTails>();
  const key = `${strip} ${sampleRate}`;
  let tails = known.get(key);
  if (tails) return tails;
  const track = strip === undefined ? undefined : mix.tracks[strip];
  const room = track && roomOfTrack(mix, track);
  const eq = Math.ceil((eqRing(track ?? {}) + eqRing(mix.master ?? {})) * sampleRate);
  tails = { eq, room: room ? mixRoomTail(room, sampleRate) : 0 };
  stripTails.set(mix, known.set(key, tails));
  return tails;
}

/** How long an event's room, and whatever it passes through in the mix, ring after its end. */
export function tailFrames({ bus, path, strip }: MixedEvent, sampleRate: Hertz, mix?: Mix): Frames {
  const room = bus !== undefined && (!path || path.some(({ send }) => send)) && roomOf(bus);
  const mixed = mix && mixTails(mix, strip, sampleRate);
  return (room ? roomTail(room, sampleRate) : 0) + (mixed ? mixed.eq + mixed.room : 0);
}
