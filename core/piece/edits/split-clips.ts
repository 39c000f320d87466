import type { Seconds } from '../../base/units';
import type { Piece } from '../piece';
import { freshIds, type LengthOf } from './add-clips';
import { heardFades, SHORTEST_CLIP } from './extent';
import { movedMappings, withMappings } from './mappings';
import { mapClips, placed } from './place-clips';

/** The earlier part runs on past the cut and fades out while the later fades in, so that the two sum to the whole. */
const CROSSFADE: Seconds = 0.01;

/**
 * Cuts in two those of the clips that sound on both sides of `time`, and gives the ids of the later parts. Each part
 * keeps the whole content, so it can be trimmed out again. A fade that the cut falls in is shortened to its part.
 */
export function splitClips(
  piece: Piece,
  ids: readonly string[],
  time: Seconds,
  lengthOf: LengthOf,
): { piece: Piece; ids: string[] } {
  const fresh = freshIds(piece);
  const later = new Map<string, string>();
  const split = mapClips(piece, ids, (clip) => {
    const length = lengthOf(clip);
    const before = time - clip.start;
    const after = length - before;
    if (Math.min(before, after) < CROSSFADE + SHORTEST_CLIP) return clip;
    const [fadeIn, fadeOut] = heardFades(clip, length);
    const id = fresh.next().value;
    later.set(clip.id, id);
    const rest = { start: time, offset: clip.offset + before, duration: clip.duration === undefined ? null : after };
    return [
      placed(clip, { duration: before + CROSSFADE, fadeIn: Math.min(fadeIn, before), fadeOut: CROSSFADE }),
      placed({ ...clip, id }, { ...rest, fadeIn: CROSSFADE, fadeOut: Math.min(fadeOut, after - CROSSFADE) }),
    ];
  });
  // A knob goes on turning both parts, but a key fires only the first.
  const shared = movedMappings(piece.mappings ?? [], later).filter(({ to }) => to.kind !== 'fire');
  return { piece: withMappings(split, shared), ids: [...later.values()] };
}
