/** The sounds whose paths are on show, and the way that a changed path reaches the studio. */
import { create } from 'zustand';
import type { Metres, Seconds } from '../../../core/base/units';
import { hearingOf, PATH_ADDRESSES, pathOf, placeOn, type SoundPath } from '../../../core/piece/edits/sound-paths';
import type { SoundClip } from '../../../core/piece/piece';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import type { Position } from '../../../core/space/coordinates';
import { newGesture } from '../../controls/drag';
import type { DistanceScale } from '../../space/geometry/distance-scale';
import type { Projection } from '../../space/geometry/projection';
import { sendLatest, useStudio } from '../../studio/connection';
import { scopedToPiece } from '../../studio/piece-scope';

export type SoundView = ClipView<SoundClip>;

/** A sound as the Space view shows it. */
export interface ShownSound {
  clip: SoundView;
  view: Projection;
  scale: DistanceScale;
}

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

/** After the turning of the clip and its track, at a time of its content. */
export function heardPlace(clip: SoundView, time: Seconds): Position {
  return hearingOf(clip, useStudio.getState().piece.tracks[clip.track]).heard(placeOn(pathOf(clip), time), time);
}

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
