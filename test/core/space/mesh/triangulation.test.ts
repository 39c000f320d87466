import { edgesOf } from '../../../../core/space/mesh/hull';
import { triangulate } from '../../../../core/space/mesh/triangulation';
import { cross, dot } from '../../../../core/space/vectors';
import { loadLayout } from '../../../../main/material/layouts/load-layout';
import { awkwardLayouts } from '../awkward-layouts';
import { layoutOf } from '../listening';

test.each(awkwardLayouts)('the faces of $name cover the sphere once', (layout) => {
  const { corners, faces } = triangulate(layout);
  const solidAngles = faces.flatMap(([first, ...rest]) =>
    edgesOf(rest)
      .slice(0, -1)
      .map((edge) => {
        const [a, b, c] = [first, ...edge].map((corner) => corners[corner].direction);
        return 2 * Math.atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
      }),
  );
  expect(Math.min(...solidAngles)).toBeGreaterThan(0);
  expect(solidAngles.reduce((sum, angle) => sum + angle)).toBeCloseTo(4 * Math.PI, 6);
});

test('dome-16 is eight quadrilaterals under an octagon, closed by one imaginary loudspeaker below', () => {
  const { corners, faces } = triangulate(loadLayout('dome-16'));
  expect(
    faces
      .map((face) => face.length)
      .sort()
      .join(''),
  ).toBe('33333333444444448');
  expect(corners.filter(({ speakers }) => speakers.length === 0).map(({ direction }) => direction[2])).toEqual([-1]);
});

test('loudspeakers measured a little out of plane still make polygons', () => {
  const dome = loadLayout('dome-16');
  dome.speakers[8].elevation += 0.1;
  expect(triangulate(dome).faces).toHaveLength(17);
});

test('a layout of subwoofers is refused', () => {
  expect(() => triangulate(layoutOf([[0, 0, { sub: true }]]))).toThrow(/no loudspeakers to pan to/);
});
