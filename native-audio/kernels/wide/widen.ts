import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EQ_STATE, INTERPOLATOR, type Kernels } from '../kernels';
import type { Processor } from '../processor';

/** Below this many samples, the call into native code costs more than the wider lanes save. */
const SHORTEST_RUN = 512;

type WideKernels = Record<'resample' | 'mixOne' | 'mixFour' | 'upsample' | 'equalise' | 'mixProduct', () => void>;

interface Addon {
  /** Nothing, on a processor without AVX2. */
  bind(given: Int32Array, interpolator: Float32Array): WideKernels | undefined;
}

function loadAddon(folder: string): Addon | undefined {
  if (process.env.SPINDRIFT_NO_AVX2) return undefined;
  try {
    return createRequire(__filename)(join(folder, `kernels-${process.platform}-${process.arch}.node`)) as Addon;
  } catch {
    return undefined;
  }
}

/** The same processor, with wide-kernels.c for long runs if that has been built into `folder` and can run here. */
export function widened(processor: Processor, folder: string, mostLanes: 8 | 16 = 16): Processor {
  const { heap, kernels: narrow } = processor;
  const { scale, third, c0, c1, c2, c3 } = INTERPOLATOR;
  const { address, floats } = heap.allocate(7);
  const given = new Int32Array(floats.buffer, address, 7);
  given[0] = mostLanes;
  given[6] = address;
  const wide = loadAddon(folder)?.bind(given, Float32Array.of(scale, third, c0, c1, c2, c3));
  if (!wide) return processor;

  function give(a: number, b: number, c: number, d: number, e = 0, f = 0): void {
    given[0] = a;
    given[1] = b;
    given[2] = c;
    given[3] = d;
    given[4] = e;
    given[5] = f;
  }

  const kernels: Kernels = {
    ...narrow,
    resample(out, count, table, fraction, stepWhole, stepFraction) {
      if (count < SHORTEST_RUN) return narrow.resample(out, count, table, fraction, stepWhole, stepFraction);
      give(out, count, table, fraction, stepWhole, stepFraction);
      wide.resample();
    },
    mixOne(from, count, plan, rows) {
      if (count < SHORTEST_RUN) return narrow.mixOne(from, count, plan, rows);
      give(from, count, plan, rows);
      wide.mixOne();
    },
    mixFour(from, stride, count, plan, rows) {
      if (count * Math.max(1, rows / 4) < SHORTEST_RUN) return narrow.mixFour(from, stride, count, plan, rows);
      give(from, stride, count, plan, rows);
      wide.mixFour();
    },
    mixProduct(from, count, to, gains) {
      const done = count < SHORTEST_RUN ? 0 : count & ~7;
      give(from, done, to, gains);
      if (done > 0) wide.mixProduct();
      if (done < count) narrow.mixProduct(from + 4 * done, count - done, to + 4 * done, gains + 4 * done);
    },
    equalise(samples, stride, fours, count, setting, bands, states, gliding) {
      const done = gliding || count % 4 !== 0 ? 0 : fours & ~1;
      for (let four = 0; four < done; four += 2) {
        give(samples + 16 * stride * four, stride, count, setting, bands, states + 4 * EQ_STATE * four);
        wide.equalise();
      }
      const [rest, restStates] = [samples + 16 * stride * done, states + 4 * EQ_STATE * done];
      narrow.equalise(rest, stride, fours - done, count, setting, bands, restStates, gliding);
    },
    polyphase(out, outStride, from, fromStride, periods, weights, taps) {
      const done = fromStride === 1 && outStride === 4 ? periods & ~15 : 0;
      give(out, from, done, weights, taps);
      if (done > 0) wide.upsample();
      narrow.polyphase(out + 16 * done, outStride, from + 4 * done, fromStride, periods - done, weights, taps);
    },
  };
  return { heap, kernels };
}
