import { eventDuration, type SoundEvent } from '../events/sound-event';
import type { SoundCatalogue } from '../generators/generator';
import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import { counted } from '../text/wording';
import type { Seconds } from '../units';

/** One event in so many stands for the rest, so that the check costs next to nothing. A prime keeps out of step with loops. */
const STRIDE = 1009;

/**
 * Each voice takes memory while it sounds, and a few settings can ask for millions. The check is given every event in
 * order of onset, and throws once too many overlap.
 */
export function overlapCheck(subject: string, sounds: SoundCatalogue): (event: SoundEvent) => void {
  let ends: Seconds[] = [];
  let count = 0;
  return (event) => {
    if (++count % STRIDE !== 0) return;
    ends = ends.filter((end) => end > event.time);
    ends.push(event.time + eventDuration(event, sounds.duration(event.sound)));
    if (ends.length * STRIDE <= LIMITS.voices + STRIDE) return;
    throw new InputError(
      `${subject} has more than ${counted(LIMITS.voices)} events sounding at once, at ${+event.time.toFixed(3)} s. Make them shorter or less dense.`,
    );
  };
}
