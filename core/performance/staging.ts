/** What is worked out before a piece goes on stage, where there is no time for it. */
import { laneBetween, mapLanes, shiftedLane, type Laned } from '../base/parameters/lanes';
import type { Seconds } from '../base/units';
import { eventsOf } from '../events/event-stream';
import type { SoundEvent } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import { clipLength, contentEvents, isEndless } from '../piece/clip-content';
import { markersBetween } from '../piece/markers';
import type { Track } from '../piece/mix/mix';
import type { Clip, Piece } from '../piece/piece';
import type { SoundCatalogue } from '../sounds/sound-catalogue';

/** Up to three octaves up, in the steps in which the mixer's bands go. Every rate below 1 shares one. */
const FIRED_RATES = [0.5, ...Array.from({ length: 10 }, (_, step) => 2 ** (step / 3))];
const MOST_OPENINGS = 32;

/** A fade-out needs to know where its clip ends, which takes a run through the generator. */
export function withKnownEnd(clip: Clip, sounds: SoundCatalogue, track: Track): Clip {
  if (clip.fadeOut === 0 || clip.duration !== undefined || isEndless(clip)) return clip;
  return { ...clip, duration: clipLength(clip, sounds, track) };
}

/** One that is over by then can still be fired. */
function movedUp(clip: Clip, from: Seconds): Clip {
  const skipped = from - clip.start;
  if (skipped <= 0) return { ...clip, start: clip.start - from };
  if (skipped >= (clip.duration ?? Infinity)) return { ...clip, muted: true };
  const duration = clip.duration === undefined ? undefined : clip.duration - skipped;
  return { ...clip, start: 0, offset: clip.offset + skipped, duration, fadeIn: Math.max(0.02, clip.fadeIn - skipped) };
}

/** The piece as a performance that begins `from` into it has it. */
export function staged(piece: Piece, sounds: SoundCatalogue, from: Seconds = 0): Piece {
  const { tracks, rooms, master } = piece;
  const clips = piece.clips.map((clip) => movedUp(withKnownEnd(clip, sounds, tracks[clip.track]), from));
  if (from === 0) return { ...piece, clips };
  const later = <Owner extends Laned>(owner: Owner): Owner =>
    mapLanes(owner, (lane) => shiftedLane(laneBetween(lane, from), -from));
  const markers = piece.markers && markersBetween(piece.markers, from, Infinity);
  return {
    ...piece,
    clips,
    markers,
    tracks: tracks.map(later),
    rooms: rooms?.map(later),
    master: master && later(master),
  };
}

/** How the clips begin, at any transposition. With these to hand, a note is heard in the very next block. */
export function openings({ clips }: Piece, sounds: SoundCatalogue): SoundEvent[] {
  const quick = clips.filter((clip) => {
    const definition = clip.kind === 'generator' ? findGenerator(clip.generator) : undefined;
    return !definition?.listening && !definition?.lead;
  });
  return quick.slice(0, MOST_OPENINGS).flatMap((clip) => {
    const events = contentEvents(clip, sounds);
    // A stereo sound begins with an event for each channel.
    const firsts = clip.kind === 'sound' ? [...eventsOf(events, Number.MIN_VALUE)] : [events.next(1)];
    return firsts.flatMap((first) => (first ? FIRED_RATES.map((rate) => ({ ...first, time: 0, rate })) : []));
  });
}
