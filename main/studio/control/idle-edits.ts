import { randomUUID } from 'node:crypto';
import type { StageAction } from '../../../core/performance/actions';
import { InputError } from '../../../core/base/input-error';
import { changeTrack } from '../../../core/piece/edits/tracks';
import { setMix } from '../mix/set-mix';
import { settingChanger } from '../sketch/settings';
import type { Workbench } from '../workbench';

type Change = Extract<StageAction, { kind: 'set' | 'mix' }>;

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
    this.gathered.set(JSON.stringify({ ...change, value: undefined }), change);
    if (!this.timer) this.flush();
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private async edit(change: Change, gesture: string): Promise<void> {
    const { bench } = this;
    const { address, value } = change;
    if (change.kind === 'set') return this.change({ id: change.clip, address, value, gesture });
    const { owner } = change;
    if (owner.kind !== 'track' || address !== 'solo') return setMix(bench, [{ owner, address, value }], gesture);
    if (typeof value !== 'boolean') throw new InputError('A solo is on or off.');
    bench.edit('change solo', { piece: changeTrack(bench.work.piece, owner.track, { solo: value }) }, gesture);
  }

  private flush(): void {
    this.timer = undefined;
    if (this.gathered.size === 0) return;
    if (performance.now() > this.gesture.last + GESTURE_MS)
      this.gesture = { name: randomUUID(), last: 0, refused: false };
    const { gesture } = this;
    for (const change of this.gathered.values()) {
      this.edit(change, gesture.name).catch((error) => {
        if (!gesture.refused) this.bench.report(error);
        gesture.refused = true;
      });
    }
    this.gathered.clear();
    gesture.last = performance.now();
    this.timer = setTimeout(() => this.flush(), GATHERING_MS);
  }
}
