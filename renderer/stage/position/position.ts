import { create } from 'zustand';
import type { Seconds } from '../../../core/base/units';
import type { TimeRange } from '../../../core/piece/tour';
import type { Signals } from '../../../core/protocol/protocol';
import { useStudio } from '../../studio/connection';
import { scopedToPiece } from '../../studio/piece-scope';
import { useSignal } from '../../studio/use-signal';

/** Where the next performance starts. It is not the timeline's playhead, which editing leaves anywhere. */
export const useFrom = scopedToPiece(create<Seconds>(() => 0));

export const setFrom = (time: Seconds): void => useFrom.setState(time, true);

/** What the next performance goes round. */
export const useNextLoop = scopedToPiece(create<TimeRange | null>(() => null));

const positionOf = ({ position }: Signals['performance']): Seconds => position;

/** Where the performance is on the timeline, or else where it will start. */
export function usePosition(): Seconds {
  const from = useFrom();
  const position = useSignal('performance', positionOf);
  return useStudio(({ stage }) => stage.performing !== null) ? (position ?? from) : from;
}

export function useLoop(): TimeRange | null {
  const next = useNextLoop();
  return useStudio(({ stage }) => (stage.performing ? stage.loop : next));
}
