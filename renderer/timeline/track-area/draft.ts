/** A drag is shown in this window alone, and becomes one edit when it is let go. */
import { create } from 'zustand';
import { placed, type PlacementChange } from '../../../core/piece/edits/place-clips';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { scopedToPiece } from '../../studio/piece-scope';

export interface Draft {
  changes?: readonly PlacementChange[];
  /** The changes are to copies. */
  copying?: boolean;
  /** A selecting box, or where a drop would land, in pixels. */
  frame?: { left: number; top: number; width: number; height: number };
  /** The number that is being set, beside the pointer. */
  readout?: { text: string; x: number; y: number };
}

export const useDraft = scopedToPiece(create<Draft>(() => ({})));

export function showDraft(draft: Draft): void {
  useDraft.setState(draft, true);
}

export function draftedClips(clips: ClipView[], changes: Draft['changes'], copying = false): ClipView[] {
  if (!changes) return clips;
  const byId = new Map(changes.map((change) => [change.id, change]));
  return clips.flatMap((clip) => {
    const change = byId.get(clip.id);
    return !change ? clip : copying ? [clip, placed(clip, change)] : placed(clip, change);
  });
}
