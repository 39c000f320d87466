/**
 * A room remembers, so its slices cannot be rendered apart. The voices, which are most of the work, are still dealt to
 * all threads, and one thread takes their slices through the rooms in order.
 */
import { setImmediate as breathe } from 'node:timers/promises';
import { createSpatialiser } from '../../../core/space/recipe';
import { PassWorkers, QUEUE, type PassCrew } from '../slices/pass-workers';
import type { WorkerRole } from '../slices/render-worker';
import type { RenderPass } from '../slices/slice-renderer';
import type { SliceReport } from '../slices/slice-writer';
import type { Recipient, Slicer } from '../slices/slicer';
import { DryRenderer } from './dry-renderer';
import { createTray, type DryOrder, type DrySlice } from './dry-slice';
import { RoomRenderer } from './room-renderer';

/** Slices that may be under way for each thread. */
const TRAYS = 4;

type Hand<Order, Result> = (order: Order) => Result | Promise<Result>;

/** When it settles, every thread has stopped writing. */
export function runRoomPass(pass: RenderPass, slicer: Slicer, crew: PassCrew): Promise<void> {
  const { callerHelps } = crew;
  const workers = new PassWorkers(pass, crew.signal);

  function hire<Order, Result>(role: WorkerRole): Hand<Order, Result> {
    const waiting: ((result: Result) => void)[] = [];
    const worker = workers.hire<Result>(role, (report) => {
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
      if (workers.stopped) return;
      crew.onSlice(await finish(slice));
      trays.push(tray);
      void written.shift();
    }

    async function deal(mix: Hand<DryOrder, DrySlice>, recipient: Recipient): Promise<void> {
      while (!workers.stopped && !slicer.finished) {
        const tray = trays.pop();
        if (tray) {
          const dry = Promise.resolve(mix({ ...slicer.next(recipient), tray }));
          written.push(write(dry, tray, written.at(-1)).catch(workers.fail));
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

  return workers.run(run);
}
