import { InputError } from '../../../core/base/input-error';
import { labelAt } from '../../../core/base/parameters/addresses';
import { addBand, removeBand, withBox, withCompressor } from '../../../core/piece/edits/mix-parts';
import { addRoom, putInRoom, removeRoom, renameRoom } from '../../../core/piece/edits/rooms';

import { contentLength } from '../../../core/piece/clip-content';
import { keepingItsPart } from '../../../core/piece/edits/sound-trims';
import { findOwned, withOwnedLane, withValue, type Owner } from '../../../core/piece/mix/owners';
import { ROOM_PRESETS } from '../../../core/piece/mix/room-presets';
import { SETTINGS_PREFIX } from '../../../core/piece/mix/tables';
import type { Piece } from '../../../core/piece/piece';
import { type MIX_COMMANDS } from '../../../core/protocol/subjects/mix';
import type { Service } from '../service';
import type { Workbench } from '../workbench';

export function openMixService(bench: Workbench): Service<typeof MIX_COMMANDS> {
  function nameOf({ owner, address }: { owner: Owner; address: string }): string {
    return labelAt(findOwned(bench.work.piece, owner)?.table ?? {}, address).toLowerCase();
  }

  const current = (): Piece => bench.work.piece;
  const edit = (label: string, piece: Piece, gesture?: string): void => bench.edit(label, { piece }, gesture);

  function withSoundsRetrimmed(piece: Piece): Piece {
    const old = bench.work.piece;
    if (piece.clips === old.clips) return piece;
    const clips = piece.clips.map((clip, index) => {
      const before = old.clips[index];
      if (clip === before || clip.kind !== 'sound' || before.kind !== 'sound') return clip;
      // The sound is as long forwards, and that is open first.
      const once = { ...before, loop: false, reverse: false };
      const length = bench.playable(once) ? contentLength(once, bench.sounds.shelf, old.tracks[clip.track]) : 0;
      return keepingItsPart(before, clip, length);
    });
    return { ...piece, clips };
  }

  return {
    handlers: {
      'mix.set'({ changes, gesture }) {
        if (changes.some(({ address }) => address.startsWith(SETTINGS_PREFIX))) {
          throw new InputError('A generator’s settings are set with "clip.set".');
        }
        const piece = changes.reduce(
          (last, { owner, address, value }) => withValue(last, owner, address, value),
          bench.work.piece,
        );
        if (changes.length > 0)
          bench.edit(`change ${nameOf(changes[0])}`, { piece: withSoundsRetrimmed(piece) }, gesture);
      },
      'mix.draw'({ lanes, gesture }) {
        const piece = lanes.reduce(
          (last, { owner, address, points }) => withOwnedLane(last, owner, address, points),
          bench.work.piece,
        );
        if (lanes.length === 0) return;
        bench.edit(
          `${lanes[0].points.length > 0 ? 'draw' : 'clear the lane of'} ${nameOf(lanes[0])}`,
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
