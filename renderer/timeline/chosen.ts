/** What the keys and the inspector act on while no clip is selected. */
import { create } from 'zustand';
import type { Owner } from '../../core/piece/mix/owners';
import { useStudio } from '../studio/connection';
import { scopedToPiece } from '../studio/piece-scope';
import { select, selectedClips, useSelection } from '../studio/selection';

export interface LaneName {
  owner: Owner;
  address: string;
}

export interface ChosenLane extends LaneName {
  kind: 'lane';
  /** The indexes of the ends of a run of points, in either order. The second was chosen last. */
  points?: [anchor: number, held: number];
}

export type Chosen = ChosenLane | { kind: 'marker'; marker: number } | { kind: 'track'; track: number } | null;

export const useChosen = scopedToPiece(create<Chosen>(() => null));

useSelection.subscribe(({ size }) => size > 0 && useChosen.setState(null, true));

export function choose(chosen: Chosen): void {
  select([]);
  useChosen.setState(chosen, true);
}

/** The track that is chosen, that of a chosen lane, or that of the first selected clip. */
export function currentTrack(): number | undefined {
  const chosen = useChosen.getState();
  if (chosen?.kind === 'track') return chosen.track;
  if (chosen?.kind !== 'lane') return selectedClips().at(0)?.track;
  const { owner } = chosen;
  if (owner.kind === 'clip') return useStudio.getState().piece.clips.find(({ id }) => id === owner.clip)?.track;
  return owner.kind === 'track' ? owner.track : undefined;
}
