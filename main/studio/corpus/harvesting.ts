import { availableParallelism } from 'node:os';
import { InputError } from '../../../core/base/input-error';
import type { HarvestProgress, HarvestWatch } from '../../material/corpus/harvest-folder';
import type { Workbench } from '../workbench';

const PROGRESS_MS = 100;
/** One core is left for the mixer. */
export const HARVEST_THREADS = Math.max(1, availableParallelism() - 1);

/** The studio's one harvest at a time, from whichever page. The windows follow it, and can cancel it. */
export class Harvesting {
  private running: { stop: AbortController; ended: Promise<unknown> } | undefined;

  constructor(private readonly bench: Workbench) {
    bench.publish({ harvesting: null });
  }

  /** Gives false if it was cancelled. While another runs, it throws at once. */
  run(folder: string, harvest: (watch: HarvestWatch) => Promise<unknown>): Promise<boolean> {
    if (this.running) throw new InputError('Another folder is being harvested. Wait for it, or cancel it.');
    const { bench } = this;
    const stop = new AbortController();
    let due = 0;
    function onProgress({ done, total, fraction }: HarvestProgress): void {
      if (performance.now() < due) return;
      due = performance.now() + PROGRESS_MS;
      bench.publish({ harvesting: { folder, done, total, percent: Math.floor(100 * fraction) } });
    }
    bench.publish({ harvesting: { folder, done: 0, total: 0, percent: 0 } });
    const ended = harvest({ threads: HARVEST_THREADS, signal: stop.signal, onProgress })
      .then(
        () => true,
        (error) => (stop.signal.aborted ? false : Promise.reject(error)),
      )
      .finally(() => {
        this.running = undefined;
        bench.publish({ harvesting: null });
      });
    this.running = { stop, ended };
    return ended;
  }

  async cancel(): Promise<void> {
    this.running?.stop.abort();
    await this.running?.ended.catch(() => {});
  }
}
