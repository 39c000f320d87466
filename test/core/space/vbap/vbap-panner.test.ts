import { toPosition, toVector } from '../../../../core/space/coordinates';
import { magnitude } from '../../../../core/space/vectors';
import { loadLayout } from '../../../../main/material/layouts/load-layout';
import {
  angleBetween,
  difference,
  fedChannels,
  gerzonVector,
  layoutOf,
  listener,
  ring,
  sphereGrid,
  type Placing,
} from '../listening';

const dome = loadLayout('dome-16');
const sine = (degrees: number) => Math.sin((degrees * Math.PI) / 180);

test.each([
  ['stereo', 10, [1, -30], [2, 30]],
  ['ring-8', 30, [2, 22.5], [4, 67.5]],
  ['dome-16', 170, [8, 157.5], [7, 202.5]],
  ['5.1', 150, [6, 110], [5, 250]],
])('%s pans %d° between two neighbours by the tangent law', (name, azimuth, [first, from], [second, to]) => {
  const gains = listener(loadLayout(name))(azimuth);
  expect(fedChannels(gains)).toEqual([first, second].sort());
  expect(gains[first - 1] / gains[second - 1]).toBeCloseTo(sine(to - azimuth) / sine(azimuth - from), 5);
});

test('the horizon stays on the lowest ring across a wide gap with loudspeakers above it', () => {
  const tops: Placing[] = [-30, 30, -150, 150].map((azimuth) => [azimuth, 45]);
  expect(fedChannels(listener(layoutOf([[-110], [110], [-30], [0], [30], ...tops]))(170))).toEqual([1, 2]);
});

test.each(['dome-16', 'dome-64', '7.1.4'])(
  'on %s the velocity vector points at any source above the horizon',
  (name) => {
    const layout = loadLayout(name);
    const gainsAt = listener(layout);
    const errors = sphereGrid(1000)
      .filter(({ elevation }) => elevation >= 0)
      .map((to) => angleBetween(gerzonVector(layout, gainsAt(to.azimuth, to.elevation), 1), toVector(to)));
    expect(Math.max(...errors)).toBeLessThan(1e-3);
  },
);

test('four loudspeakers in one plane share a source on their axis of symmetry', () => {
  const gains = listener(dome)(0, 15);
  expect(fedChannels(gains)).toEqual([1, 2, 9, 10]);
  expect(gains[0]).toBeCloseTo(gains[1], 6);
  expect(gains[8]).toBeCloseTo(gains[9], 6);
});

test('the poles of a dome feed its top ring and its bottom ring evenly', () => {
  const even = new Array(8).fill(Math.sqrt(1 / 8));
  const none = new Array(8).fill(0);
  expect(difference(listener(dome)(12, 90), [...none, ...even])).toBeLessThan(1e-6);
  expect(difference(listener(dome)(12, -90), [...even, ...none])).toBeLessThan(1e-6);
});

test.each([
  ['dome-16', -1],
  ['ring-8', 1],
])('%s holds a source at its azimuth for 45° into the hole, then widens it', (name, side) => {
  const layout = loadLayout(name);
  const gainsAt = listener(layout);
  expect(difference(gainsAt(40, 44 * side), gainsAt(40, 0))).toBeLessThan(1e-6);
  const vectors = [50, 60, 70, 80].map((angle) => toPosition(gerzonVector(layout, gainsAt(40, angle * side), 1)));
  for (const { azimuth } of vectors) expect(azimuth).toBeCloseTo(40, 3);
  for (const step of [1, 2, 3]) expect(vectors[step].distance).toBeLessThan(vectors[step - 1].distance);
});

test('behind and above a stereo pair, left stays left', () => {
  const gainsAt = listener(loadLayout('stereo'));
  const left = sphereGrid(500).filter(
    ({ azimuth, elevation }) => azimuth < -1 && azimuth > -179 && Math.abs(elevation) < 89,
  );
  const wrong = left.filter(({ azimuth, elevation }) => {
    const [first, second] = gainsAt(azimuth, elevation);
    return first <= second;
  });
  expect(wrong).toEqual([]);
  expect(gainsAt(-90)).toEqual([1, 0]);
  expect(gainsAt(180)[0]).toBeCloseTo(Math.SQRT1_2, 6);
});

test('spread reaches the neighbours first, and shortens the energy vector at every step', () => {
  const gainsAt = listener(dome);
  expect(fedChannels(gainsAt(22.5, 0, 0.2))).toEqual([1, 2, 4, 9, 10, 12]);
  const lengths = Array.from({ length: 11 }, (_, step) =>
    magnitude(gerzonVector(dome, gainsAt(22.5, 0, step / 10), 2)),
  );
  lengths.slice(1).forEach((length, step) => expect(length).toBeLessThan(lengths[step]));
});

test('two loudspeakers in one place play as one', () => {
  expect(difference(listener(layoutOf([...ring(3), [0.2]]))(0.1), [Math.SQRT1_2, 0, 0, Math.SQRT1_2])).toBeLessThan(
    1e-6,
  );
});

test('an imaginary loudspeaker passes its share to its neighbours', () => {
  const gainsAt = listener(layoutOf([[-60], [60], [180], [0, 0, { imaginary: true, channel: 0 }]]));
  expect(gainsAt(-40)).toEqual([1, 0, 0]);
  expect(difference(gainsAt(0), [Math.SQRT1_2, Math.SQRT1_2, 0])).toBeLessThan(1e-6);
});

test.each([
  ['vbap', 4],
  ['hoa', 4],
  ['hoa', 12],
] as const)('with %s on a ring of %d, trim and mute change their own channels only', (method, count) => {
  const marked = layoutOf(ring(count));
  marked.speakers[0].trim = 0.5;
  marked.speakers[1].muted = true;
  const [first, , ...rest] = listener(layoutOf(ring(count)), method, 1)(20, 0, 0.5);
  const gains = listener(marked, method, 1)(20, 0, 0.5);
  expect(difference(gains, [first / 2, 0, ...rest])).toBeLessThan(1e-6);
  expect(gains[1]).toBe(0);
});

test('gains do not depend on what was panned before', () => {
  const gainsAt = listener(loadLayout('sphere-50'));
  const forwards = sphereGrid(200).map(({ azimuth, elevation }) => gainsAt(azimuth, elevation, azimuth > 0 ? 0.3 : 0));
  const backwards = sphereGrid(200)
    .reverse()
    .map(({ azimuth, elevation }) => gainsAt(azimuth, elevation, azimuth > 0 ? 0.3 : 0));
  expect(backwards.reverse()).toEqual(forwards);
});
