/** Mappings name clips by id, so they follow the edits that take ids away or give new ones. */
import { mappingsOf } from '../mappings/default-mappings';
import { clipOf, MOST_MAPPINGS, type Mapping } from '../mappings/mapping';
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
    const clip = 'clip' in to ? newIds.get(to.clip) : undefined;
    return clip === undefined ? [] : [{ ...mapping, to: { ...to, clip } }];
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
