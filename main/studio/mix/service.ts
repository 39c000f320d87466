import { addBand, removeBand, withBox, withCompressor } from '../../../core/piece/edits/mix-parts';
import { addRoom, putInRoom, removeRoom, renameRoom } from '../../../core/piece/edits/rooms';

import { withOwnedLane } from '../../../core/piece/mix/owners';
import { ROOM_PRESETS } from '../../../core/piece/mix/room-presets';
import type { Piece } from '../../../core/piece/piece';
import { type MIX_COMMANDS } from '../../../core/protocol/subjects/mix';
import { nameOf, setMix } from './set-mix';
import type { Service } from '../service';
import type { Workbench } from '../workbench';

export function openMixService(bench: Workbench): Service<typeof MIX_COMMANDS> {
  const current = (): Piece => bench.work.piece;
  const edit = (label: string, piece: Piece, gesture?: string): void => bench.edit(label, { piece }, gesture);

  return {
    handlers: {
      'mix.set': ({ changes, gesture }) => setMix(bench, changes, gesture),
      'mix.draw'({ lanes, gesture }) {
        const piece = lanes.reduce(
          (last, { owner, address, points }) => withOwnedLane(last, owner, address, points),
          bench.work.piece,
        );
        if (lanes.length === 0) return;
        bench.edit(
          `${lanes[0].points.length > 0 ? 'draw' : 'clear the lane of'} ${nameOf(bench, lanes[0])}`,
          { piece },
          gesture,
        );
      },
      'mix.addBand': ({ owner, band, gesture }) => edit('add a band', addBand(current(), owner, band), gesture),
      'mix.removeBand': ({ owner, band }) => edit('remove the band', removeBand(current(), owner, band)),
      'mix.compressor': ({ on }) => edit(`${on ? 'add' : 'remove'} the compressor`, withCompressor(current(), on)),
      'room.add'({ preset, track }) {
        const { piece, name } = addRoom(current(), ROOM_PRESETS[preset]);
        edit('add a room', track === undefined ? piece : putInRoom(piece, track, name));
        return name;
      },
      'room.rename': ({ room, name }) => edit('rename the room', renameRoom(current(), room, name)),
      'room.box': ({ room, on }) => edit(`${on ? 'add' : 'remove'} the room’s box`, withBox(current(), room, on)),
      'room.remove': ({ room }) => edit('remove the room', removeRoom(current(), room)),
      'track.room': ({ track, room }) =>
        edit('change the track’s room', putInRoom(current(), track, room ?? undefined)),
    },
  };
}
