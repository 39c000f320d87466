/** What there is to play in a piece's mix, from its owners' tables. */
import { labelAt } from '../../base/parameters/addresses';
import { listParameters, type ParameterTable } from '../../base/parameters/parameters';
import { quoted } from '../../base/text/wording';
import { findOwned, storedValue, type Owned, type Owner } from '../mix/owners';
import { takesLane } from '../mix/tables';
import type { Target } from './mapping';
import type { PlayedPiece } from './targets';
import type { Playable, PlayedValue } from './travel';

export type MixTarget = Extract<Target, { kind: 'mix' }>;

const SOLO = {
  solo: { kind: 'switch', label: 'Solo', default: false, help: 'Silence the tracks that are not soloed.' },
} as const satisfies ParameterTable;

/** A generator's settings are targets of their own kind. The sketch is in no mix. */
function playedOwner({ tracks, rooms, master, clips }: PlayedPiece, owner: Owner): Owned | undefined {
  const owned = tracks && findOwned({ tracks, rooms, master, clips }, owner);
  if (!owned) return undefined;
  const { settings: _, ...table } = owned.table;
  return { held: owned.held, table: owner.kind === 'track' ? { ...table, ...SOLO } : table };
}

/** By address, in the order declared. */
export function mixParameters(piece: PlayedPiece, owner: Owner): ReadonlyMap<string, Playable> {
  const all = listParameters(playedOwner(piece, owner)?.table ?? {});
  return new Map(all.filter((entry): entry is [string, Playable] => takesLane(entry[1])));
}

/** The tracks, the rooms and the master. */
export function stripOwners({ tracks, rooms = [] }: PlayedPiece): Owner[] {
  if (!tracks) return [];
  return [
    ...tracks.map((_, track): Owner => ({ kind: 'track', track })),
    ...rooms.map(({ name }): Owner => ({ kind: 'room', room: name })),
    { kind: 'master' },
  ];
}

export function mixTargets(piece: PlayedPiece, owner: Owner): MixTarget[] {
  return [...mixParameters(piece, owner).keys()].map((address) => ({ kind: 'mix', owner, address }));
}

/** For a target that is not idle. */
export function mixSetting({ owner, address }: MixTarget, piece: PlayedPiece): PlayedValue {
  return storedValue(playedOwner(piece, owner) as Owned, address) as PlayedValue;
}

export function mixLabel({ owner, address }: MixTarget, piece: PlayedPiece): string {
  const label = labelAt(playedOwner(piece, owner)?.table ?? {}, address) || address;
  // A track, its clip and the clip's generator often have one name, and each has a gain.
  if (address.includes('/') || owner.kind === 'room' || owner.kind === 'master') return label;
  return `${owner.kind === 'clip' ? 'Clip' : 'Track'} ${label.toLowerCase()}`;
}

export function ownerLabel(owner: Owner, { tracks, clips }: PlayedPiece): string {
  if (owner.kind === 'track') return tracks?.[owner.track]?.name || `Track ${owner.track + 1}`;
  if (owner.kind === 'clip') return clips.find(({ id }) => id === owner.clip)?.name || owner.clip;
  return owner.kind === 'room' ? owner.room : 'Master';
}

export function whyMixIdle({ owner, address }: MixTarget, piece: PlayedPiece): string | undefined {
  if (mixParameters(piece, owner).has(address)) return undefined;
  if (!piece.tracks) return 'the sketch has no mix';
  const subject = `${owner.kind} ${owner.kind === 'track' ? owner.track + 1 : quoted(ownerLabel(owner, piece))}`;
  if (!playedOwner(piece, owner)) return `there is no ${subject}`;
  return `${owner.kind === 'master' ? 'the master' : subject} has no ${quoted(address)} that can be played`;
}
