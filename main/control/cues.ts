import type { Seconds } from '../../core/base/units';
import type { StageAction, TimedAction } from '../../core/performance/actions';

const LOOK_EVERY_MS = 2;

/** Gives each action as `clock` reaches its time. Returns the way to stop. */
export function cue(
  actions: readonly TimedAction[],
  clock: () => Seconds,
  play: (action: StageAction) => void,
): () => void {
  let next = 0;
  const looking = setInterval(() => {
    for (const now = clock(); next < actions.length && actions[next].time <= now;) play(actions[next++].action);
    if (next === actions.length) clearInterval(looking);
  }, LOOK_EVERY_MS);
  return () => clearInterval(looking);
}
