import { domeRings, ringPositions } from '../../../core/space/builders';
import { toVector } from '../../../core/space/coordinates';
import { chord } from '../../../core/space/vectors';
import { loadLayout } from '../../../main/material/layouts/load-layout';

const azimuths = (count, centred, numbering) =>
  ringPositions({ count, centred, elevation: 0, distance: 1 }, numbering).map(({ azimuth }) => azimuth);

test('two rings in pairs are the built-in dome', () => {
  const built = [0, 30].flatMap((elevation) =>
    ringPositions({ count: 8, elevation, distance: 1, centred: false }, 'pairs'),
  );
  expect(loadLayout('dome-16').speakers).toMatchObject(built);
});

test.each([
  [4, false, 'clockwise', [-45, 45, 135, -135]],
  [4, false, 'anticlockwise', [45, -45, -135, 135]],
  [4, true, 'anticlockwise', [0, -90, 180, 90]],
  [5, true, 'pairs', [0, -72, 72, -144, 144]],
  [5, false, 'pairs', [-36, 36, -108, 108, 180]],
  [1, false, 'pairs', [0]],
])('a ring of %i, centred %s, numbered %s', (count, centred, numbering, expected) => {
  expect(azimuths(count, centred, numbering)).toEqual(expected);
});

test('a dome of any size has as many as were asked for, about evenly spaced', () => {
  for (let count = 1; count <= 256; count++) {
    const rings = domeRings(count, 1);
    expect(Math.min(...rings.map((ring) => ring.count))).toBeGreaterThan(0);
    const points = rings.flatMap((ring) => ringPositions(ring, 'pairs')).map((place) => toVector(place));
    expect(points).toHaveLength(count);
    if (count < 5) continue;
    const gaps = points.map((a) => Math.min(...points.filter((b) => b !== a).map((b) => chord(a, b))));
    expect(Math.max(...gaps) / Math.min(...gaps)).toBeLessThan(2);
  }
});
