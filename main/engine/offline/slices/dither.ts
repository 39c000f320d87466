import type { Frames, Gain } from '../../../../core/base/units';
import type { Kernels } from '../../../../native-audio/kernels/kernels';
import type { Bus } from '../../../../native-audio/signal/bus';

const STEP_16_BITS = 2 ** -15;

/** Chris Wellons's "lowbias32" integer hash. */
function hash(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  word = Math.imul(word ^ (word >>> 15), 0x846ca68b);
  return word ^ (word >>> 16);
}

function ditherChannel(samples: Float32Array, frames: Frames, counter: number, scale: number): void {
  for (let i = 0; i < frames; i++) {
    if (samples[i] === 0) continue;
    const bits = hash((counter + i) | 0);
    samples[i] += scale * ((bits & 0xffff) - (bits >>> 16));
  }
}

/**
 * Adds triangular noise of ±1 step of 16 bits to a block that will be written with `gain`. The noise depends only on the
 * channel and the frame, so it is the same on any thread and in any excerpt. Zero needs no rounding, and gets none.
 */
export function ditherBlock(
  kernels: Kernels,
  bus: Bus,
  { start, frames, gain }: { start: Frames; frames: Frames; gain: Gain },
): void {
  bus.samples.forEach((samples, channel) => {
    if (kernels.peak(bus.address(channel), frames) === 0) return;
    // The channels read one sequence of 2³² values, minutes apart.
    ditherChannel(samples, frames, (start + (channel << 24)) | 0, STEP_16_BITS / 2 ** 16 / gain);
  });
}
