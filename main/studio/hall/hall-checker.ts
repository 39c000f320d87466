import type { HallReport } from '../../../core/protocol/subjects/hall';
import { ThreadPool } from '../../io/threads/thread-pool';
import type { hall, HallJob } from './hall-worker';

/** Checks one hall at a time. Those who ask meanwhile share the next check, of the hall as it is by then. */
export class HallChecker {
  private readonly pool = new ThreadPool<typeof hall>('hall-worker.js');
  private running: Promise<unknown> = Promise.resolve();
  private next: Promise<HallReport> | undefined;

  constructor(private readonly currentHall: () => HallJob) {}

  check(): Promise<HallReport> {
    if (!this.next) {
      this.next = this.running.then(() => {
        this.next = undefined;
        return this.pool.call('measure', this.currentHall());
      });
      this.running = this.next.catch(() => {});
    }
    return this.next;
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
