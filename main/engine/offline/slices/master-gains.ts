import { readSync } from 'node:fs';
import type { GainTap } from '../../../../native-audio/mixer/master-strip';
import { writeFully } from '../../../io/files/write-fully';

/** A file of the master's gain at each frame of a piece. A pass over the whole mix writes it, and those over parts follow it. */
export interface MasterGains {
  descriptor: number;
  follows: boolean;
}

export function gainTap({ descriptor, follows }: MasterGains): GainTap {
  return {
    follows,
    exchange(gains, frame) {
      const held = gains.subarray(Math.max(0, -frame));
      const bytes = new Uint8Array(held.buffer, held.byteOffset, held.byteLength);
      const at = Float32Array.BYTES_PER_ELEMENT * Math.max(0, frame);
      if (follows) readSync(descriptor, bytes, 0, bytes.length, at);
      else writeFully(descriptor, bytes, at);
    },
  };
}
