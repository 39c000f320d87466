import { create } from 'zustand';
import { clamp } from '../../../core/base/units';
import type { SetPress } from '../../../core/piece/mappings/mapping';
import { call, send, useStudio } from '../../studio/connection';

/** Whether the Stage page is turned to the set, and the cue that is being edited, from 1. */
export const useSetView = create(() => ({ chosen: false, selected: 1 }));

/** The Stage page is about the set if that is being performed, or is chosen while nothing else is. */
export function useIsSetOnStage(): boolean {
  const chosen = useSetView((view) => view.chosen);
  return useStudio(({ stage }) => (stage.performing === null ? chosen : stage.performing === 'set'));
}

export function press(action: SetPress): void {
  send('stage.act', { action });
}

/** It stands by on the cue that is being edited. */
export function startSet(): Promise<void> {
  const { length } = useStudio.getState().set.content.cues;
  return call('set.start', { cue: clamp(length, 1, useSetView.getState().selected) });
}
