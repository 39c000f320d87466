import { PassWorkers, QUEUE, type PassCrew } from './pass-workers';
import { SliceRenderer, type RenderPass } from './slice-renderer';
import type { SliceReport } from './slice-writer';
import type { Slicer } from './slicer';

/** Deals slices to whichever thread is free. When it settles, every thread has stopped writing. */
export function runPass(pass: RenderPass, slicer: Slicer, crew: PassCrew): Promise<void> {
  const workers = new PassWorkers(pass, crew.signal);
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));
  let outstanding = 0;

  /** Runs a step, and ends the pass if that fails or was the last. */
  function step(action: () => void): void {
    if (workers.stopped) return;
    try {
      action();
      if (slicer.finished && outstanding === 0) finish();
    } catch (error) {
      workers.fail(error);
    }
  }

  function startWorker(): void {
    const recipient = { eventsSeen: 0 };
    const worker = workers.hire<SliceReport>('slices', (report) =>
      step(() => {
        if (report.kind !== 'rendered') return;
        outstanding--;
        crew.onSlice(report.slice);
        deal();
      }),
    );
    function deal(): void {
      if (slicer.finished) return;
      outstanding++;
      worker.postMessage(slicer.next(recipient));
    }
    for (let place = 0; place < QUEUE; place++) deal();
  }

  function help(renderer: SliceRenderer, recipient = { eventsSeen: 0 }): void {
    if (slicer.finished) return;
    crew.onSlice(renderer.render(slicer.next(recipient)));
    setImmediate(step, () => help(renderer, recipient));
  }

  return workers.run(() => {
    step(() => {
      for (let i = 0; i < crew.workers; i++) startWorker();
      if (crew.callerHelps) help(new SliceRenderer(pass));
    });
    return finished;
  });
}
