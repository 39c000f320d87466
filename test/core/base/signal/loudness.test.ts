import { loudnessOf } from '../../../../core/base/signal/loudness';
import { kWeighting } from '../../../../core/base/signal/loudness-filter';
import { speaker } from '../../../../core/space/layout';
import { loudnessWeights } from '../../../../core/space/loudness-weights';

/** Stretches of steady sound, as [LUFS, seconds]. */
const steady = (...parts) =>
  Float64Array.from(parts.flatMap(([level, seconds]) => Array(10 * seconds).fill(10 ** ((level + 0.691) / 10))));

test("at 48 kHz the filters are the standard's", () => {
  const [shelf, highPass] = kWeighting(48000).map((section) => Object.values(section));
  const near = (values) => values.map((value) => expect.closeTo(value, 8));
  expect(shelf).toEqual(
    near([1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585]),
  );
  expect(highPass).toEqual(near([1, -2, 1, -1.99004745483398, 0.99007225036621]));
});

// prettier-ignore
test.each([
  ['a steady level', [[-23, 20]]],
  ['passages under the relative gate', [[-36, 10], [-23, 60], [-36, 10]]],
  ['passages under both gates', [[-72, 10], [-36, 10], [-23, 60], [-36, 10], [-72, 10]]],
  ['passages over the gate', [[-26, 20], [-20, 20], [-26, 20]]],
])('integrated loudness is -23 LUFS with %s', (_, parts) => {
  expect(loudnessOf(steady(...parts)).integrated).toBeCloseTo(-23, 1);
});

// prettier-ignore
test.each([
  [10, [[-20, 20], [-30, 20]]],
  [20, [[-40, 20], [-20, 20]]],
  [15, [[-50, 20], [-35, 20], [-20, 20], [-35, 20], [-50, 20]]],
])('a range of %d LU', (range, parts) => {
  expect(loudnessOf(steady(...parts))).toMatchObject({ range: expect.closeTo(range), shortTerm: expect.closeTo(-20) });
});

test('what is too short or too quiet has no figure', () => {
  expect(loudnessOf(steady([-20, 0.3]))).toEqual({});
  expect(loudnessOf(steady([-Infinity, 5], [-75, 5]))).toEqual({});
  expect(Object.keys(loudnessOf(steady([-20, 2])))).toEqual(['integrated', 'momentary']);
});

test('channels are weighted by direction', () => {
  const speakers = [
    { channel: 1, azimuth: 59 },
    { channel: 2, azimuth: -59.9999999999 },
    { channel: 3, azimuth: 120, elevation: -29 },
    { channel: 4, azimuth: 90, elevation: 29.9999999999 },
    { channel: 5, azimuth: 90, sub: true },
    { channel: 7, azimuth: 135 },
    { channel: 0, azimuth: 90, imaginary: true },
  ].map(speaker);
  const layout = { name: '', description: '', speakers };
  expect(loudnessWeights({ kind: 'loudspeakers', channels: 7, layout })).toEqual([1, 1.41, 1.41, 1, 0, 0, 1]);
  expect(loudnessWeights({ kind: 'loudspeakers', channels: 7, layout, applied: { crossover: 80 } })[4]).toBe(1);
  expect(loudnessWeights({ kind: 'ambix', channels: 4 })).toEqual([1, 0, 0, 0]);
  expect(loudnessWeights({ kind: 'binaural', channels: 2 })).toEqual([1, 1]);
});
