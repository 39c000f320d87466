/** Adding one piece to another, with as much of its mix as changes nothing that was there. */
import { LIMITS } from '../../base/limits';
import { laneBetween, mapLanes, shiftedLane, type Laned } from '../../base/parameters/lanes';
import { quoted } from '../../base/text/wording';
import { needsMaster, roomOfTrack, type MixRoom, type Track } from '../mix/mix';
import { MOST_MIX_ROOMS } from '../mix/mix-schema';
import type { Piece } from '../piece';
import { addClips, type Destination } from './add-clips';
import { addRoom } from './rooms';

function hasMix({ name, muted, solo, ...mix }: Track): boolean {
  return Object.values(mix).some((value) => value !== undefined);
}

function withoutName({ name, ...settings }: MixRoom): string {
  return JSON.stringify(settings);
}

/**
 * A track's mix comes along if it lands on a track with no clips and no mix. So without a track to go to, a piece that
 * has a mix goes below all such tracks. `left` names what did not come.
 */
export function addPiece(
  into: Piece,
  added: Piece,
  destination: Destination,
): { piece: Piece; ids: string[]; left: string[] } {
  const used = new Set(into.clips.map(({ track }) => track));
  const isTaken = (track: Track, index: number): boolean => used.has(index) || hasMix(track);
  const mixed = [...new Set(added.clips.map(({ track }) => track))].filter((index) => hasMix(added.tracks[index]));
  const { start, track = mixed.length > 0 ? into.tracks.findLastIndex(isTaken) + 1 : undefined } = destination;
  const { ids, piece: withClips } = addClips(into, added.clips, { ...destination, track }, added.mappings);
  let piece = withClips;

  const first = added.clips.reduce((least, clip) => Math.min(least, clip.start), Infinity);
  const top = added.clips.reduce((least, clip) => Math.min(least, clip.track), Infinity);
  const moved = <Held extends Laned>(held: Held): Held =>
    mapLanes(held, (lane) => shiftedLane(shiftedLane(laneBetween(lane, first, first + LIMITS.seconds), -first), start));
  const left = new Set<string>();
  const roomNames = new Map<string, string>();

  function bringRoom(room: MixRoom): string | undefined {
    const { rooms = [] } = piece;
    const twin = rooms.find((other) => other.name === room.name && withoutName(other) === withoutName(room));
    const known = roomNames.get(room.name) ?? twin?.name;
    if (known !== undefined) return known;
    if (rooms.length >= MOST_MIX_ROOMS) return void left.add(`the room ${quoted(room.name)}, as no more rooms fit`);
    const brought = addRoom(piece, room);
    piece = brought.piece;
    roomNames.set(room.name, brought.name);
    return brought.name;
  }

  for (const index of mixed) {
    const [source, to] = [added.tracks[index], (track ?? 0) + index - top];
    if (isTaken(piece.tracks[to], to)) {
      left.add(`the mix of ${quoted(source.name || `Track ${index + 1}`)}, as track ${to + 1} is in use`);
      continue;
    }
    const own = roomOfTrack(added, source);
    const room = own && bringRoom(moved(own));
    const { room: _, ...dry } = moved(source);
    const { name, solo } = piece.tracks[to];
    const brought = { ...dry, name: dry.name || name, solo, ...(room !== undefined && { room }) };
    piece = { ...piece, tracks: piece.tracks.with(to, brought) };
  }
  if (needsMaster(added)) left.add('its master');
  if (added.markers?.length) left.add('its markers');
  return { piece, ids, left: [...left] };
}
