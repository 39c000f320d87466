/** What is worked out before a piece goes on stage, where there is no time for it. */
import type { Seconds } from '../base/units';
import { eventsOf } from '../events/event-stream';
import type { SoundEvent } from '../events/sound-event';
import { findGenerator } from '../generators/registry';
import { clipLength, contentEvents, isEndless } from '../piece/clip-content';
import type { Track } from '../piece/mix/mix';
import { withPlacement } from '../piece/packed-clip';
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

/** What is left of a clip at a time of the timeline that is no earlier than its start. */
export function restOf(clip: Clip, from: Seconds): Clip | undefined {
  const skipped = from - clip.start;
  if (skipped === 0) return clip;
  if (skipped >= (clip.duration ?? Infinity)) return undefined;
  const duration = clip.duration === undefined ? undefined : clip.duration - skipped;
  return withPlacement(clip, {
    offset: clip.offset + skipped,
    duration,
    fadeIn: Math.max(0.02, clip.fadeIn - skipped),
  });
}

export function staged(piece: Piece, sounds: SoundCatalogue): Piece {
  return { ...piece, clips: piece.clips.map((clip) => withKnownEnd(clip, sounds, piece.tracks[clip.track])) };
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
