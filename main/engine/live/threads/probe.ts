import type { Frames } from '../../../../core/base/units';

/** A way for a benchmark to see, from another thread, in which block one channel begins to sound. */
export interface Probe {
  /** From 0. */
  channel: number;
  /** In shared memory, at these places. */
  counts: Int32Array;
}

export const BLOCKS_MIXED = 0;
/** The number of the first block in which the channel has sounded since this was set to 0. */
export const FIRST_HEARD = 1;

/** `samples` has one channel after another. */
export function probeBlock({ channel, counts }: Probe, samples: Float32Array, frames: Frames): void {
  const number = Atomics.add(counts, BLOCKS_MIXED, 1) + 1;
  const sounds = samples.subarray(channel * frames, (channel + 1) * frames).some(Boolean);
  if (sounds) Atomics.compareExchange(counts, FIRST_HEARD, 0, number);
}
