import { degreeOf, maxReWeights } from '../../../../core/space/ambisonics/harmonics';
import { ambixRecipe, createSpatialiser } from '../../../../core/space/recipe';
import { difference, fedChannels, power, sphereGrid } from '../listening';

function encode(order: number, azimuth: number, elevation: number, spread = 0) {
  const { panner } = createSpatialiser(ambixRecipe(order));
  const gains = new Float32Array(panner.channels).fill(NaN);
  panner.pan({ azimuth, elevation, distance: 1, spread }, gains);
  return [...gains];
}

test('first order is W, Y, Z, X, with Y to the left and exact nulls', () => {
  expect(encode(1, 0, 0)).toEqual([1, 0, 0, 1]);
  expect(encode(1, -90, 0)).toEqual([1, 1, 0, 0]);
  expect(encode(1, 90, 0)).toEqual([1, -1, 0, 0]);
  expect(encode(1, 30, 90)).toEqual([1, 0, 1, 0]);
});

test.each([
  [17, -0.296803],
  [32, 0.0872],
  [36, 0.400513],
  [55, -0.280039],
  [56, -0.148526],
  [61, -0.061977],
])("ACN %d at 50° right and 20° up agrees with SciPy's Legendre functions", (acn, expected) => {
  expect(encode(7, 50, 20)[acn]).toBeCloseTo(expected, 5);
});

test('the harmonics of each degree have unit power in any direction, as SN3D requires', () => {
  for (const { azimuth, elevation } of sphereGrid(30)) {
    const gains = encode(7, azimuth, elevation);
    for (let n = 0; n <= 7; n++) expect(power(gains.slice(n * n, (n + 1) ** 2))).toBeCloseTo(1, 5);
  }
});

test('spread holds W at 1 and takes the highest degrees first', () => {
  const point = encode(3, 50, 20);
  const weights = encode(3, 50, 20, 0.5).map((gain, acn) => gain / point[acn]);
  expect(
    difference(
      weights,
      point.map((_, acn) => [1, 1 / 2, 1 / 8, 1 / 64][degreeOf(acn)]),
    ),
  ).toBeLessThan(1e-6);
  expect(fedChannels(encode(3, 50, 20, 1))).toEqual([1]);
});

test('max-rE weights are the Legendre polynomials at the largest root of the next one', () => {
  expect(difference(maxReWeights(3), [1, 0.861, 0.612, 0.305])).toBeLessThan(0.002);
});

test.each([0, 8, 2.5, NaN])('order %d is refused', (order) => {
  expect(() => ambixRecipe(order)).toThrow(/whole number from 1 to 7/);
});
