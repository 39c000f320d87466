import type { Worker } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import type { WorkerReport } from './render-worker';
import { SliceRenderer, type RenderPass } from './slice-renderer';
import type { SliceReport } from './slice-writer';
import type { Slicer } from './slicer';
import { takeWorker } from './worker-pool';

/** Slices in a worker's queue: enough that it never waits while the calling thread is busy with one of its own. */
const QUEUE = 3;

export interface PassCrew {
  workers: number;
  /** Whether the calling thread mixes too. It then answers events only between slices. */
  callerHelps: boolean;
  signal?: AbortSignal;
  onSlice(report: SliceReport): void;
}

/** Deals slices to whichever thread is free. When it settles, every thread has stopped writing. */
export async function runPass(pass: RenderPass, slicer: Slicer, crew: PassCrew): Promise<void> {
  const { signal } = crew;
  signal?.throwIfAborted();
  const workers: Worker[] = [];
  const { promise, resolve, reject } = deferred();
  let stopped = false;
  let outstanding = 0;

  /** Runs a step, and ends the pass if that fails or was the last. */
  function step(action: () => void): void {
    if (stopped) return;
    try {
      action();
      if (slicer.finished && outstanding === 0) resolve();
    } catch (error) {
      reject(error);
    }
  }

  function startWorker(): void {
    const worker = takeWorker();
    worker.postMessage({ role: 'slices', pass });
    const recipient = { eventsSeen: 0 };
    workers.push(worker);
    worker.on('error', reject);
    worker.on('message', (report: WorkerReport<SliceReport>) =>
      step(() => {
        if (report.kind === 'refused') throw new InputError(report.message);
        if (report.kind === 'rendered') {
          outstanding--;
          crew.onSlice(report.slice);
        }
        for (let wanted = report.kind === 'ready' ? QUEUE : 1; wanted > 0 && !slicer.finished; wanted--) {
          outstanding++;
          worker.postMessage(slicer.next(recipient));
        }
      }),
    );
  }

  function help(renderer: SliceRenderer, recipient = { eventsSeen: 0 }): void {
    if (slicer.finished) return;
    crew.onSlice(renderer.render(slicer.next(recipient)));
    setImmediate(step, () => help(renderer, recipient));
  }

  const abort = (): void => reject(signal?.reason);
  signal?.addEventListener('abort', abort);
  step(() => {
    for (let i = 0; i < crew.workers; i++) startWorker();
    if (crew.callerHelps) help(new SliceRenderer(pass));
  });
  try {
    await promise;
  } finally {
    stopped = true;
    signal?.removeEventListener('abort', abort);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** Promise.withResolvers, which Node 20 lacks. */
function deferred(): { promise: Promise<void>; resolve(): void; reject(error: unknown): void } {
  let resolve!: () => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<void>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}
