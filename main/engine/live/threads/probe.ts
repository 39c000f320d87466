import type { BlockSource } from '../../../../native-audio/devices/output';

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

export function probed(source: BlockSource, channels: number, { channel, counts }: Probe): BlockSource {
  return {
    mix() {
      const block = source.mix();
      const samples = new Float32Array(block.buffer, block.byteOffset, block.length / 4);
      const number = Atomics.add(counts, BLOCKS_MIXED, 1) + 1;
      let at = channel;
      while (at < samples.length && samples[at] === 0) at += channels;
      if (at < samples.length) Atomics.compareExchange(counts, FIRST_HEARD, 0, number);
      return block;
    },
  };
}
