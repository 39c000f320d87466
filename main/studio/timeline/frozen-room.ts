/** Frozen events are written out one by one, so there is a limit to how many a piece's file can hold. */
import { InputError } from '../../../core/base/input-error';
import { eachInSteps, type Steps } from '../../../core/base/steps';
import { counted } from '../../../core/base/text/wording';
import type { SoundEvent } from '../../../core/events/sound-event';
import { eventsToFreeze, frozenAs, withUsualEnd } from '../../../core/piece/clip-content';
import { clipLabel, type Clip, type EventsClip, type Piece } from '../../../core/piece/piece';
import type { SoundCatalogue } from '../../../core/sounds/sound-catalogue';
import { LONGEST_TEXT_BYTES } from '../../io/files/text-file';
import { noteSounds } from '../../material/pieces/clip-sounds';
import { trackOf, type Work } from '../work';

const SAMPLED_EVENTS = 16;
/** For the file's spaces, and for events that are longer than those sampled. */
const MARGIN = 1.25;
/** More would fill the memory before the piece was found to have no room for them. */
const MOST_FROZEN_AT_ONCE = 1_000_000;

const listBytes = new WeakMap<readonly SoundEvent[], number>();

function bytesOf(events: readonly SoundEvent[]): number {
  let bytes = listBytes.get(events);
  if (bytes !== undefined) return bytes;
  bytes = 0;
  const stride = Math.ceil(events.length / SAMPLED_EVENTS);
  for (let index = 0; index < events.length; index += stride) {
    bytes += Math.min(stride, events.length - index) * Buffer.byteLength(JSON.stringify(events[index]));
  }
  listBytes.set(events, bytes);
  return bytes;
}

function frozenBytes({ clips }: Piece): number {
  return MARGIN * clips.reduce((sum, clip) => sum + (clip.kind === 'events' ? bytesOf(clip.events) : 0), 0);
}

export function checkRoom(before: Piece, after: Piece): void {
  const bytes = frozenBytes(after);
  if (bytes > LONGEST_TEXT_BYTES && bytes > frozenBytes(before)) {
    throw new InputError('The piece would have too many frozen events to be saved. Delete some frozen clips first.');
  }
}

/** For a new list, before it joins the work, so that the edit which brings it has little left to do. */
export function* prepareFrozen(clip: EventsClip): Steps {
  yield* noteSounds([clip]);
  bytesOf(clip.events);
}

/** The events of generators and sounds, each as far as freezing keeps them. */
export function* freezeEvents(clips: readonly Clip[], sounds: SoundCatalogue, work: Work): Steps<SoundEvent[][]> {
  let left = MOST_FROZEN_AT_ONCE;
  const lists: SoundEvent[][] = [];
  for (const clip of clips) {
    const events: SoundEvent[] = [];
    yield* eachInSteps(eventsToFreeze(withUsualEnd(clip, sounds), sounds, trackOf(work, clip)), (event) => {
      events.push(event);
      if (--left >= 0) return;
      const most = counted(MOST_FROZEN_AT_ONCE);
      throw new InputError(`${clipLabel(clip)} takes this past ${most} events, too many to freeze at once. Thin it.`);
    });
    yield* prepareFrozen(frozenAs(clip, events));
    lists.push(events);
  }
  return lists;
}
