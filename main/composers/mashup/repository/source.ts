import type { Seconds } from '../../../../core/base/units';
import type { SourceId, SourceStatus } from '../../../../core/composers/mashup/sources';
import { BudgetSpent } from '../../../io/web/budget';
import { WebError } from '../../../io/web/web-error';
import type { Crawler } from '../crawlers/crawler';

const FIRST_REST = 15;
const LONGEST_REST = 1800;

/** A crawler at work: one errand at a time, and a rest after each failure that is twice as long as the last. */
export class Source {
  /** Or why there is none. */
  crawler: Crawler | string = '';
  found = 0;
  errand: { done: Promise<void>; stop: AbortController } | undefined;
  private failures = 0;
  private restsUntil = -Infinity;
  private trouble = '';

  constructor(
    readonly id: SourceId,
    private readonly now: () => Seconds,
  ) {}

  get status(): SourceStatus {
    const { id, crawler, found } = this;
    if (typeof crawler === 'string') return { id, state: 'off', note: crawler, found };
    const state = this.errand ? 'searching' : this.now() < this.restsUntil ? 'resting' : 'ready';
    return { id, state, note: this.trouble, found };
  }

  get hasFailed(): boolean {
    return this.failures > 0;
  }

  /** For when the cause of its failures may have been mended. */
  wake(): void {
    this.restsUntil = -Infinity;
  }

  /** Never rejects. `tell` hears of the first failure of a run of them. */
  send(work: (crawler: Crawler, signal: AbortSignal) => Promise<void>, tell: (trouble: string) => void): Promise<void> {
    const { crawler } = this;
    if (typeof crawler === 'string' || this.status.state !== 'ready') return Promise.resolve();
    const stop = new AbortController();
    const done = work(crawler, stop.signal)
      .then(() => {
        this.failures = 0;
        this.trouble = '';
      })
      .catch((error: Error) => {
        if (stop.signal.aborted) return;
        const asked = (error instanceof WebError && error.details.wait) || 0;
        const earned = error instanceof BudgetSpent ? 0 : Math.min(FIRST_REST * 2 ** this.failures, LONGEST_REST);
        this.restsUntil = this.now() + Math.max(asked, earned);
        this.trouble = error.message;
        if (earned > 0 && this.failures++ === 0) tell(error.message);
      })
      .finally(() => (this.errand = undefined));
    this.errand = { done, stop };
    return done;
  }
}
