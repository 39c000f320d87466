import { Worker, type WorkerOptions } from 'node:worker_threads';
import { InputError } from '../../core/input-error';
import { shippedPath } from '../files/package-root';

export interface JobThreadSetup<Answer> {
  /** The entry point's name in dist/. */
  script: string;
  options?: WorkerOptions;
  idleMs: number;
  /** Whether the thread is to be ended after this answer, and a new one started for the next job. */
  isSpent?(answer: Answer): boolean;
}

/** Does its jobs in the order asked. Its thread is there only while there is work, and a little longer. */
export class JobThread<Job, Answer extends object, Progress = number> {
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;
  private lastInQueue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly setup: JobThreadSetup<Answer>) {}

  /** Before its answer the thread may post `{ progress }`. If it ends without answering, there is no answer. */
  run(job: Job, report?: (progress: Progress) => void): Promise<Answer | undefined> {
    const running = this.lastInQueue.then(() => this.ask(job, report));
    this.lastInQueue = running.catch(() => {});
    return running;
  }

  /** A word to the job that is running, such as that it should stop. */
  tell(message: string): void {
    this.worker?.postMessage(message);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.retire();
  }

  private async retire(): Promise<void> {
    const { worker } = this;
    clearTimeout(this.idle);
    this.worker = undefined;
    await worker?.terminate();
  }

  private ask(job: Job, report?: (progress: Progress) => void): Promise<Answer | undefined> {
    if (this.closed) throw new InputError('The studio is closing.');
    const { script, options, idleMs, isSpent } = this.setup;
    clearTimeout(this.idle);
    const worker = (this.worker ??= new Worker(shippedPath('dist', script), options).on('error', () => {}));
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => {
        if (this.worker === worker) void this.retire();
        if (error instanceof Error) reject(error);
        else resolve(undefined);
      };
      const hear = (message: Answer | { progress: Progress }): void => {
        if ('progress' in message) return report?.(message.progress);
        worker.off('message', hear).off('error', fail).off('exit', fail).unref();
        if (isSpent?.(message)) void this.retire();
        else this.idle = setTimeout(() => void this.retire(), idleMs).unref();
        resolve(message);
      };
      worker.on('message', hear).on('error', fail).on('exit', fail).ref();
      worker.postMessage(job);
    });
  }
}
