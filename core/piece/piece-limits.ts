import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { counted } from '../base/text/wording';
import type { Seconds } from '../base/units';
import { eventDuration, type SoundEvent } from '../events/sound-event';
import type { SoundCatalogue } from '../sounds/sound-catalogue';

/** One event in so many stands for the rest, so that the check costs next to nothing. A prime keeps out of step with loops. */
const STRIDE = 1009;

/**
 * Is given every event in order of onset, and throws once they are too many or too late, or too many overlap: each voice
 * takes memory while it sounds, and a few settings can ask for millions.
 */
export function limitsCheck(subject: string, sounds: SoundCatalogue): (event: SoundEvent) => void {
  let ends: Seconds[] = [];
  let count = 0;
  return (event) => {
    if (++count > LIMITS.events) throw tooManyEvents(subject);
    if (event.time > LIMITS.seconds) throw tooLong(subject);
    if (count % STRIDE !== 0) return;
    ends = ends.filter((end) => end > event.time);
    ends.push(event.time + eventDuration(event, sounds.duration(event.sound)));
    if (ends.length * STRIDE <= LIMITS.voices + STRIDE) return;
    throw new InputError(
      `${subject} has more than ${counted(LIMITS.voices)} events sounding at once, at ${+event.time.toFixed(3)} s. Make them shorter or less dense.`,
    );
  };
}

export function tooManyEvents(subject: string): InputError {
  return new InputError(`${subject} has more than ${counted(LIMITS.events)} events. Make it shorter or less dense.`);
}

export function tooLong(subject: string): InputError {
  return new InputError(`${subject} goes on past ${counted(LIMITS.seconds)} s (a day). Make it shorter.`);
}
