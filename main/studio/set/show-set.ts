import type { RunningSet } from '../../../core/protocol/subjects/set';
import type { LiveSet } from '../../engine/live/live-set';
import { followShelf } from '../../material/sounds/changed-sounds';
import type { Workbench } from '../workbench';

const TIMES_MS = 100;

function runningSetOf({ standby, ready, fired, playing, plan }: LiveSet): RunningSet {
  return {
    standby: standby < plan.cues.length ? standby + 1 : null,
    ready,
    waiting: fired ? fired.index + 1 : null,
    playing: playing ? playing.index + 1 : null,
    played: playing?.step === 'played',
  };
}

/** Keeps the windows told of a set's performance, and its sounds up to date, until it ends. */
export function showSet(bench: Workbench, live: LiveSet): void {
  const publish = (): void => bench.publish({ runningSet: runningSetOf(live) });
  const watch = followShelf(
    live.plan.shelf,
    (text) => bench.notify('warning', text),
    () => live.supply(),
  );
  const timer = setInterval(() => {
    const { playing, fired } = live;
    const left = playing?.live ? playing.opened.end - playing.live.transport.position : Infinity;
    const wait = fired ? Math.max(0, (fired.due - performance.now()) / 1000) : null;
    bench.signal('cueTimes', { left: left < Infinity ? Math.max(0, left) : null, wait });
  }, TIMES_MS);
  live.on('change', publish);
  publish();
  void live.over.then(() => {
    clearInterval(timer);
    watch.close();
    bench.publish({ runningSet: null });
  });
}
