/**
 * A way from the threads that hold ports and sockets straight to the mixer, past a studio's thread that may be busy. They
 * pass the message on as usual too, and the mix is kept silent until that thread has handled it.
 */
import { randomUUID } from 'node:crypto';
import { BroadcastChannel } from 'node:worker_threads';

/** Plain data, which can be given to any thread. */
export interface PanicLine {
  name: string;
  /** In shared memory, at these places. */
  counts: BigInt64Array;
}

const [RAISED, HANDLED] = [0, 1];
/** How many the mixer has taken, and when it took the last, in the nanoseconds of `process.hrtime`. */
export const [TAKEN, TAKEN_AT] = [2, 3];

export function createPanicLine(): PanicLine {
  return { name: randomUUID(), counts: new BigInt64Array(new SharedArrayBuffer(32)) };
}

/** Gives the way to raise a panic, which comes before the message is passed on. */
export function panicRaiser({ name, counts }: PanicLine): () => void {
  const channel = new BroadcastChannel(name);
  return () => {
    Atomics.add(counts, RAISED, 1n);
    channel.postMessage(null);
  };
}

function isPending({ counts }: PanicLine): boolean {
  return Atomics.load(counts, HANDLED) < Atomics.load(counts, RAISED);
}

/** For the studio's thread, once it has sent the engine a panic of its own. */
export function notePanicHandled(line: PanicLine): void {
  if (isPending(line)) Atomics.add(line.counts, HANDLED, 1n);
}

/** For when a thread that raises them has gone, with whatever it had not passed on. */
export function forgetPanics({ counts }: PanicLine): void {
  Atomics.store(counts, HANDLED, Atomics.load(counts, RAISED));
}

/**
 * For the mixing thread. What it gives is to be called after each command: one that the studio sent while a panic was on its
 * way there belongs before that panic.
 */
export function followPanics(line: PanicLine, panic: () => void): () => void {
  const { name, counts } = line;
  function check(): void {
    const raised = Atomics.load(counts, RAISED);
    if (isPending(line)) panic();
    if (Atomics.load(counts, TAKEN) === raised) return;
    Atomics.store(counts, TAKEN_AT, process.hrtime.bigint());
    Atomics.store(counts, TAKEN, raised);
  }
  new BroadcastChannel(name).onmessage = check;
  return check;
}
