import { InputError } from '../../base/input-error';
import { counted } from '../../base/text/wording';
import type { Track } from '../mix/mix';
import type { Piece } from '../piece';
import { MOST_TRACKS } from '../piece-schema';
import { withSnapshotOwners } from '../snapshots';
import { withoutStrayMappings, withTrackMappings } from './mappings';

/** The piece with at least this many tracks. */
export function withTracks(piece: Piece, count: number): Piece {
  if (count <= piece.tracks.length) return piece;
  if (count > MOST_TRACKS) throw new InputError(`A piece can have ${counted(MOST_TRACKS)} tracks. Remove some first.`);
  const tracks = [...piece.tracks];
  const names = new Set(tracks.map(({ name }) => name));
  for (let number = tracks.length + 1; tracks.length < count; number++) {
    if (!names.has(`Track ${number}`)) tracks.push({ name: `Track ${number}`, muted: false, solo: false });
  }
  return { ...piece, tracks };
}

function checkTrack(piece: Piece, index: number): void {
  if (index >= piece.tracks.length) throw new InputError(`There is no track ${index + 1} any more.`);
}

export function changeTrack(piece: Piece, index: number, changes: Partial<Track>): Piece {
  checkTrack(piece, index);
  const old = piece.tracks[index];
  const { name = old.name, muted = old.muted, solo = old.solo } = changes;
  if (name === old.name && muted === old.muted && solo === old.solo) return piece;
  return { ...piece, tracks: piece.tracks.with(index, { ...old, name, muted, solo }) };
}

/** With only these of its tracks, which its snapshots and mappings follow. */
function withOrder(piece: Piece, order: readonly number[]): Piece {
  return withSnapshotOwners(
    { ...withTrackMappings(piece, order), tracks: order.map((index) => piece.tracks[index]) },
    (owner) => {
      if (owner.kind !== 'track') return owner;
      return order.includes(owner.track) ? { ...owner, track: order.indexOf(owner.track) } : undefined;
    },
  );
}

/** With its clips. The tracks in between make way. */
export function moveTrack(piece: Piece, from: number, to: number): Piece {
  checkTrack(piece, Math.max(from, to));
  if (from === to) return piece;
  const order = [...piece.tracks.keys()].toSpliced(from, 1).toSpliced(to, 0, from);
  const clips = piece.clips.map((clip) => {
    const track = order.indexOf(clip.track);
    return track === clip.track ? clip : { ...clip, track };
  });
  return withOrder({ ...piece, clips }, order);
}

/** Its clips go with it. A piece always has a track, so the last one leaves an empty one in its place. */
export function removeTrack(piece: Piece, index: number): Piece {
  checkTrack(piece, index);
  const clips = piece.clips
    .filter(({ track }) => track !== index)
    .map((clip) => (clip.track > index ? { ...clip, track: clip.track - 1 } : clip));
  return withTracks(
    withoutStrayMappings(withOrder({ ...piece, clips }, [...piece.tracks.keys()].toSpliced(index, 1))),
    1,
  );
}
