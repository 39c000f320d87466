/** Every parameter of a piece has an owner and an address, by which it is set and drawn. */

import * as v from 'valibot';
import { InputError, within } from '../../base/input-error';
import { labelAt, parameterAt } from '../../base/parameters/addresses';
import { laneValue, withLane, type Lane, type Laned } from '../../base/parameters/lanes';
import type { ParameterTable, ParameterValue } from '../../base/parameters/parameters';
import { parameterSchema } from '../../base/parameters/schema';
import { checked } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import type { Piece } from '../piece';
import type { Mix, Track } from './mix';
import { checkLane } from './mix-schema';
import { clipTable, masterTable, roomTable, trackTable, type ClipKind } from './tables';

/** Tracks count from 0. */
export const ownerSchema = v.variant('kind', [
  v.object({ kind: v.literal('track'), track: v.pipe(v.number(), v.integer(), v.minValue(0)) }),
  v.object({ kind: v.literal('room'), room: v.string() }),
  v.object({ kind: v.literal('master') }),
  v.object({ kind: v.literal('clip'), clip: v.string() }),
]);

export type Owner = v.InferOutput<typeof ownerSchema>;

/** As much of a piece as its parameters need, which a window's view of one has too. */
export interface Owners extends Mix {
  clips: readonly (ClipKind & Laned & { id: string })[];
}

export interface Owned {
  /** The track, room, master or clip itself. */
  held: Laned;
  table: ParameterTable;
}

/** Nothing, if it has gone. */
export function findOwned(piece: Owners, owner: Owner): Owned | undefined {
  const owned = <Held extends Laned>(
    held: Held | undefined,
    tableOf: (held: Held) => ParameterTable,
  ): Owned | undefined => held && { held, table: tableOf(held) };
  switch (owner.kind) {
    case 'track':
      return owned(piece.tracks[owner.track], trackTable);
    case 'room':
      return owned(
        piece.rooms?.find(({ name }) => name === owner.room),
        roomTable,
      );
    case 'master':
      return owned(piece.master ?? {}, masterTable);
    case 'clip':
      return owned(
        piece.clips.find(({ id }) => id === owner.clip),
        clipTable,
      );
  }
}

/** The piece with another track, room, master or clip in the owner's place. It throws if the owner has gone. */
export function changeOwned(piece: Piece, owner: Owner, change: (owned: Owned) => Laned): Piece {
  const owned = findOwned(piece, owner);
  if (!owned) throw new InputError(`That ${owner.kind} is not in the piece any more.`);
  const changed = change(owned);
  if (changed === owned.held) return piece;
  const swapped = <Held extends object>(all: readonly Held[] = []): Held[] =>
    all.map((held) => (held === owned.held ? (changed as Held) : held));
  if (owner.kind === 'master') return { ...piece, master: changed };
  if (owner.kind === 'track') return { ...piece, tracks: piece.tracks.with(owner.track, changed as Track) };
  return owner.kind === 'room' ? { ...piece, rooms: swapped(piece.rooms) } : { ...piece, clips: swapped(piece.clips) };
}

type Branch = Record<string, unknown>;

/** An address counts the items of a list from 1. */
function keyIn(branch: unknown, name: string): string {
  return Array.isArray(branch) ? String(Number(name) - 1) : name;
}

/** As it is stored, or else its default. */
export function storedValue({ held, table }: Owned, address: string): ParameterValue {
  const found = address.split('/').reduce<unknown>((branch, name) => (branch as Branch)?.[keyIn(branch, name)], held);
  return (found as ParameterValue | undefined) ?? parameterAt(table, address).default;
}

/** With its lane, if it has one. A clip's time is its content's, and any other's is the timeline's. */
export function valueAt(owned: Owned, address: string, time: Seconds): ParameterValue {
  const lane = owned.held.lanes?.[address];
  return lane ? laneValue(lane, time) : storedValue(owned, address);
}

function withStored(branch: unknown, [name, ...rest]: string[], value: unknown): unknown {
  const key = keyIn(branch, name);
  const inner = rest.length > 0 ? withStored((branch as Branch)[key], rest, value) : value;
  return Array.isArray(branch) ? branch.with(Number(key), inner) : { ...(branch as Branch), [key]: inner };
}

/** It throws for an address that names nothing, and for a value that is out of range. */
export function withValue(piece: Piece, owner: Owner, address: string, given: unknown): Piece {
  return changeOwned(piece, owner, (owned) => {
    const schema = parameterSchema(parameterAt(owned.table, address));
    const value = within(labelAt(owned.table, address), () => checked(schema, given));
    return value === storedValue(owned, address)
      ? owned.held
      : (withStored(owned.held, address.split('/'), value) as Laned);
  });
}

/** Without points, the lane is taken away. */
export function withOwnedLane(piece: Piece, owner: Owner, address: string, lane: Lane): Piece {
  return changeOwned(piece, owner, ({ held, table }) => {
    if (lane.length === 0 && !held.lanes?.[address]) return held;
    checkLane(table, address, lane);
    return withLane(held, address, lane);
  });
}
