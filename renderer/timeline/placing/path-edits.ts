/** The sounds whose paths are on show, and the way that a changed path reaches the studio. */
import { create } from 'zustand';
import type { Metres } from '../../../core/base/units';
import { PATH_ADDRESSES, type SoundPath } from '../../../core/piece/edits/sound-paths';
import type { SoundClip } from '../../../core/piece/piece';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { newGesture } from '../../controls/drag';
import { sendLatest } from '../../studio/connection';
import { scopedToPiece } from '../../studio/piece-scope';

export type SoundView = ClipView<SoundClip>;

export const TOOLS = ['Move', 'Draw', 'Record'] as const;
export type Tool = (typeof TOOLS)[number];

interface Placing {
  tool: Tool;
  /** The path as a drag has it, which is drawn at once. */
  draft?: { id: string; path: SoundPath };
  /** The picture keeps its scale during a drag. */
  farthest?: Metres;
}

export const usePlacing = scopedToPiece(create<Placing>(() => ({ tool: 'Move' })));

/** It is one step to undo. */
export function sendPath({ id }: SoundView, path: SoundPath, gesture = newGesture()): void {
  const parts = PATH_ADDRESSES.map((address) => ({ owner: { kind: 'clip' as const, clip: id }, address }));
  const lanes = parts.map((part) => {
    const points = path[part.address];
    return { ...part, points: typeof points === 'number' ? [] : points };
  });
  const changes = parts.flatMap((part) => {
    const value = path[part.address];
    return typeof value === 'number' ? { ...part, value } : [];
  });
  // The values come first, so that an old one is never heard when its lane goes.
  sendLatest(`path values ${id}`, 'mix.set', { changes, gesture });
  sendLatest(`path lanes ${id}`, 'mix.draw', { lanes, gesture });
}
