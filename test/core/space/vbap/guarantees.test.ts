import { toPosition, toVector } from '../../../../core/space/coordinates';
import { isPannedTo } from '../../../../core/space/layout';
import { triangulate } from '../../../../core/space/mesh/triangulation';
import { centroid, unit } from '../../../../core/space/vectors';
import { builtInLayouts } from '../../../../main/material/layouts/load-layout';
import { awkwardLayouts } from '../awkward-layouts';
import { angleBetween, difference, fedChannels, listener, power, sphereGrid } from '../listening';

const grid = sphereGrid(150);
const builtIn = builtInLayouts();

describe.each([...builtIn, ...awkwardLayouts])('VBAP on $name', (layout) => {
  const gainsAt = listener(layout);
  const speakers = layout.speakers.filter(isPannedTo);
  const channels = [...new Set(speakers.map(({ channel }) => channel))].sort((a, b) => a - b);
  const { corners, faces } = triangulate(layout);
  const places = corners.filter((corner) => corner.speakers.length > 0);

  test('has non-negative gains of unit power, on its own loudspeakers only', () => {
    const all = grid.flatMap(({ azimuth, elevation }) => [0, 0.3].map((spread) => gainsAt(azimuth, elevation, spread)));
    expect(all.every((gains) => gains.every((gain) => gain >= 0))).toBe(true);
    expect(Math.max(...all.map((gains) => Math.abs(power(gains) - 1)))).toBeLessThan(1e-6);
    expect(channels).toEqual(expect.arrayContaining([...new Set(all.flatMap(fedChannels))]));
  });

  test('gives the same gains in the mirror, whatever the order of the list', () => {
    const mirrored = layout.speakers.map((speaker) => ({ ...speaker, azimuth: -speaker.azimuth })).reverse();
    const inMirror = listener({ ...layout, speakers: mirrored });
    const errors = grid.map(({ azimuth, elevation }, index) => {
      const spread = index % 3 === 0 ? 0.2 : 0;
      return difference(gainsAt(azimuth, elevation, spread), inMirror(-azimuth, elevation, spread));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  });

  test('feeds one loudspeaker alone from its own direction', () => {
    const lone = places
      .filter((place) => place.speakers.length === 1)
      .map((place) => layout.speakers[place.speakers[0]]);
    const fed = lone.map(({ azimuth, elevation }) => fedChannels(gainsAt(azimuth, elevation)));
    expect(fed).toEqual(lone.map(({ channel }) => [channel]));
  });

  test('changes no faster than its closest loudspeakers explain, at corners, across edges and within faces', () => {
    const closest = places.reduce(
      (least, a) => Math.min(least, ...places.map((b) => (a === b ? 60 : angleBetween(a.direction, b.direction)))),
      60,
    );
    const probes = faces.flatMap((face) => {
      const points = face.map((corner) => corners[corner].direction);
      return [
        points[0],
        unit(centroid(points.slice(0, 2))),
        unit(centroid(points.slice(1, 3))),
        unit(centroid(points)),
      ];
    });
    const slopes = [...probes.map(toPosition), ...grid].map(({ azimuth, elevation }, index) => {
      const [across, up] = [0.01 * Math.cos(index), 0.01 * Math.sin(index)];
      const from = { azimuth: azimuth - across, elevation: elevation - up };
      const to = { azimuth: azimuth + across, elevation: elevation + up };
      const change = difference(gainsAt(from.azimuth, from.elevation), gainsAt(to.azimuth, to.elevation));
      return (change - 1e-6) / Math.max(angleBetween(toVector(from), toVector(to)), 1e-6);
    });
    expect(Math.max(...slopes) * closest).toBeLessThan(builtIn.includes(layout) ? 3.5 : 12);
  });

  test('spreads without a step from a point to all alike, and never takes a loudspeaker back', () => {
    for (const { azimuth, elevation } of sphereGrid(5)) {
      const steps = Array.from({ length: 21 }, (_, step) => gainsAt(azimuth, elevation, step / 20));
      const relative = steps.map((gains) => {
        const loudest = Math.max(...gains);
        return gains.map((gain) => gain / loudest);
      });
      expect(
        relative.slice(1).every((gains, step) => gains.every((gain, at) => gain >= relative[step][at] - 1e-6)),
      ).toBe(true);
      expect(difference(steps[0], gainsAt(azimuth, elevation, 1e-5))).toBeLessThan(1e-3);
      expect(difference(steps[20], gainsAt(azimuth, elevation, 1 - 1e-5))).toBeLessThan(1e-3);
      const even = steps[20].map((_, at) => (channels.includes(at + 1) ? 1 / Math.sqrt(channels.length) : 0));
      expect(difference(steps[20], even)).toBeLessThan(1e-6);
    }
  });
});
