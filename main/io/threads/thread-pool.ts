import { resolve } from 'node:path';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type Transferable,
  type WorkerOptions,
} from 'node:worker_threads';
import { InputError } from '../../../core/base/input-error';
import { shippedPath } from '../files/package-root';
import { unpackError, type Reply, type Request } from './messages';
import type { Call, Functions } from './serve';

export interface PoolSetup extends Pick<WorkerOptions, 'env' | 'resourceLimits'> {
  /** The most that run at once, 1 unless given. A single thread takes the calls in order, and so can keep state. */
  threads?: number;
  /** The calls that a thread holds at once, 1 unless given. With more, it need not wait for a busy caller. */
  inHand?: number;
  /** A thread is ended after this long without work. Otherwise it stays, but does not keep the process alive. */
  idleMs?: number;
}

export interface CallOptions<Progress> {
  /** A call that is waiting is dropped. One that is running is told, and settles when its function does. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Buffers of the argument that are moved, not copied. */
  transfer?: Transferable[];
}

type ProgressOf<Served> = Served extends (given: never, call: Call<infer Progress>) => unknown ? Progress : never;

/** The pool was closed, or the thread died, before the call was answered. */
export class CutShortError extends InputError {
  constructor(cause?: Error) {
    super(`the work was cut short${cause ? ` (${cause.message})` : ''}.`, { cause });
  }
}

interface Job extends CallOptions<unknown> {
  request: Request;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Thread {
  worker: Worker;
  jobs: Job[];
  idle?: NodeJS.Timeout;
  retiring?: boolean;
}

/** Calls the functions that a script in dist/ offers with `serve`. Threads are started as calls need them. */
export class ThreadPool<Served extends Functions> {
  private readonly threads = new Set<Thread>();
  private waiting: Job[] = [];
  private calls = 0;
  private closed = false;

  constructor(
    private readonly script: string,
    private readonly setup: PoolSetup = {},
  ) {}

  /** The argument is copied when a thread takes the call. Once this settles, the function is no longer running. */
  call<Name extends keyof Served & string>(
    name: Name,
    given: Parameters<Served[Name]>[0],
    options: CallOptions<ProgressOf<Served[Name]>> = {},
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    const { signal } = options;
    const request = { id: this.calls++, name, given, cancellable: signal !== undefined };
    const cancel = (): void => this.cancel(request);
    return new Promise<Awaited<ReturnType<Served[Name]>>>((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.closed) throw new CutShortError();
      signal?.addEventListener('abort', cancel);
      this.waiting.push({ ...options, request, resolve, reject });
      this.deal();
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  /** For a caller that cannot await. The call has a thread to itself, which is ended afterwards. */
  callBlocking<Name extends keyof Served & string>(
    name: Name,
    given: Parameters<Served[Name]>[0],
    timeoutMs: number,
  ): Awaited<ReturnType<Served[Name]>> {
    const { port1: replies, port2: port } = new MessageChannel();
    const done = new Int32Array(new SharedArrayBuffer(4));
    const worker = this.createWorker().on('error', () => {});
    worker.postMessage({ id: 0, name, given, blocked: { port, done } } satisfies Request, [port]);
    Atomics.wait(done, 0, 0, timeoutMs);
    const reply = receiveMessageOnPort(replies)?.message as Reply | undefined;
    void worker.terminate();
    if (reply && 'result' in reply) return reply.result as Awaited<ReturnType<Served[Name]>>;
    throw reply ? unpackError(reply.error) : new CutShortError();
  }

  /** Keeps the threads busy with `work`, from the last item to the first, and closes. The signal ends it without an error. */
  async drain<Item>(items: Item[], work: (item: Item) => Promise<void>, signal?: AbortSignal): Promise<void> {
    const { threads = 1, inHand = 1 } = this.setup;
    const close = (): void => void this.close();
    async function takeItems(): Promise<void> {
      while (!signal?.aborted && items.length > 0) await work(items.pop() as Item);
    }
    signal?.addEventListener('abort', close);
    try {
      await Promise.all(Array.from({ length: threads * inHand }, takeItems));
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      signal?.removeEventListener('abort', close);
      await this.close();
    }
  }

  /** Starts a thread ahead of the first call. */
  warmUp(): this {
    this.rest(this.startThread());
    return this;
  }

  /** Ends the threads at once, whatever they are doing. */
  async close(): Promise<void> {
    this.closed = true;
    for (const job of this.waiting.splice(0)) job.reject(new CutShortError());
    await Promise.all([...this.threads].map((thread) => this.retire(thread)));
  }

  private deal(): void {
    const { threads = 1, inHand = 1 } = this.setup;
    while (this.waiting.length > 0) {
      const usable = [...this.threads].filter(({ retiring }) => !retiring);
      const freest = usable.sort((a, b) => a.jobs.length - b.jobs.length).at(0);
      const mayStart = this.threads.size < threads && freest?.jobs.length !== 0;
      if (!mayStart && (!freest || freest.jobs.length >= inHand)) return;
      const job = this.waiting.shift() as Job;
      let thread = mayStart ? undefined : freest;
      try {
        thread ??= this.startThread();
        thread.worker.postMessage(job.request, job.transfer);
        thread.jobs.push(job);
        thread.worker.ref();
        clearTimeout(thread.idle);
      } catch (error) {
        job.reject(error);
        if (thread) this.rest(thread);
      }
    }
  }

  private cancel(request: Request): void {
    const job = this.waiting.find((job) => job.request === request);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (job) job.reject(job.signal?.reason);
    else for (const { worker } of this.threads) worker.postMessage({ cancel: request.id });
  }

  private createWorker(): Worker {
    const { env, resourceLimits } = this.setup;
    return new Worker(resolve(shippedPath('dist'), this.script), { env, resourceLimits });
  }

  private startThread(): Thread {
    const thread: Thread = { worker: this.createWorker(), jobs: [] };
    let cause: Error | undefined;
    this.threads.add(thread);
    thread.worker
      .on('message', (message: Reply | { progress: unknown }) => {
        if ('progress' in message) thread.jobs[0].onProgress?.(message.progress);
        else this.settle(thread, message);
      })
      .on('error', (error: Error) => ([cause, thread.retiring] = [error, true]))
      .on('exit', () => {
        clearTimeout(thread.idle);
        this.threads.delete(thread);
        for (const job of thread.jobs) job.reject(new CutShortError(cause));
        this.deal();
      });
    return thread;
  }

  private settle(thread: Thread, reply: Reply): void {
    const job = thread.jobs.shift() as Job;
    if ('result' in reply) job.resolve(reply.result);
    else job.reject(job.signal?.aborted ? job.signal.reason : unpackError(reply.error));
    thread.retiring ||= reply.retires;
    this.deal();
    this.rest(thread);
  }

  private rest(thread: Thread): void {
    const { idleMs } = this.setup;
    if (thread.jobs.length > 0) return;
    if (thread.retiring) return void this.retire(thread);
    thread.worker.unref();
    clearTimeout(thread.idle);
    if (idleMs !== undefined) thread.idle = setTimeout(() => void this.retire(thread), idleMs).unref();
  }

  private retire(thread: Thread): Promise<unknown> {
    thread.retiring = true;
    return thread.worker.terminate();
  }
}
