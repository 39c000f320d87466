import { parentPort, type Transferable } from 'node:worker_threads';
import { packError, type Reply, type Request } from './messages';

/** A served function's second argument. */
export interface Call<Progress = never> {
  /** Follows the caller's signal, if there is one. It can change only while the function awaits something. */
  signal?: AbortSignal;
  report: (progress: Progress) => void;
  /** Buffers of the result that are added to this are moved, not copied. */
  transfer: Transferable[];
  /** Has the thread ended once it has no call in hand. Later calls get a new one. */
  retire: () => void;
}

export type Functions = Record<string, (given: never, call: Call<unknown>) => unknown>;

/**
 * Offers functions to the `ThreadPool` that started this thread. Calls run in order, and each ends before the next
 * begins. The result is for its type, which the pool takes.
 */
export function serve<Served extends Functions>(functions: Served): Served {
  const cancellers = new Map<number, AbortController>();
  let queue = Promise.resolve();

  async function answer({ id, name, given, blocked }: Request): Promise<void> {
    const port = blocked?.port ?? parentPort;
    let retires = false;
    const call: Call<unknown> = {
      signal: cancellers.get(id)?.signal,
      report: (progress) => parentPort?.postMessage({ progress }),
      transfer: [],
      retire: () => void (retires = true),
    };
    try {
      call.signal?.throwIfAborted();
      const result = await functions[name](given as never, call);
      port?.postMessage({ result, retires } satisfies Reply, call.transfer);
    } catch (error) {
      port?.postMessage({ error: packError(error), retires } satisfies Reply);
    }
    cancellers.delete(id);
    if (blocked) Atomics.notify(blocked.done.fill(1), 0);
  }

  parentPort?.on('message', (request: Request | { cancel: number }) => {
    if ('cancel' in request) return cancellers.get(request.cancel)?.abort();
    if (request.cancellable) cancellers.set(request.id, new AbortController());
    queue = queue.then(() => answer(request));
  });
  return functions;
}
