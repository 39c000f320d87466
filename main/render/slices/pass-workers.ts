import type { Worker } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import type { WorkerReport, WorkerRole } from './render-worker';
import type { RenderPass } from './slice-renderer';
import type { SliceReport } from './slice-writer';
import { takeWorker } from './worker-pool';

/** Slices in a worker's queue: enough that it never waits while the calling thread is busy with one of its own. */
export const QUEUE = 3;

export interface PassCrew {
  workers: number;
  /** Whether the calling thread mixes too. It then answers events only between slices. */
  callerHelps: boolean;
  signal?: AbortSignal;
  onSlice(report: SliceReport): void;
}

/** The threads of one pass, and its end: by its last slice, by a failure on any thread, or by the signal. */
export class PassWorkers {
  /** No more slices are to be dealt or written. */
  stopped = false;
  private readonly workers: Worker[] = [];
  private reject = (_error: unknown): void => {};

  constructor(
    private readonly pass: RenderPass,
    private readonly signal?: AbortSignal,
  ) {}

  readonly fail = (error: unknown): void => {
    this.stopped = true;
    this.reject(error);
  };

  hire<Result>(role: WorkerRole, hear: (report: Exclude<WorkerReport<Result>, { kind: 'refused' }>) => void): Worker {
    const worker = takeWorker();
    this.workers.push(worker);
    worker.postMessage({ role, pass: this.pass });
    return worker.on('error', this.fail).on('message', (report: WorkerReport<Result>) => {
      if (report.kind === 'refused') this.fail(new InputError(report.message));
      else hear(report);
    });
  }

  /** When it settles, every thread has stopped writing. */
  async run(work: () => Promise<void>): Promise<void> {
    const { signal } = this;
    signal?.throwIfAborted();
    const failure = new Promise<never>((_, reject) => (this.reject = reject));
    const abort = (): void => this.fail(signal?.reason);
    signal?.addEventListener('abort', abort);
    try {
      await Promise.race([failure, work()]);
    } finally {
      this.stopped = true;
      signal?.removeEventListener('abort', abort);
      await Promise.all(this.workers.map((worker) => worker.terminate()));
    }
  }
}
