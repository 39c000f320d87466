import type { Seconds } from '../../base/units';
import { ENDLESS_LENGTH, isEndless } from '../clip-content';
import type { Mapping } from '../mappings/mapping';
import type { Clip, Piece } from '../piece';
import { movedMappings, withMappings, withoutStrayMappings } from './mappings';
import { placed } from './place-clips';
import { withTracks } from './tracks';

/** How long a clip is on the timeline. */
export type LengthOf = (clip: Clip) => Seconds;

export interface Destination {
  start: Seconds;
  /** Without it, the first track that is free there. */
  track?: number;
  /** Without it, a clip that has no duration is taken to go on for ever, so that nothing is put on top of it. */
  lengthOf?: LengthOf;
  /** The clips keep those of their ids that are free, and with them their OSC addresses. */
  keepIds?: boolean;
}

/** Ids that no clip of the piece has. They count on from the highest, so a gap left by a deletion stays a gap. */
export function* freshIds(piece: Piece): Generator<string, never> {
  const taken = new Set(piece.clips.map(({ id }) => id));
  let number = piece.clips.reduce((most, { id }) => Math.max(most, Number(/^clip-(\d{1,9})$/.exec(id)?.[1] ?? 0)), 0);
  for (;;) if (!taken.has(`clip-${++number}`)) yield `clip-${number}`;
}

/** How far down the clips must go to overlap none of the piece's. */
function firstFreeTrack(piece: Piece, clips: readonly Clip[], lengthOf: LengthOf): number {
  const spans = piece.clips.map((clip) => ({ track: clip.track, from: clip.start, to: clip.start + lengthOf(clip) }));
  const blocked = new Set<number>();
  for (const clip of clips) {
    const end = clip.start + lengthOf(clip);
    for (const { track, from, to } of spans) {
      if (from === clip.start || (from < end && clip.start < to)) blocked.add(track - clip.track);
    }
  }
  let track = 0;
  while (blocked.has(track)) track++;
  return track;
}

/**
 * Adds copies of the clips, which keep their places relative to one another: the earliest begins at `start`, and the
 * topmost lies on `track`. Tracks are added as needed. The new ids are in the order of the clips. Those of
 * `mappings` that name the clips come with them.
 */
export function addClips(
  piece: Piece,
  clips: readonly Clip[],
  { start, track, lengthOf = (clip) => clip.duration ?? Infinity, keepIds }: Destination,
  mappings: readonly Mapping[] = [],
): { piece: Piece; ids: string[] } {
  if (clips.length === 0) return { piece, ids: [] };
  const first = clips.reduce((least, clip) => Math.min(least, clip.start), Infinity);
  const top = clips.reduce((least, clip) => Math.min(least, clip.track), Infinity);
  const timed = clips.map((clip) =>
    placed(clip, {
      start: start + (clip.start - first),
      track: clip.track - top,
      duration: clip.duration ?? (isEndless(clip) ? ENDLESS_LENGTH : null),
    }),
  );
  const down = track ?? firstFreeTrack(piece, timed, lengthOf);
  const taken = new Set(piece.clips.map(({ id }) => id));
  const kept = new Set(keepIds ? clips.filter(({ id }) => !taken.has(id)) : []);
  const ids = freshIds({ ...piece, clips: [...piece.clips, ...kept] });
  const added = timed.map((clip, at) => ({
    ...clip,
    id: kept.has(clips[at]) ? clip.id : ids.next().value,
    track: clip.track + down,
  }));
  const trackCount = added.reduce((most, clip) => Math.max(most, clip.track + 1), 0);
  const brought = movedMappings(mappings, new Map(clips.map(({ id }, at) => [id, added[at].id])));
  const longer = { ...withoutStrayMappings(piece), clips: [...piece.clips, ...added] };
  return {
    piece: withMappings(withTracks(longer, trackCount), brought),
    ids: added.map(({ id }) => id),
  };
}
