/** The piece or the sketch, as controllers see it. */
import { useMemo } from 'react';
import { create } from 'zustand';
import { mappingsOf } from '../../core/piece/mappings/default-mappings';
import type { Mapping } from '../../core/piece/mappings/mapping';
import type { PlayedClip, PlayedPiece } from '../../core/piece/mappings/targets';
import type { StudioState } from '../../core/protocol/protocol';
import { playedOf, type Played } from '../../core/protocol/subjects/control';
import { useStudio } from '../studio/connection';

/** What the Stage page offers while nothing is performed. */
export const useChoice = create<Played>(() => 'piece');

export function playedPiece({ piece, sketch, sketchMappings }: StudioState, played: Played): PlayedPiece {
  return played === 'piece' ? piece : { clips: [sketch], mappings: sketchMappings ?? undefined };
}

export interface OnStage {
  played: Played;
  piece: PlayedPiece;
  clips: readonly PlayedClip[];
  mappings: readonly Mapping[];
  hasDefaults: boolean;
}

export function useOnStage(): OnStage {
  const choice = useChoice();
  const played = useStudio(({ stage }) => playedOf(stage.performing, choice));
  const content = useStudio((state) => state[played]);
  const own = useStudio((state) => playedPiece(state, played).mappings);
  return useMemo(() => {
    const piece = 'clips' in content ? content : { clips: [content] };
    const { clips } = piece;
    return { played, piece, clips, mappings: mappingsOf({ clips, mappings: own }), hasDefaults: !own };
  }, [played, content, own]);
}
