import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createSpatialiser } from '../../../../core/space/recipe';
import { ThreadPool } from '../../../io/threads/thread-pool';
import { createTray, type DrySlice } from './dry-slice';
import { createRenderers, type Renderers } from './renderers';
import type { RenderPass } from './slice-renderer';
import type { SliceReport } from './slice-writer';
import type { Recipient, Slicer } from './slicer';

/** Slices in a worker's queue: enough that it never waits while the calling thread is busy with one of its own. */
const QUEUE = 3;
/** It is longer where that thread finishes every slice as well. */
const QUEUE_IN_ORDER = 6;
/** Slices that may be on their way to the rooms, for each thread. */
const TRAYS = 6;
/** More would cost a short render more than they could save a long one. */
const MOST_STARTED_EARLY = 3;

export interface PassOptions {
  threads: number;
  /** Otherwise the calling thread is one of those that mix, and answers events only between slices. */
  inBackground?: boolean;
  /** Rooms, the master and the limiter depend on what came before, so only the tracks are dealt out, and one thread finishes their slices in order. */
  inOrder?: boolean;
  signal?: AbortSignal;
  onSlice(report: SliceReport): void;
}

type Renderer = Pick<ThreadPool<Renderers>, 'call'>;

const startedEarly: ThreadPool<Renderers>[] = [];

/** A pool of one, since a thread keeps its voices from slice to slice. */
function createWorker(): ThreadPool<Renderers> {
  return new ThreadPool('render-worker.js', { inHand: Infinity, resourceLimits: { maxYoungGenerationSizeMb: 8 } });
}

/** Lets threads start while the input is still being read. */
export function startWorkersEarly(threads = availableParallelism()): void {
  while (startedEarly.length < Math.min(threads - 1, MOST_STARTED_EARLY)) startedEarly.push(createWorker().warmUp());
}

function onThisThread(pass: RenderPass): Renderer {
  const renderers = createRenderers();
  renderers.open(pass);
  return { call: async (name: keyof Renderers, given: never) => renderers[name](given) } as Renderer;
}

/** Deals slices to whichever thread is free. When it settles, every thread has stopped writing. */
export async function runPass(pass: RenderPass, slicer: Slicer, options: PassOptions): Promise<void> {
  const { threads, inBackground, inOrder, signal, onSlice } = options;
  signal?.throwIfAborted();
  const caller = inBackground ? undefined : onThisThread(pass);
  const workers: ThreadPool<Renderers>[] = [];
  const channels = inOrder ? createSpatialiser(pass.recipe).panner.channels : 0;
  const trays = Array.from({ length: inOrder ? TRAYS * threads : 0 }, () => createTray(channels));
  /** For each slice on its way to the rooms, in order: settles once it is written. */
  const written: Promise<void>[] = [];
  let stopped = false;
  let fail = (_error: unknown): void => {};
  const failure = new Promise<never>((_, reject) => {
    fail = (error) => {
      stopped = true;
      reject(error);
    };
  });

  function startWorker(): Renderer {
    const worker = startedEarly.pop() ?? createWorker();
    workers.push(worker);
    worker.call('open', pass).catch(fail);
    return worker;
  }

  function report(slice: SliceReport): void {
    if (!stopped) onSlice(slice);
  }

  async function write(rooms: Renderer, dry: Promise<DrySlice>, tray: Float32Array): Promise<void> {
    const [slice] = await Promise.all([dry, written.at(-1)]);
    if (stopped) return;
    report(await rooms.call('rooms', slice));
    trays.push(tray);
    void written.shift();
  }

  async function deal(renderer: Renderer, recipient: Recipient, rooms?: Renderer): Promise<void> {
    while (!stopped && !slicer.finished) {
      const tray = trays.pop();
      if (!rooms) report(await renderer.call('whole', slicer.next(recipient)));
      else if (!tray) await written[0];
      else {
        const dry = renderer.call('voices', { ...slicer.next(recipient), tray });
        written.push(write(rooms, dry, tray).catch(fail));
        await dry;
      }
      if (rooms || renderer === caller) await nextTurn();
    }
    await written.at(-1);
  }

  const abort = (): void => fail(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    const rooms = inOrder ? (caller ?? startWorker()) : undefined;
    const dealing = Array.from({ length: caller ? threads - 1 : threads }, startWorker).flatMap((worker) => {
      const recipient = { eventsSeen: 0 };
      return Array.from({ length: inOrder ? QUEUE_IN_ORDER : QUEUE }, () => deal(worker, recipient, rooms));
    });
    if (caller) dealing.push(deal(caller, { eventsSeen: 0 }, rooms));
    await Promise.race([failure, Promise.all(dealing)]);
  } finally {
    stopped = true;
    signal?.removeEventListener('abort', abort);
    await Promise.all(workers.map((worker) => worker.close()));
  }
}
