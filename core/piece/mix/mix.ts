/** The mix belongs to the piece, and names no loudspeaker. A parameter that is left out has its default. */

import { lanesUnder, type Laned } from '../../base/parameters/lanes';
import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import type { SoundEvent } from '../../events/sound-event';
import {
  type BAND_PARAMETERS,
  type BOX_PARAMETERS,
  type COMPRESSOR_PARAMETERS,
  type MASTER_PARAMETERS,
  type MIX_ROOM_PARAMETERS,
  type TRACK_PARAMETERS,
  type TURN_PARAMETERS,
} from './parameters';

type Stored<Table extends ParameterTable> = Partial<SettingsOf<Table>>;

export type Band = SettingsOf<typeof BAND_PARAMETERS>;
export type RoomBox = SettingsOf<typeof BOX_PARAMETERS>;
export type Turn = SettingsOf<typeof TURN_PARAMETERS>;

/** Its lanes, like a room's and the master's, are in the timeline's time. */
export interface Track extends Stored<typeof TRACK_PARAMETERS>, Laned {
  name: string;
  muted: boolean;
  solo: boolean;
  eq?: readonly Band[];
  /** The name of the room that it sends to. */
  room?: string;
}

export interface MixRoom extends Stored<typeof MIX_ROOM_PARAMETERS>, Laned {
  name: string;
  reflections?: RoomBox;
}

export interface MasterTrack extends Stored<typeof MASTER_PARAMETERS>, Laned {
  eq?: readonly Band[];
  compressor?: SettingsOf<typeof COMPRESSOR_PARAMETERS>;
}

export interface Mix {
  tracks: readonly Track[];
  rooms?: readonly MixRoom[];
  master?: MasterTrack;
}

/** An event on its way to the mixer. Its track has turned it already, and the rest of the mix is the mixer's to apply. */
export interface MixedEvent extends SoundEvent {
  /** The track whose strip it passes through. Without one, it goes straight to the master. */
  strip?: number;
  /** It feeds that track's room: as loudly as it is heard, or whatever its distance. */
  wet?: 'heard' | 'source';
  /** It is one of the reflections of that room. */
  reflected?: true;
}

export function mixOf({ tracks, rooms, master }: Mix): Mix {
  return { tracks, rooms, master };
}

export function roomOfTrack({ rooms }: Mix, track: Track): MixRoom | undefined {
  return track.room === undefined ? undefined : rooms?.find(({ name }) => name === track.room);
}

function changesLevel(owner: Track | MasterTrack): boolean {
  const { gain = 1, eq = [] } = owner;
  return gain !== 1 || eq.length > 0 || lanesUnder(owner, ['gain', 'muted']).length > 0;
}

/** Any other track costs nothing in the mixer. */
export function needsStrip(track: Track): boolean {
  return changesLevel(track) || track.room !== undefined;
}

export function needsMaster({ master }: Mix): boolean {
  return master !== undefined && (changesLevel(master) || master.compressor !== undefined);
}

/** True if the mixer has nothing to do but pan. */
export function isPlainMix(mix: Mix): boolean {
  return !needsMaster(mix) && !mix.tracks.some(needsStrip);
}
