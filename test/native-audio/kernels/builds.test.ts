/** An engine uses only one build of the kernels, so each is tested here by name. */
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { createRandom } from '../../../core/base/random/random';
import { writeBand } from '../../../core/piece/mix/eq';
import { createSpatialiser } from '../../../core/space/recipe';
import { shippedPath } from '../../../main/io/files/package-root';
import { loadSpatialiser } from '../../../main/material/layouts/load-spatialiser';
import { EQ_STATE, PLAN_ROW } from '../../../native-audio/kernels/kernels';
import { compileKernels } from '../../../native-audio/kernels/load-kernels';
import { createPlainProcessor } from '../../../native-audio/kernels/plain-kernels';
import { createProcessor } from '../../../native-audio/kernels/processor';
import { widened } from '../../../native-audio/kernels/wide/widen';
import { mix, noise, peakOf, residue, sound } from '../rig';

function compiled(build) {
  const needsFlag = build === 'fused' && Number.parseInt(process.versions.v8) < 12;
  if (needsFlag) setFlagsFromString('--experimental-wasm-relaxed-simd');
  try {
    return compileKernels(shippedPath('dist'), build);
  } finally {
    if (needsFlag) setFlagsFromString('--no-experimental-wasm-relaxed-simd');
  }
}

const { uniform } = createRandom(3);
const sounds = { a: sound(noise(6000)), b: sound(noise(9000, 2), 44100) };
/** Half of them share three loudspeakers, so that they are mixed four at a time. */
const events = Array.from({ length: 32 }, (_, i) => ({
  time: i * 0.002 + uniform() / 1000,
  sound: i % 3 ? 'a' : 'b',
  rate: i % 5 ? 4 ** (2 * uniform() - 1) : 1,
  gain: 0.2,
  azimuth: i % 2 ? 10 + uniform() : 360 * uniform() - 180,
  elevation: i % 2 ? 5 : 90 * uniform(),
  spread: i % 2 ? 0 : uniform(),
  ...(i % 3 === 1 && { offset: 0.02, length: 0.08, attack: 0.01 }),
  ...(i % 7 === 2 && { filter: { type: 'lowpass', frequency: 2000, q: 3 } }),
  ...(i % 9 === 3 && { path: [{ time: 0.1, azimuth: 90, elevation: 20, distance: 3, spread: 0.2 }] }),
}));

/** Adds four inputs to channels that already hold sound, by `mixFour` or by `mixOne` for each. */
function mixInputs({ heap, kernels }, kernel, rows, count) {
  const stride = 1280;
  const inputs = heap.store(noise(4 * stride).map((x, i) => (i % stride < count ? x : 0)));
  const channels = Array.from({ length: rows + 1 }, () => heap.allocate(stride));
  channels.forEach(({ floats }, row) => floats.set(noise(stride, 10 + row)));
  function plan(firstInput) {
    const { address, floats } = heap.allocate(channels.length * PLAN_ROW);
    const words = new Int32Array(floats.buffer, address, floats.length);
    channels.forEach((channel, row) => {
      words[row * PLAN_ROW] = channel.address;
      floats.set(noise(4, 20 + row).slice(firstInput), row * PLAN_ROW + 1);
    });
    return address;
  }
  if (kernel === 'mixFour') kernels.mixFour(inputs, stride, count, plan(0), rows);
  else for (let input = 0; input < 4; input++) kernels.mixOne(inputs + 4 * stride * input, count, plan(input), rows);
  return channels.map(({ floats }) => floats.slice(0, stride));
}

/** Twelve channels of noise through three bands, and then added up with a gain for each sample. */
function equalised({ heap, kernels }, count, gliding) {
  const stride = 1280;
  const [samples, sum, states] = [heap.allocate(12 * stride), heap.allocate(stride), heap.allocate(3 * EQ_STATE)];
  samples.floats.set(noise(12 * stride));
  const setting = new Float64Array(36);
  ['highpass', 'peak', 'highshelf'].forEach((type, i) =>
    writeBand({ type, frequency: 90 * 7 ** i, gain: 2, q: 1 }, 48000, setting, 12 * i),
  );
  if (gliding) setting[9] = setting[22] = -1e-4;
  const [address, gains] = [heap.store(Float32Array.from(setting)), heap.store(noise(stride, 5))];
  kernels.equalise(samples.address, stride, 3, count, address, 3, states.address, gliding);
  for (let row = 0; row < 12; row++) kernels.mixProduct(samples.address + 4 * stride * row, count, sum.address, gains);
  return [samples, sum, states].map(({ floats }) => floats.slice());
}

describe.each(['fused', 'portable'])('the %s build', (build) => {
  const module = compiled(build);

  test.each([
    ['dome-16', 'vbap', undefined],
    ['dome-16', 'hoa', 2],
    ['binaural', 'hoa', 1],
  ])('nulls against the plain kernels on %s by %s', (name, method, order) => {
    const spatialiser = createSpatialiser(loadSpatialiser(name, { method, order, sampleRate: 48000 }).recipe);
    const [simd, plain] = [createProcessor(module), createPlainProcessor()].map((processor) =>
      mix(sounds, events, 8000, { spatialiser, processor }),
    );
    expect(Math.min(...simd.map(peakOf))).toBeGreaterThan(0.02);
    expect(residue(simd, plain)).toBeLessThan(1e-6);
  });

  test.each([0, 1])('equalises as the plain kernels do, with gliding %i', (gliding) => {
    for (const count of [3, 1027]) {
      const [simd, plain] = [createProcessor(module), createPlainProcessor()].map((each) =>
        equalised(each, count, gliding),
      );
      expect(residue(simd, plain)).toBeLessThan(1e-5);
    }
  });

  test.each([1, 2, 3, 4, 7])('mixFour gives exactly what mixOne gives, into %i channels and no more', (rows) => {
    const processor = createProcessor(module);
    for (const count of [1, 4, 7, 100]) {
      const four = mixInputs(processor, 'mixFour', rows, count);
      expect(residue(four, mixInputs(processor, 'mixOne', rows, count))).toBe(0);
      expect(residue(four, mixInputs(createPlainProcessor(), 'mixOne', rows, count))).toBeLessThan(1e-6);
      const changed = four.map((channel, row) => residue([channel], [noise(channel.length, 10 + row)]) > 0);
      expect(changed).toEqual([...Array(rows).fill(true), false]);
    }
  });
});

const narrow = createProcessor(compiled('fused'));
const hasAvx2 = process.platform === 'linux' && /\bavx2\b/.test(readFileSync('/proc/cpuinfo', 'utf8'));
const isBuilt = widened(narrow, shippedPath('dist')) !== narrow;

(isBuilt || (process.env.CI && hasAvx2) ? describe : describe.skip).each([8, 16])(
  'the wide kernels, where they were built, on up to %i lanes',
  (lanes) => {
    const wide = widened(narrow, shippedPath('dist'), lanes);

    test.each([
      ['dome-16', 'vbap', undefined],
      ['ambix', 'hoa', 3],
    ])('give the very samples of the fused build on %s', (name, method, order) => {
      const spatialiser = createSpatialiser(loadSpatialiser(name, { method, order, sampleRate: 48000 }).recipe);
      const [one, other] = [wide, narrow].map((processor) =>
        mix(sounds, events, 8000, { spatialiser, processor, block: () => 2047 }),
      );
      expect(wide).not.toBe(narrow);
      expect(residue(one, other)).toBe(0);
    });

    test.each([256, 1027, 1028])('equalise %i frames alike', (count) => {
      expect(residue(equalised(wide, count, 0), equalised(narrow, count, 0))).toBe(0);
    });

    test('resample alike at any step, and no further than the next multiple of 8', () => {
      const { heap } = narrow;
      const table = heap.store(noise(8000));
      const out = heap.allocate(600);
      const fractions = [0, 1, 2 ** 31, 2 ** 32 - 1, 0x55555555, 0x9e3779b9];
      for (let stepWhole = 0; stepWhole < 8; stepWhole++) {
        for (const stepFraction of fractions) {
          for (const fraction of fractions) {
            const count = 512 + Math.floor(32 * uniform());
            const [one, other] = [wide, narrow].map(({ kernels }) => {
              out.floats.fill(7);
              kernels.resample(out.address, count, table, fraction | 0, stepWhole, stepFraction | 0);
              return out.floats.slice();
            });
            expect(residue([one], [other])).toBe(0);
          }
        }
      }
    });

    test.each([1, 2, 3, 4, 8, 32])('mix into %i channels, and no further than the next multiple of 4', (rows) => {
      for (const kernel of ['mixOne', 'mixFour']) {
        for (const count of [65, 100, 256, 512, 513, 516, 517, 521, 524, 525, 1027]) {
          expect(residue(mixInputs(wide, kernel, rows, count), mixInputs(narrow, kernel, rows, count))).toBe(0);
        }
      }
    });
  },
);
