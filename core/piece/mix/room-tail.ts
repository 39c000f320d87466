/** The diffuse part of a mix's room, as the mixer plays it and as an event can name it. */

import { tableFollower } from '../../base/parameters/lanes';
import type { SettingsOf } from '../../base/parameters/parameters';
import { SPEED_OF_SOUND, type Frames, type Hertz, type Metres, type Seconds } from '../../base/units';
import { meanFreePath } from '../../space/mirror-images';
import type { MixRoom, RoomBox } from './mix';
import { MIX_ROOM_PARAMETERS } from './parameters';

/** With reflections, the tail comes in after the mean way from wall to wall, and at the latest after this. */
export const LONGEST_WAIT: Seconds = 0.25;

function meanWay({ width, depth, height }: RoomBox): Metres {
  return meanFreePath([width, depth, height]);
}

/** A box that is given no size has that of its mean way from wall to wall. */
export function tailSettings(room: MixRoom): (time: Seconds) => SettingsOf<typeof MIX_ROOM_PARAMETERS> {
  const size = room.size ?? (room.reflections && meanWay(room.reflections));
  return tableFollower(MIX_ROOM_PARAMETERS, { ...room, size }, room);
}

export function tailWait({ reflections }: MixRoom, sampleRate: Hertz): Frames {
  return reflections ? Math.round(Math.min(meanWay(reflections) / SPEED_OF_SOUND, LONGEST_WAIT) * sampleRate) : 0;
}
