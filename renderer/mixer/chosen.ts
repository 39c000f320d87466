import { create } from 'zustand';
import type { Track } from '../../core/piece/mix/mix';
import { findOwned, type Owner } from '../../core/piece/mix/owners';
import type { StripName } from '../../core/piece/mix/strip-spectrum';
import type { StudioState } from '../../core/protocol/protocol';
import { useStudio } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';

export type MixOwner = Exclude<Owner, { kind: 'clip' }>;

export const MASTER: MixOwner = { kind: 'master' };
const FIRST_TRACK: MixOwner = { kind: 'track', track: 0 };

export function ownerOf(strip: StripName): MixOwner {
  return strip === 'master' ? MASTER : { kind: 'track', track: strip };
}

const useChoice = scopedToPiece(create<MixOwner>(() => FIRST_TRACK));

export function choose(owner: MixOwner): void {
  if (JSON.stringify(owner) !== JSON.stringify(useChoice.getState())) useChoice.setState(owner, true);
}

/** The first track stands in for one that has gone, which undo may bring back. */
function present({ piece }: StudioState, owner: MixOwner): MixOwner {
  return findOwned(piece, owner) ? owner : FIRST_TRACK;
}

/** What the lower half of the page shows. */
export function chosen(): MixOwner {
  return present(useStudio.getState(), useChoice.getState());
}

export function useChosen(): MixOwner {
  const owner = useChoice();
  return useStudio((state) => present(state, owner));
}

export function trackName({ name }: Track, index: number): string {
  return name || `Track ${index + 1}`;
}
