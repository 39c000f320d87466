import { createRandom } from '../../../../core/base/random/random';
import { oddLayouts } from '../awkward-layouts';
import { difference, fedChannels, layoutOf, listener, ring, sphereGrid, type Placing } from '../listening';

test.each(oddLayouts.filter(({ name }) => name.startsWith('heights')))(
  'with $name, the horizon stays on the ring',
  (layout) => {
    const gainsAt = listener(layout);
    const fed = Array.from({ length: 72 }, (_, step) => fedChannels(gainsAt(5 * step - 178))).flat();
    expect(fed.filter((channel) => layout.speakers[channel - 1].elevation !== 0)).toEqual([]);
  },
);

test('a loudspeaker only a little above a gap still serves it', () => {
  const gainsAt = listener(layoutOf([[0], [30], [-30], [110], [-110], [0, 60], [180, 15]]));
  expect(gainsAt(180)[6]).toBeGreaterThan(0.9);
});

test('sparse rings among random heights keep positive gains that mirror', () => {
  const random = createRandom(7);
  const between = (low: number, high: number) => low + (high - low) * random.uniform();
  for (let trial = 0; trial < 150; trial++) {
    const level = ring(3 + (trial % 3)).map(([azimuth]): Placing => [
      azimuth + between(-20, 20),
      (trial % 2) * between(-9, 9),
    ]);
    const heights = Array.from({ length: 2 + (trial % 11) }, (_, at): Placing => [
      between(-180, 180),
      between(21, 50) * (at % 3 ? 1 : -1),
    ]);
    const placings = [...level, ...heights];
    const gainsAt = listener(layoutOf(placings));
    const inMirror = listener(
      layoutOf(placings.map(([azimuth, elevation]): Placing => [-azimuth, elevation]).reverse()),
    );
    const faults = sphereGrid(60).filter(({ azimuth, elevation }) => {
      const gains = gainsAt(azimuth, elevation);
      return !gains.every((gain) => gain >= 0) || difference(gains, inMirror(-azimuth, elevation).reverse()) > 1e-5;
    });
    expect([trial, faults]).toEqual([trial, []]);
  }
});
