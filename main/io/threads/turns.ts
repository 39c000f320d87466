/** Work that cannot leave its thread is written as steps, between which the thread takes its messages. */
import { setImmediate as nextTurn } from 'node:timers/promises';

/** It yields wherever it may pause, which should be at least once a millisecond. */
export type Steps<Result = void> = Generator<void, Result, void>;

const TURN_MS = 2;

/** The first turn is taken before this returns. */
export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let began = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - began < TURN_MS) continue;
    await nextTurn();
    began = performance.now();
  }
}

/** For a thread that has nothing else to do. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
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
