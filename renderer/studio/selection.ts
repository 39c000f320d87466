import { create } from 'zustand';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { useStudio } from './connection';
import { scopedToPiece } from './piece-scope';

/** The ids of the selected clips. Some may be of clips that are gone, and that undo can bring back. */
export const useSelection = scopedToPiece(create<ReadonlySet<string>>(() => new Set()));

export const idsOf = (clips: readonly ClipView[]): string[] => clips.map(({ id }) => id);

export function select(ids: Iterable<string>): void {
  const [old, next] = [useSelection.getState(), new Set(ids)];
  if (next.size !== old.size || [...next].some((id) => !old.has(id))) useSelection.setState(next, true);
}

export function selectedClips(): ClipView[] {
  const selection = useSelection.getState();
  return useStudio.getState().piece.clips.filter(({ id }) => selection.has(id));
}
