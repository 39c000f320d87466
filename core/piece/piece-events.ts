/** Sequences a piece's clips into the one stream of events that the engine plays. */
import TinyQueue from 'tinyqueue';
import type { Seconds } from '../base/units';
import type { EventStream } from '../events/event-stream';
import type { SoundEvent } from '../events/sound-event';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { contentEvents } from './clip-content';
import { clipEvents } from './clip-events';
import { checkClipEnds, type SequenceOptions } from './clip-placer';
import type { Clip, Piece } from './piece';
import { limitsCheck } from './piece-limits';

/** Muting wins over solo. */
export function audibleClips({ tracks, clips }: Piece): Clip[] {
  const anySolo = tracks.some((track) => track.solo);
  return clips.filter((clip) => !clip.muted && !tracks[clip.track].muted && (tracks[clip.track].solo || !anySolo));
}

/** As an event list is opened. Its events can be given as they are, which shortens a render's start. */
function isPlainList({ kind, start, offset, duration, gain, fadeIn, fadeOut }: Clip): boolean {
  return kind === 'events' && duration === undefined && gain === 1 && start + offset + fadeIn + fadeOut === 0;
}

interface Playing {
  stream: EventStream;
  event: SoundEvent;
  /** The clip's place in the piece, which settles ties. */
  order: number;
}

const byOnset = (a: Playing, b: Playing): number => a.event.time - b.event.time || a.order - b.order;

/**
 * The events of all audible clips in order of onset; at the same onset, in the order of their clips. A clip is started
 * only when it is reached and is dropped when it ends, so memory depends on how many play at once.
 */
export function pieceEvents(piece: Piece, sounds: SoundCatalogue, options: SequenceOptions = {}): EventStream {
  const clips = audibleClips(piece);
  for (const clip of clips) checkClipEnds(clip, options);
  if (clips.length === 1 && options.seconds === undefined && isPlainList(clips[0]))
    return contentEvents(clips[0], sounds);
  const waiting = clips
    .map((clip, order) => ({ clip, order }))
    .filter(({ clip }) => clip.start < (options.seconds ?? Infinity))
    .sort((a, b) => b.clip.start - a.clip.start);
  const playing = new TinyQueue([], byOnset);
  const checkLimits = limitsCheck('the piece', sounds);

  function startDueClips(until: Seconds): void {
    while (waiting.length > 0) {
      const { clip, order } = waiting[waiting.length - 1];
      if (clip.start >= until || clip.start > (playing.peek()?.event.time ?? Infinity)) return;
      waiting.pop();
      const stream = clipEvents(clip, sounds, options);
      const event = stream.next(Infinity);
      if (event) playing.push({ stream, event, order });
    }
  }

  return {
    next(until) {
      startDueClips(until);
      const first = playing.peek();
      if (!first || first.event.time >= until) return undefined;
      const { event } = first;
      checkLimits(event);
      const following = first.stream.next(Infinity);
      playing.pop();
      if (following) playing.push(Object.assign(first, { event: following }));
      return event;
    },
    get finished() {
      return waiting.length === 0 && playing.peek() === undefined;
    },
  };
}
