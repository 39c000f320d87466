/**
 * A room remembers, so its slices cannot be rendered apart. The voices, which are most of the work, are still dealt to
 * all threads, and one thread takes their slices through the rooms in order.
 */
import { setImmediate as breathe } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import { createSpatialiser } from '../../../core/space/recipe';
import type { WorkerReport, WorkerRole } from '../slices/render-worker';
import type { PassCrew } from '../slices/run-pass';
import type { RenderPass } from '../slices/slice-renderer';
import type { SliceReport } from '../slices/slice-writer';
import type { Recipient, Slicer } from '../slices/slicer';
import { takeWorker } from '../slices/worker-pool';
import { DryRenderer } from './dry-renderer';
import { createTray, type DryOrder, type DrySlice } from './dry-slice';
import { RoomRenderer } from './room-renderer';

/** Slices in a worker's queue. */
const QUEUE = 3;
/** Slices that may be under way for each thread. */
const TRAYS = 4;

type Hand<Order, Result> = (order: Order) => Result | Promise<Result>;

/** When it settles, every thread has stopped writing. */
export async function runRoomPass(pass: RenderPass, slicer: Slicer, crew: PassCrew): Promise<void> {
  const { signal, callerHelps } = crew;
  signal?.throwIfAborted();
  const workers: Worker[] = [];
  let stopped = false;
  let fail!: (error: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));

  function hire<Order, Result>(role: WorkerRole): Hand<Order, Result> {
    const worker = takeWorker();
    const waiting: ((result: Result) => void)[] = [];
    workers.push(worker);
    worker.postMessage({ role, pass });
    worker.on('error', fail).on('message', (report: WorkerReport<Result>) => {
      if (report.kind === 'refused') fail(new InputError(report.message));
      if (report.kind === 'rendered') waiting.shift()?.(report.slice);
    });
    return (order) =>
      new Promise((resolve) => {
        waiting.push(resolve);
        worker.postMessage(order);
      });
  }

  async function run(): Promise<void> {
    const { channels } = createSpatialiser(pass.recipe).panner;
    const trays = Array.from({ length: TRAYS * (crew.workers + Number(callerHelps)) }, () => createTray(channels));
    const rooms = callerHelps ? new RoomRenderer(pass) : undefined;
    const finish: Hand<DrySlice, SliceReport> = rooms ? (slice) => rooms.render(slice) : hire('rooms');
    /** For each slice that is under way, in order: settles once it is written. */
    const written: Promise<void>[] = [];

    async function write(dry: Promise<DrySlice>, tray: Float32Array, turn?: Promise<void>): Promise<void> {
      const [slice] = await Promise.all([dry, turn]);
      if (stopped) return;
      crew.onSlice(await finish(slice));
      trays.push(tray);
      void written.shift();
    }

    async function deal(mix: Hand<DryOrder, DrySlice>, recipient: Recipient): Promise<void> {
      while (!stopped && !slicer.finished) {
        const tray = trays.pop();
        if (tray) {
          const dry = Promise.resolve(mix({ ...slicer.next(recipient), tray }));
          written.push(write(dry, tray, written.at(-1)).catch(stop));
          await dry;
        } else await written[0];
        await breathe();
      }
    }

    const dealers: Promise<void>[] = [];
    for (let i = 0; i < crew.workers; i++) {
      const [mix, recipient] = [hire<DryOrder, DrySlice>('voices'), { eventsSeen: 0 }];
      for (let place = 0; place < QUEUE; place++) dealers.push(deal(mix, recipient));
    }
    const voices = callerHelps ? new DryRenderer(pass) : undefined;
    if (voices) dealers.push(deal((order) => voices.render(order), { eventsSeen: 0 }));
    await Promise.all(dealers);
    await written.at(-1);
  }

  function stop(error: unknown): void {
    stopped = true;
    fail(error);
  }

  const abort = (): void => stop(signal?.reason);
  signal?.addEventListener('abort', abort);
  try {
    await Promise.race([failure, run()]);
  } finally {
    stopped = true;
    signal?.removeEventListener('abort', abort);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
