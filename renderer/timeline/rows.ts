/** The rows that lanes add to the timeline: under each track, and then for the rooms and the master. */
import { create } from 'zustand';
import { labelAt, parameterAt } from '../../core/base/parameters/addresses';
import type { Laned } from '../../core/base/parameters/lanes';
import type { Parameter, ParameterTable } from '../../core/base/parameters/parameters';
import { findGenerator } from '../../core/generators/registry';
import type { Owner } from '../../core/piece/mix/owners';
import { clipTable, masterTable, roomTable, SETTINGS_PREFIX, trackTable } from '../../core/piece/mix/tables';
import type { ClipView, PieceView } from '../../core/protocol/subjects/clips';
import { scopedToPiece } from '../studio/piece-scope';

export const LANE_HEIGHT = 56;
export const HEADING_HEIGHT = 24;
/** Below the last track, so that there is always somewhere to drop a clip on a new one. */
export const SPARE_ROWS = 0.7;

/** A row lies below so many rows of the tracks' height, and so many pixels of other rows. */
export interface RowPlace {
  tracksAbove: number;
  pixelsAbove: number;
}

/** One owner's lane, or the lanes that the clips of a track have for one parameter. */
export interface LaneRow extends RowPlace {
  key: string;
  owner: Owner;
  ofClips: boolean;
  address: string;
  label: string;
  parameter: Parameter;
}

export interface Heading extends RowPlace {
  owner: Owner;
}

export interface Rows {
  lanes: LaneRow[];
  headings: Heading[];
  /** For each track and for the spare row, the pixels of lanes above it. */
  aboveTrack: number[];
  /** By group, how many rows of lanes it has, shown or not. */
  counts: ReadonlyMap<string, number>;
  height: number;
}

export const NO_ROWS: Rows = { lanes: [], headings: [], aboveTrack: [0], counts: new Map(), height: 0 };

/** The groups whose lanes are folded away. */
export const useFolded = scopedToPiece(create<ReadonlySet<string>>(() => new Set()));

export function ownerName({ tracks, clips }: PieceView, owner: Owner): string {
  if (owner.kind === 'track') return tracks[owner.track]?.name || `Track ${owner.track + 1}`;
  if (owner.kind === 'clip') return clips.find(({ id }) => id === owner.clip)?.name || 'Untitled';
  return owner.kind === 'room' ? owner.room : 'Master';
}

/** Lanes are folded with their track, room or master. It goes by name, so as to stay with a track that is moved. */
export function groupOf(piece: PieceView, owner: Owner): string {
  if (owner.kind !== 'clip') return `${owner.kind} ${ownerName(piece, owner)}`;
  return groupOf(piece, { kind: 'track', track: piece.clips.find(({ id }) => id === owner.clip)?.track ?? 0 });
}

export function fold(groups: Iterable<string>, folded: boolean): void {
  const next = new Set(useFolded.getState());
  for (const group of groups) next[folded ? 'add' : 'delete'](group);
  useFolded.setState(next, true);
}

/** Generators may mean different things by one address, so their clips do not share a row. */
export function clipRowKey(clip: ClipView, address: string): string {
  const generator = clip.kind === 'generator' && address.startsWith(SETTINGS_PREFIX) ? clip.generator : '';
  return `track ${clip.track} clips ${generator} ${address}`;
}

function layOut(piece: PieceView, folded: ReadonlySet<string>): Rows {
  const counts = new Map<string, number>();
  const rows: Rows = { lanes: [], headings: [], aboveTrack: [], counts, height: 0 };
  const keys = new Set<string>();

  function add(owner: Owner, tracksAbove: number, { lanes }: Laned, table: ParameterTable, clip?: ClipView): void {
    const group = groupOf(piece, owner);
    for (const address of Object.keys(lanes ?? {})) {
      const key = clip ? clipRowKey(clip, address) : `${Object.values(owner).join(' ')} own ${address}`;
      if (keys.has(key)) continue;
      keys.add(key);
      counts.set(group, (counts.get(group) ?? 0) + 1);
      if (folded.has(group)) continue;
      const parameter = parameterAt(table, address);
      const label =
        clip?.kind === 'generator' && address.startsWith(SETTINGS_PREFIX)
          ? labelAt(findGenerator(clip.generator).parameters, address.slice(SETTINGS_PREFIX.length))
          : labelAt(table, address);
      rows.lanes.push({
        key,
        owner,
        ofClips: clip !== undefined,
        address,
        label,
        parameter,
        tracksAbove,
        pixelsAbove: rows.height,
      });
      rows.height += LANE_HEIGHT;
    }
  }
  function addHeaded(owner: Owner, held: Laned, table: ParameterTable): void {
    if (!held.lanes) return;
    const tracksAbove = piece.tracks.length + SPARE_ROWS;
    rows.headings.push({ owner, tracksAbove, pixelsAbove: rows.height });
    rows.height += HEADING_HEIGHT;
    add(owner, tracksAbove, held, table);
  }

  const drawn = piece.tracks.map((): ClipView[] => []);
  for (const clip of piece.clips) if (clip.lanes) drawn[clip.track].push(clip);
  for (const [index, track] of piece.tracks.entries()) {
    const owner = { kind: 'track', track: index } as const;
    rows.aboveTrack.push(rows.height);
    for (const clip of drawn[index]) add(owner, index + 1, clip, clipTable(clip), clip);
    if (track.lanes) add(owner, index + 1, track, trackTable(track));
  }
  rows.aboveTrack.push(rows.height);
  for (const room of piece.rooms ?? []) addHeaded({ kind: 'room', room: room.name }, room, roomTable(room));
  if (piece.master) addHeaded({ kind: 'master' }, piece.master, masterTable(piece.master));
  return rows;
}

let last: { piece: PieceView; folded: ReadonlySet<string>; rows: Rows } | undefined;

/** Remembered, since every step of a scroll asks. */
export function rowsOf(piece: PieceView, folded: ReadonlySet<string>): Rows {
  if (last?.piece !== piece || last.folded !== folded) last = { piece, folded, rows: layOut(piece, folded) };
  return last.rows;
}
