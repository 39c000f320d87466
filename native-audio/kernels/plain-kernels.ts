/** The kernels as plain loops: the readable statement of what the SIMD ones compute, which the tests null them against. */
import { clamp } from '../../core/base/units';
import { Heap } from './heap';
import { ABSORB, EQ_STATE, INTERPOLATOR, PLAN_ROW, SHADE, type Address, type Kernels } from './kernels';
import type { Processor } from './processor';

const TWO_32 = 2 ** 32;

function interpolate(y0: number, y1: number, y2: number, y3: number, fraction: number): number {
  const { scale, third, c0, c1, c2, c3 } = INTERPOLATOR;
  const z = (fraction - 0.5) * scale;
  const sum = y2 + y1;
  const slope = y2 - y1;
  const bend = y3 + y0 - sum;
  const twist = y3 - y0 - third * slope;
  return sum + bend * (c0 + c2 * z * z) + z * (slope + twist * (c1 + c3 * z * z));
}

function roundHalfToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function createPlainProcessor(): Processor {
  const heap = new Heap();
  const at = (address: Address): Float32Array => new Float32Array(heap.memory.buffer, address);

  function mix(inputs: Address[], count: number, plan: Address, rows: number): void {
    for (let row = 0; row < rows; row++) {
      const place = plan + 4 * PLAN_ROW * row;
      const output = at(new Int32Array(heap.memory.buffer, place)[0]);
      inputs.map(at).forEach((input, index) => {
        const gain = at(place)[1 + index];
        for (let i = 0; i < count; i++) output[i] += input[i] * gain;
      });
    }
  }

  const kernels: Kernels = {
    resample(out, count, table, fraction, stepWhole, stepFraction) {
      const [output, taps] = [at(out), at(table)];
      for (let i = 0; i < count; i++) {
        const carried = (fraction >>> 0) + i * (stepFraction >>> 0);
        const k = i * stepWhole + Math.floor(carried / TWO_32);
        output[i] = interpolate(taps[k], taps[k + 1], taps[k + 2], taps[k + 3], (carried % TWO_32) / TWO_32);
      }
    },
    clear(out, count) {
      at(out).fill(0, 0, count);
    },
    copy(out, from, count) {
      at(out).set(at(from).subarray(0, count));
    },
    ramp(samples, count, base, slope, index, eased) {
      const output = at(samples);
      for (let i = 0; i < count; i++) {
        const gain = base + slope * (index + i);
        output[i] *= eased ? gain * gain * (3 - 2 * gain) : gain;
      }
    },
    mixOne(from, count, plan, rows) {
      mix([from], count, plan, rows);
    },
    mixFour(from, stride, count, plan, rows) {
      mix([from, from + 4 * stride, from + 8 * stride, from + 12 * stride], count, plan, rows);
    },
    mixProduct(from, count, to, gains) {
      const [input, output, factors] = [at(from), at(to), at(gains)];
      for (let i = 0; i < count; i++) output[i] += input[i] * factors[i];
    },

    equalise(samples, stride, fours, count, setting, bands, states) {
      for (let channel = 0; channel < 4 * fours; channel++) {
        const signal = at(samples + 4 * channel * stride);
        for (let index = 0; index < bands; index++) {
          const [row, state] = [
            at(setting + 48 * index),
            at(states + 4 * (EQ_STATE * (channel >> 2) + 8 * index + (channel & 3))),
          ];
          for (let i = 0; i < count; i++) {
            const [p, q, r, c0, c1, c2] = [0, 1, 2, 3, 4, 5].map((field) => row[field] + row[field + 6] * i);
            const [x, band, low] = [signal[i], state[0], state[4]];
            signal[i] = c0 * x + c1 * band + c2 * low;
            state[0] = p * band + q * (x - low);
            state[4] = low + q * band + r * (x - low);
          }
        }
      }
    },

    mixRamp(from, count, to, base, slope, index) {
      const [input, output] = [at(from), at(to)];
      for (let i = 0; i < count; i++) output[i] += input[i] * (base + slope * (index + i));
    },
    mixRamps(from, count, plan, rows, index) {
      for (let row = 0; row < rows; row++) {
        const place = plan + 4 * PLAN_ROW * row;
        kernels.mixRamp(from, count, new Int32Array(heap.memory.buffer, place)[0], at(place)[1], at(place)[2], index);
      }
    },
    convolve(from, count, to, weights, taps) {
      const [input, output, weight] = [at(from - 4 * (taps - 1)), at(to), at(weights)];
      for (let i = 0; i < count; i++) {
        let sum = 0;
        for (let tap = 0; tap < taps; tap++) sum += weight[tap] * input[i + taps - 1 - tap];
        output[i] += sum;
      }
    },
    polyphase(out, outStride, from, fromStride, periods, weights, taps) {
      const [input, output, weight] = [at(from), at(out), at(weights)];
      for (let period = 0; period < periods; period++) {
        for (let lane = 0; lane < 4; lane++) {
          let sum = 0;
          for (let tap = 0; tap < taps; tap++) sum += weight[4 * tap + lane] * input[period * fromStride + tap];
          output[period * outStride + lane] = sum;
        }
      }
    },
    absorb(out, stride, count, filters) {
      const [output, four] = [at(out), at(filters)];
      for (let lane = 0; lane < 4; lane++) {
        const input = at(new Int32Array(heap.memory.buffer, filters)[lane]);
        const [gain, pole, state] = [four[ABSORB.gains + lane], four[ABSORB.poles + lane], ABSORB.states + lane];
        for (let i = 0; i < count; i++) {
          output[lane * stride + i] = four[state] = gain * input[i] + ABSORB.floor + pole * four[state];
        }
      }
    },
    shade(samples, count, index, setting) {
      const [output, set] = [at(samples), new Float64Array(heap.memory.buffer, setting, SHADE.doubles)];
      for (let i = 0; i < count; i++) {
        const pole = set[SHADE.pole] + set[SHADE.poleSlope] * (index + i);
        set[SHADE.dull] = pole * set[SHADE.dull] + (1 - pole) * output[i];
        set[SHADE.low] = set[SHADE.lowPole] * set[SHADE.low] + (1 - set[SHADE.lowPole]) * set[SHADE.dull];
        output[i] = set[SHADE.dull] + (set[SHADE.lift] + set[SHADE.liftSlope] * (index + i)) * set[SHADE.low];
      }
    },
    peak(samples, count) {
      return at(samples)
        .subarray(0, count)
        .reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
    },
    encode(out, from, stride, channels, count, width, gain) {
      const input = at(from);
      const output = Buffer.from(heap.memory.buffer, out);
      const fullScale = 2 ** (8 * width - 1);
      for (let frame = 0; frame < count; frame++) {
        for (let channel = 0; channel < channels; channel++) {
          const sample = Math.fround(input[channel * stride + frame] * Math.fround(gain));
          const place = (frame * channels + channel) * width;
          if (width === 4) output.writeFloatLE(sample, place);
          else output.writeIntLE(roundHalfToEven(clamp(sample * fullScale, -fullScale, fullScale - 1)), place, width);
        }
      }
    },
  };
  return { heap, kernels };
}
