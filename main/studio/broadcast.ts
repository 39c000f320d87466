import { patchesBetween } from '../../core/protocol/patches';
import type { Notice, Signals, StudioMessage, StudioState } from '../../core/protocol/protocol';

export type Send = (message: StudioMessage) => void;

const MOST_WAITING_NOTICES = 20;

/** Keeps every window's copy of the state up to date. */
export class Broadcast {
  /** Whole once every service has opened. */
  state = {} as StudioState;
  private sent = this.state;
  private readonly windows = new Set<Send>();
  /** Notices from while no window was open, such as those of the start. */
  private waiting: Notice[] = [];

  publish(changes: Partial<StudioState>): void {
    if (this.state === this.sent) queueMicrotask(() => this.flush());
    this.state = { ...this.state, ...changes };
  }

  signal<Name extends keyof Signals>(name: Name, value: Signals[Name]): void {
    if (name === 'notice' && this.windows.size === 0) {
      this.waiting = [...this.waiting, value as Notice].slice(-MOST_WAITING_NOTICES);
    }
    for (const send of this.windows) send({ kind: 'signal', name, value });
  }

  flush(): void {
    const patches = this.windows.size > 0 ? patchesBetween(this.sent, this.state) : [];
    this.sent = this.state;
    if (patches.length > 0) for (const send of this.windows) send({ kind: 'patches', patches });
  }

  /** Returns the way to leave. */
  join(send: Send): () => void {
    this.flush();
    this.windows.add(send);
    send({ kind: 'state', state: this.state });
    for (const notice of this.waiting.splice(0)) this.signal('notice', notice);
    return () => this.windows.delete(send);
  }
}
