/** Mappings name clips by id, tracks and bands by number and rooms and snapshots by name, so they follow the edits that change those. */
import { mappingsOf } from '../mappings/default-mappings';
import { clipOf, MOST_MAPPINGS, type Mapping } from '../mappings/mapping';
import type { MixTarget } from '../mappings/mix-targets';
import type { Piece } from '../piece';

/** Without the mappings of clips that have gone, whose ids may be given out again. */
export function withoutStrayMappings(piece: Piece): Piece {
  const ids = new Set<string | undefined>([undefined, ...piece.clips.map(({ id }) => id)]);
  const mappings = piece.mappings?.filter(({ to }) => ids.has(clipOf(to)));
  return mappings?.length === piece.mappings?.length ? piece : { ...piece, mappings };
}

/** The mappings of these clips, for their new ids. */
export function movedMappings(mappings: readonly Mapping[], newIds: ReadonlyMap<string, string>): Mapping[] {
  return mappings.flatMap((mapping) => {
    const { to } = mapping;
    const old = clipOf(to);
    const clip = old === undefined ? undefined : newIds.get(old);
    if (clip === undefined) return [];
    return [{ ...mapping, to: to.kind === 'mix' ? { ...to, owner: { kind: 'clip', clip } } : { ...to, clip } }];
  });
}

/** A mapping goes with its target, for which `move` then gives nothing. */
export function withMixTargets(piece: Piece, move: (target: MixTarget) => MixTarget | undefined): Piece {
  if (!piece.mappings?.some(({ to }) => to.kind === 'mix')) return piece;
  const mappings = piece.mappings.flatMap((mapping) => {
    const to = mapping.to.kind === 'mix' ? move(mapping.to) : mapping.to;
    return to ? [{ ...mapping, to }] : [];
  });
  return { ...piece, mappings };
}

/** `order` has the tracks' old numbers in their new places. */
export function withTrackMappings(piece: Piece, order: readonly number[]): Piece {
  return withMixTargets(piece, (target) => {
    if (target.owner.kind !== 'track') return target;
    const track = order.indexOf(target.owner.track);
    return track < 0 ? undefined : { ...target, owner: { kind: 'track', track } };
  });
}

/** Without a new name, the room has gone. */
export function withRoomMappings(piece: Piece, from: string, room?: string): Piece {
  return withMixTargets(piece, (target) => {
    if (target.owner.kind !== 'room' || target.owner.room !== from) return target;
    return room === undefined ? undefined : { ...target, owner: { kind: 'room', room } };
  });
}

/** A piece that had the defaults keeps those that do not listen to the same kind and number as one that is added. */
export function withMappings(piece: Piece, added: readonly Mapping[]): Piece {
  if (added.length === 0) return piece;
  const isTaken = ({ from }: Mapping): boolean =>
    added.some((other) => other.from.kind === from.kind && (from.number ?? other.from.number) === other.from.number);
  const kept = piece.mappings ?? mappingsOf(piece).filter((mapping) => !isTaken(mapping));
  return { ...piece, mappings: [...kept, ...added].slice(0, MOST_MAPPINGS) };
}

/** Without a new name, the snapshot has gone. */
export function withSnapshotMappings(piece: Piece, from: string, name?: string): Piece {
  const mappings = piece.mappings?.flatMap((mapping) => {
    const { to } = mapping;
    if (to.kind !== 'recall' || to.name !== from) return mapping;
    return name === undefined ? [] : { ...mapping, to: { ...to, name } };
  });
  return mappings ? { ...piece, mappings } : piece;
}
