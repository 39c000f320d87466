import type { Frames, Hertz, Seconds } from '../../core/base/units';
import { roomOf } from '../../core/events/room';
import { eventDuration, type SoundEvent } from '../../core/events/sound-event';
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

/** How long an event's room rings after its end. */
export function tailFrames({ bus, path }: SoundEvent, sampleRate: Hertz): Frames {
  const room = bus !== undefined && (!path || path.some(({ send }) => send)) && roomOf(bus);
  return room ? roomTail(room, sampleRate) : 0;
}
