/** Work that cannot leave its thread is done in short turns, between which the thread takes its messages. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '../../../core/base/steps';

const TURN_MS = 2;

/** The first turn is taken before this returns. */
export async function inTurns<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  for (let began = performance.now(); ;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - began < TURN_MS) continue;
    await nextTurn();
    began = performance.now();
  }
}

/** Runs tasks one at a time, in the order given. One that fails does not stop the next. */
export class TaskQueue {
  private last: Promise<unknown> = Promise.resolve();

  add<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    const done = this.last.then(task);
    this.last = done.catch(() => {});
    return done;
  }
}
