/** Sound that is read and made a block at a time, so that its length costs no memory. */
import type { Frames, Hertz } from '../units';

export interface SoundShape {
  channels: number;
  sampleRate: Hertz;
  frames: Frames;
}

export interface Signal extends SoundShape {
  /** Fills `out`, with silence outside the sound. `channel` counts from 1; without it the channels are averaged. */
  read(start: Frames, out: Float32Array, channel?: number): void;
}

/** It need only stay valid until the next is asked for. */
export interface Block {
  start: Frames;
  channels: Float32Array[];
  /** It is added to what came earlier for the same frames. */
  adds?: boolean;
  /** The share of its stretch that is done. */
  progress: number;
}

/** One of `count` stretches of time, which can be made apart. Together they are the whole, to the bit. */
export interface Stretch {
  index: number;
  count: number;
}

export const WHOLE: Stretch = { index: 0, count: 1 };

/** The stretch's part of so many blocks or frames: its first, and the one after its last. */
export function stretchRange({ index, count }: Stretch, total: number): [from: number, to: number] {
  return [Math.floor((total * index) / count), Math.floor((total * (index + 1)) / count)];
}

export function silentChannels(count: number, frames: Frames): Float32Array[] {
  return Array.from({ length: count }, () => new Float32Array(frames));
}
