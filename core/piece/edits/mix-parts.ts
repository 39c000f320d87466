/** The parts of a mix that come and go: bands, the compressor and a room's box. A part's lanes go with it. */
import { InputError } from '../../base/input-error';
import { mapLanes, type Laned } from '../../base/parameters/lanes';
import { defaultSettings } from '../../base/parameters/parameters';
import { clamp } from '../../base/units';
import type { Band, MasterTrack, MixRoom, RoomBox } from '../mix/mix';
import { changeOwned, type Owner } from '../mix/owners';
import { BOX_PARAMETERS, COMPRESSOR_PARAMETERS, MIX_ROOM_PARAMETERS, MOST_BANDS } from '../mix/parameters';
import type { Piece } from '../piece';
import { withMixTargets } from './mappings';
import { alike } from '../../base/alike';

function withoutPart<Held extends Laned>(held: Held, part: keyof Held & string): Held {
  const { [part]: gone, ...rest } = held;
  if (gone === undefined) return held;
  return mapLanes(rest as Held, (lane, address) => (address.startsWith(`${part}/`) ? undefined : lane));
}

function changeEq(piece: Piece, owner: Owner, change: (held: MasterTrack) => MasterTrack): Piece {
  if (owner.kind !== 'track' && owner.kind !== 'master') throw new InputError('Only a track or the master has an EQ.');
  return changeOwned(piece, owner, ({ held }) => change(held));
}

/** After the others, whose addresses so stay as they are. */
export function addBand(piece: Piece, owner: Owner, band: Band): Piece {
  return changeEq(piece, owner, (held) => {
    const { eq = [] } = held;
    if (eq.length >= MOST_BANDS) throw new InputError(`An EQ has at most ${MOST_BANDS} bands. Remove one first.`);
    return { ...held, eq: [...eq, band] };
  });
}

/** What becomes of an address when a band is removed. */
function withoutBand(address: string, band: number): string | undefined {
  const [part, number, name] = address.split('/');
  if (part !== 'eq' || Number(number) < band) return address;
  return Number(number) === band ? undefined : `eq/${Number(number) - 1}/${name}`;
}

/** Bands count from 1. The lanes and mappings of later bands follow them to their new numbers. */
export function removeBand(piece: Piece, owner: Owner, band: number): Piece {
  const mapped = withMixTargets(piece, (target) => {
    const address = alike(target.owner, owner) ? withoutBand(target.address, band) : target.address;
    return address === undefined ? undefined : { ...target, address };
  });
  return changeEq(mapped, owner, (held) => {
    const { eq = [], lanes } = held;
    if (band > eq.length) throw new InputError(`There is no band ${band} any more.`);
    if (eq.length === 1) return withoutPart(held, 'eq');
    const renumbered = Object.entries(lanes ?? {}).flatMap(([old, lane]) => {
      const address = withoutBand(old, band);
      return address === undefined ? [] : [[address, lane]];
    });
    return mapLanes({ ...held, eq: eq.toSpliced(band - 1, 1), lanes: Object.fromEntries(renumbered) }, (lane) => lane);
  });
}

export function withCompressor(piece: Piece, on: boolean): Piece {
  return changeOwned(piece, { kind: 'master' }, ({ held }): MasterTrack => {
    const master: MasterTrack = held;
    if (!on) return withoutPart(master, 'compressor');
    return master.compressor ? master : { ...master, compressor: defaultSettings(COMPRESSOR_PARAMETERS) };
  });
}

/** In the proportions of the default box, and as wide as the room's size. */
function boxFor({ size = MIX_ROOM_PARAMETERS.size.default }: MixRoom): RoomBox {
  const box = defaultSettings(BOX_PARAMETERS);
  const side = (name: 'width' | 'depth' | 'height'): number =>
    clamp(Math.round((2 * size * box[name]) / box.width) / 2, BOX_PARAMETERS[name].min, BOX_PARAMETERS[name].max);
  return { ...box, width: side('width'), depth: side('depth'), height: side('height') };
}

export function withBox(piece: Piece, name: string, on: boolean): Piece {
  return changeOwned(piece, { kind: 'room', room: name }, ({ held }): MixRoom => {
    const room = held as MixRoom;
    if (!on) return withoutPart(room, 'reflections');
    return room.reflections ? room : { ...room, reflections: boxFor(room) };
  });
}
