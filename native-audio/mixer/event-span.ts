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

const stripTails = new WeakMap<Mix, Map<string, Frames>>();

/** How long a track's EQ and room, and then the master's EQ, ring after an event. */
function mixTail(mix: Mix, strip: number | undefined, sampleRate: Hertz): Frames {
  const known = stripTails.get(mix) ?? new Map<string, Frames>();
  const key = `${strip} ${sampleRate}`;
  let tail = known.get(key);
  if (tail !== undefined) return tail;
  const track = strip === undefined ? undefined : mix.tracks[strip];
  const room = track && roomOfTrack(mix, track);
  tail =
    Math.ceil((eqRing(track ?? {}) + eqRing(mix.master ?? {})) * sampleRate) +
    (room ? mixRoomTail(room, sampleRate) : 0);
  stripTails.set(mix, known.set(key, tail));
  return tail;
}

/** How long an event's room, and whatever it passes through in the mix, ring after its end. */
export function tailFrames({ bus, path, strip }: MixedEvent, sampleRate: Hertz, mix?: Mix): Frames {
  const room = bus !== undefined && (!path || path.some(({ send }) => send)) && roomOf(bus);
  return (room ? roomTail(room, sampleRate) : 0) + (mix ? mixTail(mix, strip, sampleRate) : 0);
}
