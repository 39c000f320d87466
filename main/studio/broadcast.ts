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
    // Another piece is sent whole, since comparing it with the last would take longer.
    const known = this.sent.pieceId === this.state.pieceId ? this.sent : { ...this.sent, piece: null };
    const patches = this.windows.size > 0 ? patchesBetween(known, this.state) : [];
    this.sent = this.state;
    const message = { kind: 'patches', patches } as const;
    if (patches.length > 0) for (const send of this.windows) send(message);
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
