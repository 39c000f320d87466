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
}

export function createTray(mixChannels: number): Float32Array {
  return new Float32Array(new SharedArrayBuffer(4 * SLICE_FRAMES * (mixChannels + MOST_ROOMS)));
}

export function rowOf(tray: Float32Array, row: number, from: number, count: number): Float32Array {
  return tray.subarray(row * SLICE_FRAMES + from, row * SLICE_FRAMES + from + count);
}
