import { randomUUID } from 'node:crypto';
import type { StageAction } from '../../../core/performance/actions';
import { settingChanger } from '../sketch/settings';
import type { Workbench } from '../workbench';

type Change = Extract<StageAction, { kind: 'set' }>;

/** An edit runs the clip's generator through again, so a knob's values are gathered for this long after each. */
const GATHERING_MS = 50;
/** Movements with no longer a pause between them are undone as one. */
const GESTURE_MS = 1000;

/** Makes edits of what controllers set while nothing is performed. */
export class IdleEdits {
  private readonly change: ReturnType<typeof settingChanger>;
  private readonly gathered = new Map<string, Change>();
  private timer: NodeJS.Timeout | undefined;
  private gesture = { name: '', last: -Infinity, refused: false };

  constructor(private readonly bench: Workbench) {
    this.change = settingChanger(bench);
  }

  take(change: Change): void {
    this.gathered.set(`${change.address} ${change.clip}`, change);
    if (!this.timer) this.flush();
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private flush(): void {
    this.timer = undefined;
    if (this.gathered.size === 0) return;
    if (performance.now() > this.gesture.last + GESTURE_MS)
      this.gesture = { name: randomUUID(), last: 0, refused: false };
    const { gesture } = this;
    for (const { clip: id, address, value } of this.gathered.values()) {
      this.change({ id, address, value, gesture: gesture.name }).catch((error) => {
        if (!gesture.refused) this.bench.report(error);
        gesture.refused = true;
      });
    }
    this.gathered.clear();
    gesture.last = performance.now();
    this.timer = setTimeout(() => this.flush(), GATHERING_MS);
  }
}
