/** The snapshots of the open piece. */
import { InputError } from '../../../core/base/input-error';
import { quoted } from '../../../core/base/text/wording';
import { withSnapshotMappings } from '../../../core/piece/edits/mappings';
import { withSnapshot, type Snapshot } from '../../../core/piece/snapshots';
import type { Workbench } from '../workbench';

function edit(
  bench: Workbench,
  label: string,
  snapshots: readonly Snapshot[],
  gesture?: string,
  piece = bench.work.piece,
): void {
  bench.edit(label, { piece: { ...piece, snapshots: snapshots.length > 0 ? snapshots : undefined } }, gesture);
}

function find({ work }: Workbench, name: string): [all: readonly Snapshot[], index: number] {
  const all = work.piece.snapshots ?? [];
  const index = all.findIndex((snapshot) => snapshot.name === name);
  if (index < 0) throw new InputError(`There is no snapshot ${quoted(name)} in this piece.`);
  return [all, index];
}

export function keepSnapshot(bench: Workbench, snapshot: Snapshot): void {
  edit(bench, 'keep a snapshot', withSnapshot(bench.work.piece.snapshots, snapshot));
}

export function changeSnapshot(bench: Workbench, old: string, changes: Partial<Snapshot>, gesture?: string): void {
  const [all, index] = find(bench, old);
  const { name = old, morph = all[index].morph } = changes;
  if (name !== old && all.some((other) => other.name === name))
    throw new InputError(`There is a snapshot ${quoted(name)} already. Choose another name.`);
  edit(
    bench,
    'change a snapshot',
    all.with(index, { ...all[index], name, morph }),
    gesture,
    withSnapshotMappings(bench.work.piece, old, name),
  );
}

export function removeSnapshot(bench: Workbench, name: string): void {
  const [all, index] = find(bench, name);
  edit(bench, 'remove a snapshot', all.toSpliced(index, 1), undefined, withSnapshotMappings(bench.work.piece, name));
}
