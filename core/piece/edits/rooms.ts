/** Tracks and mappings name their rooms, so they follow when one is renamed or removed. */
import { InputError } from '../../base/input-error';
import { quoted } from '../../base/text/wording';
import type { MixRoom, Track } from '../mix/mix';
import { LONGEST_ROOM_NAME, MOST_MIX_ROOMS } from '../mix/mix-schema';
import { changeOwned } from '../mix/owners';
import type { Piece } from '../piece';
import { withSnapshotOwners } from '../snapshots';
import { withRoomMappings } from './mappings';

const hasRoom = ({ rooms = [] }: Piece, name: string): boolean => rooms.some((room) => room.name === name);

function checkHasRoom(piece: Piece, name: string): void {
  if (!hasRoom(piece, name)) throw new InputError(`There is no room ${quoted(name)} in the piece.`);
}

function inRoom(track: Track, name: string | undefined): Track {
  const { room, ...dry } = track;
  if (room === name) return track;
  return name === undefined ? dry : { ...dry, room: name };
}

function movedTracks({ tracks }: Piece, from: string, to?: string): Track[] {
  return tracks.map((track) => (track.room === from ? inRoom(track, to) : track));
}

/** A name that is taken gets a number. */
export function addRoom(piece: Piece, room: MixRoom): { piece: Piece; name: string } {
  const { rooms = [] } = piece;
  if (rooms.length >= MOST_MIX_ROOMS) {
    throw new InputError(`A piece has at most ${MOST_MIX_ROOMS} rooms. Remove one, or let tracks share them.`);
  }
  let { name } = room;
  for (let number = 2; hasRoom(piece, name); number++) name = `${room.name.slice(0, LONGEST_ROOM_NAME - 3)} ${number}`;
  return { piece: { ...piece, rooms: [...rooms, { ...room, name }] }, name };
}

export function renameRoom(piece: Piece, from: string, to: string): Piece {
  checkHasRoom(piece, from);
  if (to === from) return piece;
  if (to.trim() === '') throw new InputError('A room needs a name.');
  if (hasRoom(piece, to)) throw new InputError(`Another room is called ${quoted(to)}. Choose another name.`);
  const renamed = changeOwned(withRoomMappings(piece, from, to), { kind: 'room', room: from }, ({ held }) => ({
    ...held,
    name: to,
  }));
  return withSnapshotOwners({ ...renamed, tracks: movedTracks(piece, from, to) }, (owner) =>
    owner.kind === 'room' && owner.room === from ? { ...owner, room: to } : owner,
  );
}

/** Its tracks are left dry, and keep their sends. */
export function removeRoom(piece: Piece, name: string): Piece {
  checkHasRoom(piece, name);
  const { rooms = [], ...rest } = withRoomMappings(piece, name);
  const left = rooms.filter((room) => room.name !== name);
  return { ...rest, ...(left.length > 0 && { rooms: left }), tracks: movedTracks(piece, name) };
}

/** Without a name, the track is dry. */
export function putInRoom(piece: Piece, track: number, name: string | undefined): Piece {
  if (name !== undefined) checkHasRoom(piece, name);
  return changeOwned(piece, { kind: 'track', track }, ({ held }) => inRoom(held as Track, name));
}
