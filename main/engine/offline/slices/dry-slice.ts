import { MOST_MIX_ROOMS } from '../../../../core/piece/mix/mix-schema';
import type { StripState } from '../../../../native-audio/mixer/strips';
import { MOST_ROOMS } from '../../../../native-audio/rooms/rooms';
import { SLICE_FRAMES, type Slice, type Span } from './slicer';

/** A slice, with shared memory to mix it into: a row for each mix channel, and then for each room that is sent to. */
export interface DryOrder extends Slice {
  tray: Float32Array;
}

/** The voices of a slice, before the rooms and the output's stages. */
export interface DrySlice extends Span {
  tray: Float32Array;
  /** The rooms, in the order of their rows. */
  buses: string[];
  /** What the slice has left in the tracks' EQs, which it began in silence. */
  states: StripState[];
}

/** Before its name, this marks a room of the mix among those that events name. */
export const MIX_ROOM = 'mix:';

export const SEND_ROWS = MOST_ROOMS + MOST_MIX_ROOMS;

export function createTray(mixChannels: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * SLICE_FRAMES * (mixChannels + SEND_ROWS)));
}

export function rowOf(tray: Float32Array, row: number, from: number, count: number): Float32Array {
  return tray.subarray(row * SLICE_FRAMES + from, row * SLICE_FRAMES + from + count);
}
