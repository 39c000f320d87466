import { mappingsOf } from '../piece/mappings/default-mappings';
import { CONTROLLERS, type Mapping } from '../piece/mappings/mapping';
import type { PlayedPiece } from '../piece/mappings/targets';
import type { CueSet, PieceCue } from './set';

const FOOTSWITCH: Mapping = { from: { kind: 'cc', number: CONTROLLERS.sustain }, to: { kind: 'go' } };

const usesPedal = ({ from }: Mapping): boolean => from.kind === 'cc' && from.number === CONTROLLERS.sustain;

export interface PlayingCue {
  cue: PieceCue;
  piece: PlayedPiece;
  /** Its timeline is over. */
  played: boolean;
}

/**
 * What the controllers play: the set's mappings, and those of the cue that plays. Unless something is mapped to GO, the
 * sustain pedal is, but for as long as a piece that uses the pedal is under way.
 */
export function playedInSet(set: CueSet, playing?: PlayingCue): PlayedPiece {
  const piece = playing?.piece ?? { clips: [] };
  const ofSet = set.mappings ?? [];
  const ofCue = mappingsOf({ ...piece, mappings: playing?.cue.mappings ?? piece.mappings });
  const all = [...ofSet, ...ofCue];
  const isTaken = ofSet.some(usesPedal) || (ofCue.some(usesPedal) && !playing?.played);
  if (isTaken || all.some(({ to }) => to.kind === 'go')) return { ...piece, mappings: all };
  return { ...piece, mappings: [FOOTSWITCH, ...all.filter((mapping) => !usesPedal(mapping))] };
}
