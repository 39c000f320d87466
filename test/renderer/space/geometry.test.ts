import { defaultSettings, withSetting } from '../../../core/base/parameters/parameters';
import { SPRAY } from '../../../core/generators/spray/spray';
import { toPosition, toVector } from '../../../core/space/coordinates';
import { chord } from '../../../core/space/vectors';
import { wideScale } from '../../../renderer/space/geometry/distance-scale';
import { locusPath, locusShape, progressAt } from '../../../renderer/space/geometry/locus-shape';
import { pickPoint, pickWithin, pointOnPlane, pointOnSphere } from '../../../renderer/space/geometry/picking';
import { Projection, VIEWS } from '../../../renderer/space/geometry/projection';

const viewOf = (camera) => new Projection(camera, { width: 500, height: 400 }, { radius: 1, above: 1, below: 1 });
const sphere = [-70, -30, 0, 20, 80].flatMap((elevation) =>
  [-170, -100, -20, 5, 60, 130].map((azimuth) => toVector({ azimuth, elevation })),
);

test('the plan has the front at the top and the right at the right; the side has the front at the right', () => {
  const [plan, side] = [viewOf(VIEWS.Plan), viewOf(VIEWS.Side)];
  const way = (view, point) =>
    [view.project(point).x - 250, view.project(point).y - 200].map((to) => Math.sign(Math.round(to)) + 0);
  expect([way(plan, [0, 1, 0]), way(plan, [1, 0, 0])]).toEqual([
    [0, -1],
    [1, 0],
  ]);
  expect([way(side, [0, 1, 0]), way(side, [0, 0, 1])]).toEqual([
    [1, 0],
    [0, -1],
  ]);
});

test.each([...Object.values(VIEWS), { ...VIEWS['3D'], yaw: 140, pitch: -20, zoom: 0.8, panX: 30, panY: -12 }])(
  'every point is in the picture and is found again under its pixel, from %j',
  (camera) => {
    const view = viewOf(camera);
    sphere.forEach((point, index) => {
      const at = view.project(point);
      expect(pickPoint(view, sphere, at, 0.01)).toBe(index);
      expect(chord(pointOnSphere(view, at, point), point)).toBeLessThan(1e-6);
      expect(chord(pointOnPlane(view, at, point), point)).toBeLessThan(1e-9);
    });
    expect(pickWithin(view, sphere, { x: 500, y: 0 }, { x: 0, y: 400 })).toHaveLength(sphere.length);
    expect(toPosition(pointOnSphere(view, { x: -900, y: 0 }, [0, 1, 0])).distance).toBeCloseTo(1);
  },
);

test.each([1, 6])('from 0.1 m to 100 km, each tenfold distance has room of its own round a dome of %i m', (dome) => {
  const scale = wideScale(dome, 1e5);
  expect(scale.radius(dome)).toBe(1);
  expect(scale.radius(1e5)).toBeCloseTo(scale.rim);
  for (const distance of [0.1, 1, 10, 100, 1e3, 1e4, 1e5]) {
    expect(scale.distance(scale.radius(distance)) / distance).toBeCloseTo(1);
    expect(scale.radius(distance) - scale.radius(distance / 10)).toBeGreaterThan(0.04);
  }
});

test('the locus spans its extent, on a path that follows its position', () => {
  const spray = withSetting(defaultSettings(SPRAY.parameters), 'azimuth/position/mult', 90);
  const settings = withSetting(spray, 'azimuth/position/curve', [0, 1]);
  const group = { settings, wiring: SPRAY.wiring(settings) };
  const scale = wideScale(1, 1);
  const azimuths = locusShape(group, 1, scale)
    .edges.flat()
    .map((point) => toPosition(point).azimuth);
  expect([Math.min(...azimuths), Math.max(...azimuths)]).toEqual([expect.closeTo(45), expect.closeTo(135)]);
  const [path] = locusPath('spherical', [settings.azimuth, settings.elevation, settings.distance], scale);
  expect([path[0], path.at(-1)].map((point) => Math.round(toPosition(point).azimuth))).toEqual([0, 90]);
  expect(progressAt(settings, [], 2.5)).toBe(0.5);
  expect(progressAt({ ...settings, lengthIn: 'events' }, [0, 0.1, 0.2, 9], 5)).toBe(0.5);
});
