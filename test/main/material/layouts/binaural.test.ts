import { toDecibels } from '../../../../core/base/units';
import { createSpatialiser } from '../../../../core/space/recipe';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { power, sphereGrid } from '../../../core/space/listening';

/** Gives the impulse responses of the left ear and the right. */
function head(order: number, sampleRate = 48_000) {
  const { panner, stages } = createSpatialiser(
    loadSpatialiser('binaural', { method: 'hoa', order, sampleRate }).recipe,
  );
  return (azimuth: number, elevation = 0, spread = 0): number[][] => {
    const gains = new Float32Array(panner.channels);
    panner.pan({ azimuth, elevation, distance: 1, spread }, gains);
    return stages.reduce(
      (signals, { channels, routes }) => {
        const next = Array.from({ length: channels }, () =>
          new Array(signals[0].length + routes[0].taps.length - 1).fill(0),
        );
        for (const { from, to, taps } of routes) {
          signals[from].forEach((sample, at) => taps.forEach((tap, delay) => (next[to][at + delay] += sample * tap)));
        }
        return next;
      },
      [...gains].map((gain) => [gain]),
    );
  };
}

function response(impulse: number[], frequency: number, sampleRate = 48_000) {
  const part = (wave: (phase: number) => number) =>
    impulse.reduce((sum, sample, at) => sum + sample * wave((2 * Math.PI * frequency * at) / sampleRate), 0);
  return { gain: Math.hypot(part(Math.cos), part(Math.sin)), lag: Math.atan2(part(Math.sin), part(Math.cos)) };
}

/** In milliseconds, from the phases at 400 Hz. */
function leftDelay([left, right]: number[][], sampleRate = 48_000) {
  const lag = response(left, 400, sampleRate).lag - response(right, 400, sampleRate).lag;
  return (1000 * Math.atan2(Math.sin(lag), Math.cos(lag))) / (2 * Math.PI * 400);
}

describe.each([1, 2, 3])('order %d', (order) => {
  const ears = head(order);

  test('a source on the right is louder and earlier in the right ear, and the left is its mirror', () => {
    const [left, right] = ears(90);
    expect(10 * Math.log10(power(right) / power(left))).toBeGreaterThan(8);
    expect(leftDelay([left, right])).toBeGreaterThan(0.5);
    expect(leftDelay([left, right])).toBeLessThan(1);
    expect(ears(-90)).toEqual([right, left]);
  });

  test.each([0, 0.5, 1])('at spread %d, pink noise is as loud as in stereo', (spread) => {
    const frequencies = Array.from({ length: 25 }, (_, third) => 50 * 2 ** (third / 3));
    const gains = sphereGrid(24).flatMap(({ azimuth, elevation }) =>
      ears(azimuth, elevation, spread).flatMap((ear) => frequencies.map((frequency) => response(ear, frequency).gain)),
    );
    expect(Math.abs(10 * Math.log10(power(gains) / (24 * frequencies.length)))).toBeLessThan(0.5);
  });

  test('the sound arrives within 0.6 ms', () => {
    const levels = ears(0)[0].map(Math.abs);
    expect(levels.indexOf(Math.max(...levels)) / 48).toBeLessThan(0.6);
  });
});

test.each([8000, 44_100, 96_000])('at %d Hz the response and the delay between the ears are as at 48 kHz', (rate) => {
  const [reference, resampled] = [head(3)(60), head(3, rate)(60)];
  for (const frequency of [100, 1000, 3000, 10_000, 16_000].filter((each) => each < 0.4 * rate)) {
    const ratio = response(resampled[1], frequency, rate).gain / response(reference[1], frequency).gain;
    expect(Math.abs(toDecibels(ratio))).toBeLessThan(0.2);
  }
  expect(leftDelay(resampled, rate)).toBeCloseTo(leftDelay(reference), 2);
});

test('orders that the filters lack are refused', () => {
  expect(() => head(4)).toThrow(/up to order 3, not 4.*ambix/);
  expect(() => head(0)).toThrow(/no ambisonic order 0/);
});
