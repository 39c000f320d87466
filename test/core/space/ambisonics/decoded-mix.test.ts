import { toVector } from '../../../../core/space/coordinates';
import { isPannedTo } from '../../../../core/space/layout';
import { createSpatialiser, layoutRecipe, recipeOrder } from '../../../../core/space/recipe';
import { magnitude } from '../../../../core/space/vectors';
import { builtInLayouts, loadLayout } from '../../../../main/material/layouts/load-layout';
import { oddLayouts } from '../awkward-layouts';
import { angleBetween, difference, gerzonVector, layoutOf, listener, power, ring, sphereGrid } from '../listening';

test.each([...builtInLayouts(), ...oddLayouts])(
  '$name has unit power at any spread, and is even at spread 1',
  (layout) => {
    const gainsAt = listener(layout, 'hoa');
    const powers = sphereGrid(40).map(({ azimuth, elevation }, at) => power(gainsAt(azimuth, elevation, (at % 4) / 4)));
    expect(Math.max(...powers.map((each) => Math.abs(each - 1)))).toBeLessThan(1e-5);
    const channels = new Set(layout.speakers.filter(isPannedTo).map(({ channel }) => channel));
    const wide = gainsAt(30, 10, 1);
    const even = wide.map((_, at) => (channels.has(at + 1) ? 1 / Math.sqrt(channels.size) : 0));
    expect(difference(wide, even)).toBeLessThan(1e-6);
  },
);

test.each([1, 3, 7])('order %d mirrors on dome-16', (order) => {
  const gainsAt = listener(loadLayout('dome-16'), 'hoa', order);
  for (const { azimuth, elevation } of sphereGrid(30)) {
    const swapped = gainsAt(-azimuth, elevation).map((_, at, gains) => gains[at ^ 1]);
    expect(difference(gainsAt(azimuth, elevation), swapped)).toBeLessThan(1e-5);
  }
});

test.each([
  ['dome-16', 2.5, 5],
  ['dome-24', 1.6, 6],
  ['sphere-50', 0.6, 1],
])('the energy vector on %s is within %d° on average and %d° at worst', (name, mean, worst) => {
  const layout = loadLayout(name);
  const gainsAt = listener(layout, 'hoa');
  const errors = sphereGrid(600)
    .filter(({ elevation }) => elevation >= 0 && elevation <= 75)
    .map((to) => angleBetween(gerzonVector(layout, gainsAt(to.azimuth, to.elevation), 2), toVector(to)));
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(mean);
  expect(Math.max(...errors)).toBeLessThan(worst);
});

test('a higher order sharpens the image, and spread blurs it', () => {
  const layout = loadLayout('sphere-50');
  const length = (order: number, spread: number) =>
    magnitude(gerzonVector(layout, listener(layout, 'hoa', order)(40, 10, spread), 2));
  const lengths = [length(7, 0), length(3, 0), length(1, 0), length(1, 0.4), length(1, 0.7)];
  lengths.slice(1).forEach((each, index) => expect(each).toBeLessThan(lengths[index]));
});

test('left stays left all round a stereo pair', () => {
  const gainsAt = listener(loadLayout('stereo'), 'hoa');
  for (let azimuth = -170; azimuth < 0; azimuth += 20) {
    expect(gainsAt(azimuth)[0]).toBeGreaterThan(Math.abs(gainsAt(azimuth)[1]));
  }
});

test('the default order follows the spacing of the loudspeakers', () => {
  const orders = ['quad', 'ring-8', 'dome-16', 'dome-64'].map((name) =>
    recipeOrder(layoutRecipe(loadLayout(name), 'hoa')),
  );
  expect(orders).toEqual([1, 3, 4, 7]);
});

test('events are mixed into loudspeakers or harmonics, whichever are fewer', () => {
  const mix = (order: number) => createSpatialiser(layoutRecipe(layoutOf(ring(12)), 'hoa', order));
  expect([mix(3).panner.channels, mix(3).stages.length]).toEqual([12, 0]);
  expect([mix(1).panner.channels, mix(1).stages[0].channels]).toEqual([5, 12]);
});
