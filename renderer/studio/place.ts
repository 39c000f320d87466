/** Where the user is in this window. Other windows on the same studio have their own. */
import { create } from 'zustand';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { scopedToPiece } from './piece-scope';

export type PageName =
  'Shape' | 'Timeline' | 'Events' | 'Corpus' | 'Alloy' | 'Mashup' | 'Loudspeakers' | 'Stage' | 'Mixer';

interface Place {
  page: PageName;
  /** The id of the clip that the Shape page edits: the sketch, or a generator clip of the piece. */
  shaping: string;
}

export const usePlace = scopedToPiece(
  create<Place>(() => ({ page: 'Shape', shaping: SKETCH })),
  ['page'],
);

export function goTo(page: PageName): void {
  usePlace.setState({ page });
}

export function shapeClip(id: string): void {
  usePlace.setState({ page: 'Shape', shaping: id });
}
