/** A crossfade is two ordinary fades that are as long as the overlap of their clips. Nothing else about it is stored. */
import type { Seconds } from '../../base/units';
import type { ClipPlacement } from '../piece';
import { placed, type PlacementChange } from './place-clips';

type Overlaps = Record<'fadeIn' | 'fadeOut', Map<string, Seconds>>;

const isSame = (a: Seconds, b: Seconds): boolean => Math.abs(a - b) < 1e-6;

/** By clip, how long each end lies over a neighbour on its track. A clip that lies wholly within another is a layer. */
function overlapsOf<C extends ClipPlacement>(clips: readonly C[], lengthOf: (clip: C) => Seconds): Overlaps {
  const overlaps: Overlaps = { fadeIn: new Map(), fadeOut: new Map() };
  const furthest = new Map<number, { clip: C; end: Seconds }>();
  for (const clip of clips.filter(({ muted }) => !muted).sort((a, b) => a.start - b.start)) {
    const [last, end] = [furthest.get(clip.track), clip.start + lengthOf(clip)];
    if (last && end <= last.end) continue;
    furthest.set(clip.track, { clip, end });
    if (!last || last.clip.start === clip.start) continue;
    const overlap = Number((last.end - clip.start).toFixed(9));
    if (overlap <= 0) continue;
    overlaps.fadeOut.set(last.clip.id, overlap);
    overlaps.fadeIn.set(clip.id, overlap);
  }
  return overlaps;
}

/** The fades that follow an edit's overlaps. One that was not as long as its overlap was set by hand, and stays. */
export function followingFades<C extends ClipPlacement>(
  before: readonly C[],
  after: readonly C[],
  lengthOf: (clip: C) => Seconds,
): PlacementChange[] {
  const [old, next] = [overlapsOf(before, lengthOf), overlapsOf(after, lengthOf)];
  return after.flatMap((clip) => {
    const change: PlacementChange = { id: clip.id };
    for (const fade of ['fadeIn', 'fadeOut'] as const) {
      const shape = `${fade}Shape` as const;
      const [was, now] = [old, next].map((overlaps) => overlaps[fade].get(clip.id) ?? 0);
      const isSplice = clip[shape] === 'splice';
      if (isSame(was, now) || !(isSplice ? now > 0 : isSame(clip[fade], was))) continue;
      change[fade] = now;
      if (now === 0) change[shape] = 'linear';
      else if (was === 0 || isSplice) change[shape] = 'equal-power';
    }
    return Object.keys(change).length > 1 ? change : [];
  });
}

/** The changes, with those to the fades of the same clips and of their neighbours after them. */
export function withCrossfades<C extends ClipPlacement>(
  clips: readonly C[],
  changes: readonly PlacementChange[],
  lengthOf: (clip: C) => Seconds,
): PlacementChange[] {
  const byId = new Map(changes.map((change) => [change.id, change]));
  const after = clips.map((clip) => (byId.has(clip.id) ? placed(clip, byId.get(clip.id) ?? {}) : clip));
  for (const fades of followingFades(clips, after, lengthOf)) byId.set(fades.id, { ...byId.get(fades.id), ...fades });
  return [...byId.values()];
}

/** Crossfades wherever these clips overlap one another, whatever fades they have there. */
export function crossfades<C extends ClipPlacement>(
  clips: readonly C[],
  lengthOf: (clip: C) => Seconds,
): PlacementChange[] {
  const bare = clips.map((clip) => ({ ...clip, fadeIn: 0, fadeOut: 0 }));
  return followingFades([], bare, lengthOf);
}
