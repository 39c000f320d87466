import { setTimeout as sleep } from 'node:timers/promises';
import type { Seconds } from '../../../core/base/units';
import { WebError } from './web-error';

export interface RateLimits {
  /** So many requests in any stretch of so many seconds. */
  windows: readonly (readonly [requests: number, within: Seconds])[];
  /** The least real time from one request to the next. */
  pause?: Seconds;
}

/** No fault of the service's: it was not asked. */
export class BudgetSpent extends WebError {}

/** The requests that a service allows. Crawlers of one service share one. */
export class Budget {
  private readonly times: Seconds[] = [];
  private heldUntil = -Infinity;
  private nextTurn = 0;

  constructor(
    private readonly limits: RateLimits,
    private readonly now: () => Seconds,
  ) {}

  /** Refuses, and says for how long, rather than wait for the budget to come back. */
  async spend(signal: AbortSignal): Promise<void> {
    const { windows, pause = 0 } = this.limits;
    const now = this.now();
    const ends = windows.map(([requests, within]) => (this.times.at(-requests) ?? -Infinity) + within);
    const wait = Math.max(this.heldUntil, ...ends) - now;
    if (wait > 0) throw new BudgetSpent('its limit of requests has been reached for now.', { wait });
    this.times.push(now);
    if (this.times.length > Math.max(...windows.map(([requests]) => requests))) this.times.shift();
    const early = Math.max(0, this.nextTurn - performance.now());
    this.nextTurn = performance.now() + early + 1000 * pause;
    if (early > 0) await sleep(early, undefined, { signal });
  }

  hold(seconds: Seconds): void {
    this.heldUntil = Math.max(this.heldUntil, this.now() + seconds);
  }
}
