/** Sequences a piece's clips into the one stream of events that the engine plays. */
import TinyQueue from 'tinyqueue';
import type { Seconds } from '../base/units';
import { multiplied, type EventStream } from '../events/event-stream';
import type { SoundEvent } from '../events/sound-event';
import type { SoundCatalogue } from '../sounds/sound-catalogue';
import { contentEvents } from './clip-content';
import { clipEvents } from './clip-events';
import { checkClipEnds, type SequenceOptions } from './clip-placer';
import { mixFolder, unfoldedParts } from './mix/fold-mix';
import { isPlainMix, mixOf, type Mix, type MixedEvent, type Track } from './mix/mix';
import { throughTrack, TrackEvents } from './mix/track-events';
import { turningOf } from './mix/turning';
import type { Clip, Piece } from './piece';
import { limitsCheck } from './piece-limits';

/** Muting wins over solo. A track whose mute is drawn is left to its strip. */
export function audibleClips<Placed extends Pick<Clip, 'muted' | 'track'>>({
  tracks,
  clips,
}: {
  tracks: readonly Track[];
  clips: readonly Placed[];
}): Placed[] {
  const anySolo = tracks.some((track) => track.solo);
  const isHeard = ({ muted, solo, lanes }: Track): boolean =>
    (!muted || lanes?.muted !== undefined) && (solo || !anySolo);
  return clips.filter((clip) => !clip.muted && isHeard(tracks[clip.track]));
}

/** As an event list is opened. Its events need no placing, which shortens a render's start. */
function isPlainList(clip: Clip): boolean {
  const { kind, start, offset, duration, gain, fadeIn, fadeOut, lanes } = clip;
  const isWhole = (duration ?? clip.launchEnd) === undefined && start + offset + fadeIn + fadeOut === 0;
  return kind === 'events' && isWhole && gain === 1 && !lanes && !turningOf(clip);
}

export interface MixingOptions extends SequenceOptions {
  /** Every track gets a strip, even one that needs none. */
  everyStrip?: boolean;
}

/** Events for a mixer, with the mix that it is to apply, unless that is plain. */
export interface MixedStream extends EventStream {
  next(until: Seconds): MixedEvent | undefined;
  mix?: Mix;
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
export function mixedEvents(piece: Piece, sounds: SoundCatalogue, options: MixingOptions = {}): MixedStream {
  const mix = isPlainMix(piece) && !options.everyStrip ? undefined : mixOf(piece);
  const heard = (clip: Clip, events: EventStream): EventStream =>
    throughTrack(events, new TrackEvents(piece, clip.track, sounds, options.everyStrip));
  const clips = audibleClips(piece);
  for (const clip of clips) checkClipEnds(clip, options);
  if (clips.length === 1 && options.seconds === undefined && isPlainList(clips[0])) {
    const [clip] = clips;
    return Object.assign(heard(clip, contentEvents(clip, sounds, piece.tracks[clip.track])), { mix });
  }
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
      const stream = heard(
        clip,
        clipEvents(clip, sounds, { seconds: options.seconds, track: piece.tracks[clip.track] }),
      );
      const event = stream.next(Infinity);
      if (event) playing.push({ stream, event, order });
    }
  }

  return {
    mix,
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

/** The same, for whatever takes no mix: the events carry as much of it as they can. */
export function pieceEvents(piece: Piece, sounds: SoundCatalogue, options: SequenceOptions = {}): EventStream {
  const events = mixedEvents(piece, sounds, options);
  return events.mix ? multiplied(events, mixFolder(events.mix, sounds)) : events;
}

/** Names what those events leave out, if anything. */
export function unlistedWarnings(piece: Piece): string[] {
  const heard = new Set(audibleClips(piece).map(({ track }) => track));
  const parts = unfoldedParts(
    piece,
    [...heard].sort((a, b) => a - b),
  );
  return parts.length > 0 ? [`Events cannot carry all of the mix, and leave out: ${parts.join('; ')}.`] : [];
}
