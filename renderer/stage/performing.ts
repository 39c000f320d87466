import { SKETCH } from '../../core/protocol/subjects/clips';
import type { Played } from '../../core/protocol/subjects/control';
import { call, useStudio } from '../studio/connection';
import { usePlace } from '../studio/place';
import { useChoice } from './played';
import { useFrom } from './position/position';

/** What the Shape page shows, or elsewhere what is chosen on the Stage page. */
export function atHand({ page, shaping } = usePlace.getState(), choice = useChoice.getState()): Played {
  if (page === 'Shape') return shaping === SKETCH ? 'sketch' : 'piece';
  return page === 'Stage' ? choice : 'piece';
}

export function togglePerformance(): Promise<void> {
  if (useStudio.getState().stage.performing) return call('stage.stop');
  // No other page shows where it would start from.
  return call('stage.start', { what: atHand(), from: usePlace.getState().page === 'Stage' ? useFrom.getState() : 0 });
}
