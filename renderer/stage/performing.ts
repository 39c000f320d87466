import { SKETCH } from '../../core/protocol/subjects/clips';
import type { Played } from '../../core/protocol/subjects/control';
import { call, useStudio } from '../studio/connection';
import { usePlace } from '../studio/place';
import { act } from './controls/act';
import { useChoice } from './played';
import { useFrom, useNextLoop } from './position/position';
import { startSet, useSetView } from './set/set-view';

/** What the Shape page shows, or elsewhere what is chosen on the Stage page. */
export function atHand({ page, shaping } = usePlace.getState(), choice = useChoice.getState()): Played {
  if (page === 'Shape') return shaping === SKETCH ? 'sketch' : 'piece';
  return page === 'Stage' ? choice : 'piece';
}

export async function togglePerformance(): Promise<void> {
  if (useStudio.getState().stage.performing) return call('stage.stop');
  // No other page shows where it would start from, or what it would loop.
  const isShown = usePlace.getState().page === 'Stage';
  if (isShown && useSetView.getState().chosen) return startSet();
  await call('stage.start', { what: atHand(), from: isShown ? useFrom.getState() : 0 });
  const region = isShown && useNextLoop.getState();
  if (region) act({ kind: 'loop', region });
}

export function togglePause(): void {
  act({ kind: useStudio.getState().stage.paused ? 'resume' : 'pause' });
}
