import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { shippedPath } from '../../files/package-root';

/** More would cost a short render more than they could save a long one. */
const MOST_STARTED_EARLY = 3;

const waiting: Worker[] = [];

function startWorker(): Worker {
  return new Worker(shippedPath('dist', 'render-worker.js'), { resourceLimits: { maxYoungGenerationSizeMb: 8 } });
}

/** Lets threads start while the input is still being read. Those that are never taken do not keep the process alive. */
export function startWorkersEarly(threads = availableParallelism()): void {
  while (waiting.length < Math.min(threads - 1, MOST_STARTED_EARLY)) {
    const worker = startWorker();
    const drop = (): void => void (waiting.includes(worker) && waiting.splice(waiting.indexOf(worker), 1));
    worker.once('error', drop).unref();
    waiting.push(worker);
  }
}

/** A thread that waits for a RenderPass. The taker ends it. */
export function takeWorker(): Worker {
  const worker = waiting.pop() ?? startWorker();
  worker.ref();
  return worker;
}
