/** Frozen events are written out one by one, so there is a limit to how many a piece's file can hold. */
import { InputError } from '../../../core/base/input-error';
import { counted } from '../../../core/base/text/wording';
import { eventsOf } from '../../../core/events/event-stream';
import { contentEvents, freezeClip, isEndless } from '../../../core/piece/clip-content';
import { clipLabel, type Clip, type Piece } from '../../../core/piece/piece';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import { LONGEST_TEXT_BYTES } from '../../io/files/text-file';

const SAMPLED_EVENTS = 16;
/** For the file's spaces, and for events that are longer than those sampled. */
const MARGIN = 1.25;
/** More would hold up the studio for seconds. */
const MOST_FROZEN_AT_ONCE = 1_000_000;

function frozenBytes({ clips }: Piece): number {
  let bytes = 0;
  for (const clip of clips) {
    if (clip.kind !== 'events') continue;
    const { events } = clip;
    const stride = Math.ceil(events.length / SAMPLED_EVENTS);
    for (let index = 0; index < events.length; index += stride) {
      bytes += Math.min(stride, events.length - index) * Buffer.byteLength(JSON.stringify(events[index]));
    }
  }
  return bytes * MARGIN;
}

export function checkRoom(before: Piece, after: Piece): void {
  const bytes = frozenBytes(after);
  if (bytes > LONGEST_TEXT_BYTES && bytes > frozenBytes(before)) {
    throw new InputError('The piece would have too many frozen events to be saved. Delete some frozen clips first.');
  }
}

/** Freezes generator clips, counting their events before any is kept. */
export function freezer(sounds: SoundCatalogue): (clip: Clip) => Clip {
  let left = MOST_FROZEN_AT_ONCE;
  return (clip) => {
    const until = isEndless(clip) ? clip.offset + (clip.duration ?? 0) : Infinity;
    for (const events = eventsOf(contentEvents(clip, sounds), until); !events.next().done;) {
      if (--left >= 0) continue;
      const most = counted(MOST_FROZEN_AT_ONCE);
      throw new InputError(`${clipLabel(clip)} takes this past ${most} events, too many to freeze at once. Thin it.`);
    }
    return freezeClip(clip, sounds);
  };
}
