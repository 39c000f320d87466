/** Trims are in the content's time, which looping, reversing and transposing a sound all change. */
import { laneBetween, mapLanes, shiftedLane } from '../../base/parameters/lanes';
import type { Seconds } from '../../base/units';
import type { SoundClip } from '../piece';
import { shownLength } from './extent';
import { placed } from './place-clips';

/** Its lanes stay where they are on the timeline. */
function trimmed(clip: SoundClip, offset: Seconds, duration: Seconds | undefined): SoundClip {
  const moved = placed(clip, { offset, duration: duration ?? null });
  const by = moved.offset - clip.offset;
  return by === 0 ? moved : mapLanes(moved, (lane) => shiftedLane(by < 0 ? laneBetween(lane, -by) : lane, by));
}

/**
 * The changed clip with trims that keep the part of its sound that was heard, and with an end if it has become a loop.
 * `length` is how long the sound lasted before, once through, or 0 if that is not known.
 */
export function keepingItsPart(before: SoundClip, after: SoundClip, length: Seconds): SoundClip {
  let { offset, duration } = after;
  if (after.loop && !before.loop) duration = shownLength(before, length);
  if (before.loop && !after.loop && length > 0) {
    offset %= length;
    if (offset + (duration ?? 0) >= length) duration = undefined;
  }
  if (!after.reverse !== !before.reverse && !after.loop && offset < length) {
    const end = Math.min(length, offset + (duration ?? Infinity));
    [offset, duration] = [length - end, offset > 0 ? end - offset : undefined];
  }
  const slower = after.lanes?.transpose ? 1 : 2 ** (((before.transpose ?? 0) - (after.transpose ?? 0)) / 12);
  return trimmed(after, offset * slower, after.loop ? duration : duration && duration * slower);
}
