import { SKETCH } from '../../core/protocol/subjects/clips';
import type { Played } from '../../core/protocol/subjects/control';
import { call, useStudio } from '../studio/connection';
import { usePlace } from '../studio/place';
import { useChoice } from './played';

/** What the Shape page shows, or elsewhere what is chosen on the Stage page. */
export function atHand({ page, shaping } = usePlace.getState(), choice = useChoice.getState()): Played {
  if (page === 'Shape') return shaping === SKETCH ? 'sketch' : 'piece';
  return page === 'Stage' ? choice : 'piece';
}

export function togglePerformance(): Promise<void> {
  return useStudio.getState().stage.performing ? call('stage.stop') : call('stage.start', { what: atHand() });
}
