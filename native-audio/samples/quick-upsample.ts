/** The filter of core/sounds/alloy/upsample.ts on the polyphase kernel, for rates in a simple ratio, as all usual ones are. */
import type { Signal } from '../../core/base/signal/blocks';
import type { Frames, Hertz } from '../../core/base/units';
import { framesAt, sincWeight, TAPS, upsampled } from '../../core/sounds/alloy/upsample';
import type { Processor } from '../kernels/processor';

const LONGEST_PERIOD: Frames = 4096;
/** About how many frames are made at once. */
const BATCH: Frames = 16_384;
/** The kernel makes four neighbouring frames in each of eight periods at once. */
const [LANES, PERIODS_AT_ONCE] = [4, 8];
const REACH = TAPS + LANES;

export function quicklyUpsampled({ heap, kernels }: Processor, source: Signal, sampleRate: Hertz): Signal {
  const from = Math.round(source.sampleRate);
  let period = LANES;
  while (period <= LONGEST_PERIOD && (period * from) % sampleRate !== 0) period += LANES;
  if (from === sampleRate || period > LONGEST_PERIOD) return upsampled(source, sampleRate);

  const stride = (period * from) / sampleRate;
  const lead = TAPS / 2 - 1;
  const quads = Array.from({ length: period / LANES }, (_, quad) => {
    const skip = Math.floor((LANES * quad * stride) / period);
    const weights = Float32Array.from({ length: LANES * REACH }, (_, at) =>
      sincWeight(skip + Math.floor(at / LANES) - lead - ((LANES * quad + (at % LANES)) * stride) / period),
    );
    return { skip, weights: heap.store(weights) };
  });
  const periodsFor = (count: Frames): number => PERIODS_AT_ONCE * Math.ceil(count / period / PERIODS_AT_ONCE);
  const mostPeriods = periodsFor(BATCH);
  const [given, made] = [heap.allocate(mostPeriods * stride + REACH), heap.allocate(mostPeriods * period)];
  const frames = framesAt(sampleRate, source);

  function read(start: Frames, out: Float32Array, channel?: number): void {
    out.fill(0);
    const end = Math.min(frames, start + out.length);
    for (let frame = Math.max(0, start); frame < end;) {
      const [first, into] = [Math.floor(frame / period), frame % period];
      const periods = Math.min(mostPeriods, periodsFor(into + end - frame));
      source.read(first * stride - lead, given.floats.subarray(0, periods * stride + REACH), channel);
      quads.forEach(({ skip, weights }, quad) =>
        kernels.polyphase(
          made.address + 4 * LANES * quad,
          period,
          given.address + 4 * skip,
          stride,
          periods,
          weights,
          REACH,
        ),
      );
      const count = Math.min(end - frame, periods * period - into);
      out.set(made.floats.subarray(into, into + count), frame - start);
      frame += count;
    }
  }
  return { channels: source.channels, sampleRate, frames, read };
}
