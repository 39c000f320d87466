/** A snapshot is a named set of values, to which a performance can morph. */
import * as v from 'valibot';
import { InputError } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { fieldsOf, numberIn } from '../base/stored-document';
import type { Seconds } from '../base/units';
import { laneValueSchema } from './mix/mix-schema';
import { ownerSchema, type Owner } from './mix/owners';
import type { Piece } from './piece';

export const MOST_SNAPSHOTS = 1000;

/** It is checked against its parameter when it is recalled, since an edit may take the parameter away. */
const valueSchema = fieldsOf({ owner: ownerSchema, address: v.string(), value: laneValueSchema });

export const SNAPSHOT_FIELDS = {
  name: v.pipe(v.string(), v.nonEmpty('a snapshot needs a name.'), v.maxLength(200)),
  /** How long a recall takes, unless it gives a time of its own. */
  morph: v.optional(numberIn({ min: 0, max: LIMITS.seconds })),
  values: v.array(valueSchema),
};

export type SnapshotValue = v.InferOutput<typeof valueSchema>;

export interface Snapshot {
  name: string;
  morph?: Seconds;
  values: readonly SnapshotValue[];
}

export const snapshotsSchema = v.pipe(
  v.array(fieldsOf(SNAPSHOT_FIELDS)),
  v.maxLength(MOST_SNAPSHOTS),
  v.check(
    (all) => new Set(all.map(({ name }) => name)).size === all.length,
    'two snapshots have one name. Rename one of them.',
  ),
);

/** It takes the place of the one with its name, or else comes last. */
export function withSnapshot(all: readonly Snapshot[] = [], { name, morph, values }: Snapshot): Snapshot[] {
  const index = all.findIndex((other) => other.name === name);
  if (index >= 0) return all.with(index, { name, morph, values });
  if (all.length >= MOST_SNAPSHOTS) throw new InputError(`A piece has at most ${MOST_SNAPSHOTS} snapshots.`);
  return [...all, { name, morph, values }];
}

/** For an edit that moves, renames or removes owners. Values whose owner `change` gives nothing for are dropped. */
export function withSnapshotOwners(piece: Piece, change: (owner: Owner) => Owner | undefined): Piece {
  if (!piece.snapshots) return piece;
  const moved = (value: SnapshotValue): SnapshotValue | [] => {
    const owner = change(value.owner);
    return owner ? { ...value, owner } : [];
  };
  return { ...piece, snapshots: piece.snapshots.map((each) => ({ ...each, values: each.values.flatMap(moved) })) };
}
