import type { GeneratorClip } from '../../core/piece/piece';
import type { StudioState } from '../../core/protocol/protocol';
import type { ClipView } from '../../core/protocol/subjects/clips';
import { useStudio } from './connection';
import { usePlace } from './place';

export type ShapedClip = ClipView<GeneratorClip>;

/** The sketch stands in for a clip that has gone or has been frozen. */
function clipOrSketch({ piece, sketch }: StudioState, id: string): ShapedClip {
  const clip = piece.clips.find((candidate) => candidate.id === id);
  return clip?.kind === 'generator' ? clip : sketch;
}

/** What the Shape page edits. */
export function shapedClip(): ShapedClip {
  return clipOrSketch(useStudio.getState(), usePlace.getState().shaping);
}

export function useShapedClip(): ShapedClip {
  const shaping = usePlace((place) => place.shaping);
  return useStudio((state) => clipOrSketch(state, shaping));
}
