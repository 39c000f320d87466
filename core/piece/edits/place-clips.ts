import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { quoted } from '../../base/text/wording';
import { clamp } from '../../base/units';
import type { Clip, ClipPlacement, Piece } from '../piece';
import { SHORTEST_CLIP } from './extent';
import { withoutStrayMappings } from './mappings';
import { withTracks } from './tracks';

/** What is left out stays as it is. A duration of null lets the content play out. */
export type PlacementChange = { id: string; duration?: number | null } & Partial<Omit<ClipPlacement, 'duration'>>;

/** In the piece's order. */
export function clipsWithIds<C extends { id: string }>(clips: readonly C[], ids: readonly string[]): C[] {
  const wanted = new Set(ids);
  const found = clips.filter(({ id }) => wanted.delete(id));
  for (const id of wanted) throw new InputError(`There is no clip ${quoted(id)} any more.`);
  return found;
}

/** The clip with the change made, as far as a piece can store it. It is the same clip if nothing differs. */
export function placed<C extends ClipPlacement>(clip: C, change: Omit<PlacementChange, 'id'>): C {
  const given = Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
  const { duration, ...rest } = { ...clip, ...given } as ClipPlacement;
  const next: ClipPlacement = rest;
  if (typeof duration === 'number') {
    next.duration = duration === clip.duration ? duration : clamp(duration, SHORTEST_CLIP, LIMITS.seconds);
  }
  for (const field of ['start', 'offset'] as const) {
    next[field] = clamp(next[field], 0, LIMITS.seconds - (next.duration ?? 0));
  }
  for (const fade of ['fadeIn', 'fadeOut'] as const) {
    const shape = `${fade}Shape` as const;
    next[fade] = clamp(next[fade], 0, LIMITS.seconds);
    // A split's shape suits only the split's own length.
    const outgrown = clip[shape] === 'splice' && !change[shape] && next[fade] !== clip[fade];
    if (outgrown || change[shape] === 'linear') delete next[shape];
  }
  next.gain = clamp(next.gain, 0, LIMITS.gain);
  const fields = Object.keys({ ...clip, ...next }) as (keyof ClipPlacement)[];
  return fields.every((field) => next[field] === clip[field]) ? clip : (next as C);
}

/** The piece with each of these clips changed. It is the same piece if none of them differs. */
export function mapClips(piece: Piece, ids: readonly string[], change: (clip: Clip) => Clip | Clip[]): Piece {
  const chosen = new Set(clipsWithIds(piece.clips, ids));
  const clips = piece.clips.flatMap((clip) => (chosen.has(clip) ? change(clip) : clip));
  if (clips.length === piece.clips.length && clips.every((clip, index) => clip === piece.clips[index])) return piece;
  const trackCount = clips.reduce((most, { track }) => Math.max(most, track + 1), 0);
  return withTracks({ ...piece, clips }, trackCount);
}

export function placeClips(piece: Piece, changes: readonly PlacementChange[]): Piece {
  const byId = new Map(changes.map((change) => [change.id, change]));
  return mapClips(piece, [...byId.keys()], (clip) => placed(clip, byId.get(clip.id) ?? {}));
}

export function removeClips(piece: Piece, ids: readonly string[]): Piece {
  return withoutStrayMappings(mapClips(piece, ids, () => []));
}
