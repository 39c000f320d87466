import { toDecibels } from '../../../../core/base/units';
import { writeHarmonics } from '../../../../core/space/ambisonics/harmonics';
import { toPosition, toVector } from '../../../../core/space/coordinates';
import { headResponses } from '../../../../core/space/sofa/head-responses';
import { magnitudeFit } from '../../../../core/space/sofa/magnitude-fit';
import { sphereGrid } from '../listening';

const grid = sphereGrid(200);
const plain = (values: number[], type?: string) => ({ shape: [values.length], values, type });

/** A head whose nearer ear is up to 0.3 ms early and 1.5 times as loud, and whose right ear hears half as well. */
function sofa(changes = {}, sampleRate = 48_000, directions = grid) {
  const sides = directions.flatMap((direction) => [-1, 1].map((ear) => ear * toVector(direction)[0]));
  const variables = {
    'Data.IR': {
      shape: [directions.length, 2, 2],
      values: sides.flatMap((side, at) => [(1 + side / 2) / (1 + (at % 2)), 0]),
    },
    'Data.Delay': plain(sides.map((side) => (0.01 - 0.0003 * side) * sampleRate)),
    'Data.SamplingRate': plain([sampleRate]),
    SourcePosition: plain(
      directions.flatMap(({ azimuth, elevation }) => [-azimuth, elevation, 1.2]),
      'spherical',
    ),
    ...changes,
  };
  return { attribute: () => 'SimpleFreeFieldHRTF', variable: (name: string) => variables[name] };
}

function ears(file, azimuth: number, frequency: number) {
  const { left, right, sampleRate } = magnitudeFit(headResponses(file), 3);
  const harmonics = new Float64Array(16);
  writeHarmonics(3, azimuth, 0, harmonics);
  return [left, right].map((filters) => {
    const part = (wave) =>
      filters.reduce(
        (all, taps, acn) =>
          taps.reduce(
            (sum, tap, at) => sum + harmonics[acn] * tap * wave((2 * Math.PI * frequency * at) / sampleRate),
            all,
          ),
        0,
      );
    return {
      gain: Math.hypot(part(Math.cos), part(Math.sin)),
      delay: Math.atan2(part(Math.sin), part(Math.cos)) / (2 * Math.PI * frequency),
    };
  });
}

test.each([16_000, 96_000])(
  "at %d Hz, the fit keeps an uneven head's delays in the bass and its levels above",
  (rate) => {
    const [left, right] = ears(sofa({}, rate), 90, 200);
    expect(1000 * (left.delay - right.delay)).toBeCloseTo(0.6, 1);
    const gains = ears(sofa({}, rate), 90, 6000).map(({ gain }) => gain);
    expect(Math.abs(toDecibels(gains[0] / 0.5))).toBeLessThan(2);
    expect(Math.abs(toDecibels(gains[1] / 0.75))).toBeLessThan(1);
  },
);

test('a set measured on the horizon alone serves', () => {
  const horizon = Array.from({ length: 24 }, (_, step) => ({ azimuth: 15 * step, elevation: 0 }));
  const [left, right] = ears(sofa({}, 48_000, horizon), -90, 200);
  expect([left.gain, right.gain]).toEqual([expect.closeTo(1.5, 0), expect.closeTo(0.25, 1)]);
});

test('Cartesian places, a turned listener and several distances are understood', () => {
  const azimuths = (changes) =>
    headResponses(sofa(changes, 48_000, grid.slice(0, 3))).measurements.map(
      ({ direction }) => Math.round(toPosition(direction).azimuth) + 0,
    );
  const SourcePosition = plain([2, 0, 0, 0, 2, 0, 0.3, 0, 0], 'cartesian');
  expect(azimuths({ SourcePosition })).toEqual([0, -90]);
  expect(azimuths({ SourcePosition, ListenerView: plain([0, 1, 0]) })).toEqual([90, 0]);
});

test('ears are swapped only if their levels agree with their stated places', () => {
  const ReceiverPosition = plain([0, -0.09, 0, 0, 0.09, 0]);
  const mirrored = plain(grid.flatMap(({ azimuth, elevation }) => [azimuth, elevation, 1]));
  const firstLeft = (changes) => headResponses(sofa({ ReceiverPosition, ...changes })).measurements[0].ears[0].taps[0];
  expect([firstLeft({}), firstLeft({ SourcePosition: mirrored })]).toEqual([1, 0.5]);
});

test.each([
  [{ 'Data.IR': undefined }, /holds "SimpleFreeFieldHRTF", not impulse responses/],
  [{ SourcePosition: plain([0, 0, 1, 0, 0, 1]) }, /one place for each of the 200/],
  [{ 'Data.SamplingRate': plain([0]) }, /SamplingRate is 0/],
  [{ 'Data.Delay': plain([0, NaN]) }, /measurement 1 has/],
  [{ ListenerView: plain([0, 0, 0]) }, /no direction/],
  [{ 'Data.IR': { shape: [200, 2, 1], values: new Array(400).fill(0) } }, /all silent/],
])('refusal %#', (changes, message) => expect(() => magnitudeFit(headResponses(sofa(changes)), 1)).toThrow(message));
