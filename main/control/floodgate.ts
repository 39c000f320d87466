import { valueSet } from '../../core/control/value-actions';
import type { StageAction } from '../../core/performance/actions';
import { targetKey } from '../../core/piece/mappings/mapping';

/** A value that follows another of the same thing within this time waits for its end, and only the last is passed. */
const SETTLE_MS = 5;
/** Firings, triggers and restarts: how many may come at once, and how many a second for long. */
const PRESSES = { burst: 256, perSecond: 500 };

/** Stands between controllers and the stage. A lone action passes at once, and a flood is thinned. */
export class Floodgate {
  /** What has been set in the last few milliseconds, with the newer value that waits. */
  private readonly settling = new Map<string, StageAction | undefined>();
  private timer: NodeJS.Timeout | undefined;
  private allowance = PRESSES.burst;
  private counted = performance.now();
  /** What is held, and whether anything has happened since the last panic: without them, these would change nothing. */
  private readonly held = new Set<number>();
  private silenced = false;

  constructor(private readonly pass: (action: StageAction) => void) {}

  /** False for a press that is turned away. */
  take(action: StageAction): boolean {
    const [target] = valueSet(action) ?? [];
    if (target) this.takeValue(targetKey(target), action);
    else if (action.kind === 'release') {
      if (this.held.delete(action.key)) this.passInOrder(action);
    } else if (action.kind === 'panic') {
      if (!this.silenced) this.passInOrder(action);
      this.settleSoon();
    } else {
      if (!this.allows()) return false;
      if (action.kind === 'fire' && action.key !== undefined) this.held.add(action.key);
      this.passInOrder(action);
    }
    return true;
  }

  close(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.settling.clear();
  }

  /** A clip must be fired with the values that were sent before it. */
  private passInOrder(action: StageAction): void {
    this.silenced = action.kind === 'panic';
    this.flush();
    this.pass(action);
  }

  private takeValue(key: string, action: StageAction): void {
    const waits = this.settling.has(key);
    this.settling.set(key, waits ? action : undefined);
    this.settleSoon();
    if (!waits) this.pass(action);
  }

  private settleSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.silenced = false;
      for (const [key, waiting] of this.settling) if (!waiting) this.settling.delete(key);
      if (this.settling.size > 0) this.settleSoon();
      this.flush();
    }, SETTLE_MS);
  }

  private flush(): void {
    for (const [key, waiting] of this.settling) {
      if (!waiting) continue;
      this.settling.set(key, undefined);
      this.pass(waiting);
    }
  }

  private allows(): boolean {
    const now = performance.now();
    this.allowance = Math.min(PRESSES.burst, this.allowance + ((now - this.counted) * PRESSES.perSecond) / 1000);
    this.counted = now;
    if (this.allowance < 1) return false;
    this.allowance--;
    return true;
  }
}
