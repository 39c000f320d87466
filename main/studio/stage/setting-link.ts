import { InputError } from '../../../core/base/input-error';
import { listParameters, settingAt, withSetting, type ParameterValue } from '../../../core/base/parameters/parameters';
import { findGenerator } from '../../../core/generators/registry';
import type { StageAction } from '../../../core/performance/actions';
import { asSet, isOfSetting } from '../../../core/performance/settings';
import type { Clip, GeneratorClip } from '../../../core/piece/piece';
import type { Snapshot } from '../../../core/piece/snapshots';
import type { LivePerformance } from '../../engine/live/live-performance';
import { allClips } from '../work';
import type { Workbench } from '../workbench';
import { keepSnapshot } from './snapshots';

/** An edit of the work runs the clip's generator through again, so the performer's changes are gathered for this long. */
const GATHERING_MS = 150;

type Change = Extract<StageAction, { kind: 'set' }>;

function differences(before: GeneratorClip, after: GeneratorClip): Change[] {
  return listParameters(findGenerator(after.generator).parameters).flatMap(([address]) => {
    const value = settingAt(after.settings, address);
    const old = settingAt(before.settings, address);
    const same = value === old || JSON.stringify(value) === JSON.stringify(old);
    return same ? [] : { kind: 'set', clip: after.id, address, value };
  });
}

/** Keeps a performance's settings and the work's alike: edits are heard, and what is played shows in the editors. */
export class SettingLink {
  /** The work's clips as they were when last passed on. */
  private readonly seen = new Map<string, Clip>();
  private readonly gathered = new Map<string, Map<string, ParameterValue>>();
  private readonly gesture = `performance ${performance.now()}`;
  private readonly pieceId: string;
  private snapshots: readonly Snapshot[] | undefined;
  private timer: NodeJS.Timeout | undefined;
  private passing = false;

  constructor(
    private readonly bench: Workbench,
    private readonly live: LivePerformance,
    /** The sketch has no snapshots of its own. */
    private readonly sharesSnapshots: boolean,
  ) {
    for (const clip of live.piece.clips) this.seen.set(clip.id, clip);
    this.pieceId = bench.state.pieceId;
    this.snapshots = live.piece.snapshots;
    live.on('action', (action) => {
      if (this.passing) return;
      if (action.kind === 'set') this.gather(action);
      else if (action.kind === 'snapshot' && this.sharesSnapshots) keepSnapshot(bench, { values: [], ...action });
    });
    live.on('values', (values) => {
      for (const change of values.filter(isOfSetting).map(asSet)) if (this.isMorphed(change)) this.gather(change);
    });
  }

  /** To be called when the work has changed. */
  follow(): void {
    const { bench, live, seen } = this;
    live.supply(bench.sounds.shelf);
    if (this.sharesSnapshots) this.passSnapshots();
    for (const clip of allClips(bench.work)) {
      const before = seen.get(clip.id);
      if (clip === before || clip.kind !== 'generator' || before?.kind !== 'generator') continue;
      if (clip.generator !== before.generator || !bench.playable(clip)) continue;
      seen.set(clip.id, clip);
      this.pass(differences(before, clip));
    }
  }

  /** Writes what has been gathered into the work, as one step of undo for the whole performance. */
  flush(): void {
    const { bench, gathered, seen } = this;
    clearTimeout(this.timer);
    this.timer = bench.isOpening ? setTimeout(() => this.flush(), GATHERING_MS) : undefined;
    if (bench.isOpening || bench.state.pieceId !== this.pieceId) return;
    for (const [id, values] of gathered) {
      gathered.delete(id);
      const clip = allClips(bench.work).find((candidate) => candidate.id === id);
      const performed = seen.get(id);
      if (clip?.kind !== 'generator' || performed?.kind !== 'generator' || clip.generator !== performed.generator)
        continue;
      const changed = (old: GeneratorClip): GeneratorClip => ({
        ...old,
        settings: [...values].reduce((all, [address, value]) => withSetting(all, address, value), old.settings),
      });
      seen.set(id, changed(performed));
      bench.editClip('performance', changed(clip), this.gesture);
    }
  }

  /** Forgets what has been gathered, and takes no more. */
  drop(): void {
    this.passing = true;
    clearTimeout(this.timer);
    this.gathered.clear();
  }

  /** A lane changes a value too, but leaves the performed clip's settings alone. */
  private isMorphed({ clip: id, address, value }: Change): boolean {
    const has = (clip?: Clip): boolean => clip?.kind === 'generator' && settingAt(clip.settings, address) === value;
    return !this.passing && has(this.live.clip(id)) && (this.gathered.has(id) || !has(this.seen.get(id)));
  }

  private passSnapshots(): void {
    const [before, now] = [this.snapshots, this.bench.work.piece.snapshots];
    if (now === before) return;
    this.snapshots = now;
    this.passing = true;
    for (const snapshot of now ?? []) if (!before?.includes(snapshot)) this.attempt({ kind: 'snapshot', ...snapshot });
    this.passing = false;
  }

  private gather({ clip, address, value }: Change): void {
    this.gathered.set(clip, (this.gathered.get(clip) ?? new Map<string, ParameterValue>()).set(address, value));
    this.timer ??= setTimeout(() => this.flush(), GATHERING_MS);
  }

  /** Of several changes, one may be refused until another has been made. */
  private pass(changes: Change[]): void {
    this.passing = true;
    for (let left = changes, count = Infinity; left.length > 0 && left.length < count;) {
      count = left.length;
      left = left.filter((change) => !this.attempt(change));
    }
    this.passing = false;
  }

  private attempt(change: StageAction): boolean {
    try {
      this.live.act(change);
      if (change.kind === 'set') this.gathered.get(change.clip)?.delete(change.address);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) this.bench.report(error);
      return false;
    }
  }
}
