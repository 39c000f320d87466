import fc from 'fast-check';
import { Describer } from '../../../../core/base/signal/describer';
import { DESCRIPTORS } from '../../../../core/base/signal/descriptors';
import { DESCRIPTOR_NAMES } from '../../../../core/sounds/corpus/corpus';
import { hits, inBlocks, noise, RATE, signal, sine } from './signals';

function described(samples: Float32Array, rate = RATE) {
  const describer = new Describer(rate);
  describer.push(samples);
  return describer.finish();
}

const cents = (found: number, wanted: number) => Math.abs(1200 * Math.log2(found / wanted));
const harmonics = (pitch: number, numbers: number[], gain: (number: number) => number) => (time: number) =>
  numbers.reduce((sum, number) => sum + sine(pitch * number, gain(number))(time), 0);

test.each([
  [48000, 41.2],
  [44100, 110],
  [44100, 440],
  [96000, 440],
  [8000, 440],
  [22050, 1234],
  [44100, 3520],
  [44100, 4186],
  [48000, 9000],
])('at a sample rate of %d Hz, a sine of %d Hz has that pitch', (rate, frequency) => {
  const found = described(signal(0.5, sine(frequency), rate), rate);
  expect(cents(found.pitch, frequency)).toBeLessThan(10);
  expect(Math.abs(found.centroid - frequency)).toBeLessThan(20);
  expect(found.clarity).toBeGreaterThan(0.9);
  expect(found.flatness).toBeLessThan(1e-3);
  expect(found.amplitude).toBeCloseTo(0.5, 2);
  expect(found.duration).toBeCloseTo(0.5, 3);
  expect(found.temporalCentroid).toBeCloseTo(0.25, 2);
});

test.each([65.4, 220, 987])('a sawtooth of %d Hz has that pitch, and the centroid of its partials', (pitch) => {
  const numbers = Array.from({ length: 16 }, (_, index) => index + 1);
  const found = described(
    signal(
      1,
      harmonics(pitch, numbers, (number) => 0.3 / number),
    ),
  );
  expect(cents(found.pitch, pitch)).toBeLessThan(5);
  expect(found.centroid / ((16 * pitch) / numbers.reduce((sum, number) => sum + 1 / number, 0))).toBeCloseTo(1, 1);
});

test('a missing fundamental is heard', () => {
  expect(
    cents(
      described(
        signal(
          0.4,
          harmonics(200, [3, 4, 5], () => 0.2),
        ),
      ).pitch,
      200,
    ),
  ).toBeLessThan(5);
});

test('white noise is flat and unclear, with its centroid halfway up', () => {
  const found = described(signal(1, noise()));
  expect(found.flatness).toBeCloseTo(Math.exp(-0.5772), 1);
  expect(found.clarity).toBeLessThan(0.25);
  expect(found.centroid / 12000).toBeCloseTo(1, 1);
});

test('a note that is 10 dB softer counts half as much', () => {
  const found = described(signal(2, (time) => (time < 1 ? sine(300, 0.5) : sine(600, 0.5 / Math.sqrt(10)))(time)));
  expect(found.pitch / 400).toBeCloseTo(1, 1);
});

test('a decay lasts until it is 60 dB down, and silence around it does not count', () => {
  const found = described(signal(2, (time) => (time < 0.3 ? 0 : sine(1000)(time) * Math.exp(-(time - 0.3) / 0.1))));
  expect(found.duration).toBeCloseTo(0.1 * Math.log(1000), 2);
  expect(found.temporalCentroid).toBeCloseTo(0.1, 2);
});

test('silence, dither and nothing at all have no description', () => {
  for (const samples of [signal(0.2, () => 0), signal(0.2, noise(2 ** -15)), signal(0, () => 0)]) {
    expect(described(samples)).toBeUndefined();
  }
});

test('neither the size of the blocks nor the sound before makes any difference', () => {
  const samples = hits([0, 0.2], 0.437);
  const describer = new Describer(RATE);
  for (const size of [1, 256, 5000]) {
    inBlocks(samples, size, describer);
    expect(describer.finish()).toEqual(described(samples));
  }
});

test('any scrap of sound gets numbers that an index can hold', () => {
  const describer = new Describer(8000);
  const sample = fc.oneof(fc.constantFrom(0, 1, -1, 2 ** 32), fc.float({ min: -1, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.array(fc.tuple(sample, fc.constantFrom(1, 2, 300, 900)), { maxLength: 6 }), (runs) => {
      for (const [value, length] of runs) describer.push(new Float32Array(length).fill(value));
      const found = describer.finish();
      for (const name of found ? DESCRIPTOR_NAMES : []) {
        expect(Number.isFinite(found[name])).toBe(true);
        expect(DESCRIPTORS[name].log ? found[name] > 0 : found[name] >= 0 && found[name] <= 1).toBe(true);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
