/** Every way of moving, trimming and adding clips goes through here, so that their overlaps become crossfades. */
import { create } from 'zustand';
import { followingFades, withCrossfades } from '../../core/piece/edits/crossfades';
import type { PlacementChange } from '../../core/piece/edits/place-clips';
import { newGesture } from '../controls/drag';
import { call, useStudio } from '../studio/connection';
import { lengthOf } from './drags';

export const useCrossfading = create<boolean>(() => true);

export function crossfaded(changes: PlacementChange[]): PlacementChange[] {
  return useCrossfading.getState() ? withCrossfades(useStudio.getState().piece.clips, changes, lengthOf) : changes;
}

/** The new clips and their crossfades are undone as one. */
export async function addCrossfaded(
  add: (gesture: string) => Promise<string[]>,
  gesture = newGesture(),
): Promise<string[]> {
  const ids = await add(gesture);
  const { clips } = useStudio.getState().piece;
  const added = new Set(ids);
  const changes = followingFades(
    clips.filter(({ id }) => !added.has(id)),
    clips,
    lengthOf,
  );
  if (useCrossfading.getState() && changes.length > 0) await call('timeline.place', { changes, gesture });
  return ids;
}
