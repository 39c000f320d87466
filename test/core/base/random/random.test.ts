import { createRandom } from '../../../../core/base/random/random';
import { correlation, serialCorrelation, times, unevenness } from '../../statistics';

const draws = (count, seed, name?) => times(count, createRandom(seed, name).uniform);

test('a seed keeps its draws for good, since stored pieces depend on them', () => {
  expect(draws(3, 1, 'azimuth')).toMatchInlineSnapshot(`
   [
     0.1234877232927829,
     0.7299594599753618,
     0.3131304387934506,
   ]
  `);
});

test('draws are even, independent and below 1', () => {
  const values = draws(20_000, 0);
  expect(unevenness(values)).toBeLessThan(0.012);
  expect(Math.abs(serialCorrelation(values))).toBeLessThan(0.025);
  expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
});

test.each([
  ['small', (index) => index],
  ['apart only above 32 bits', (index) => index * 2 ** 32],
  ['the largest', (index) => Number.MAX_SAFE_INTEGER - index],
])('neighbouring seeds (%s) are unrelated from the first draw', (_, seedAt) => {
  const first = times(5000, (index) => createRandom(seedAt(index)).uniform());
  expect(unevenness(first)).toBeLessThan(0.025);
  expect(Math.abs(serialCorrelation(first))).toBeLessThan(0.05);
});

test('named streams of one seed are unrelated, along the stream and across seeds', () => {
  expect(Math.abs(correlation(draws(5000, 7, 'x'), draws(5000, 7, 'y')))).toBeLessThan(0.05);
  const first = (name) => times(5000, (seed) => createRandom(seed, name).uniform());
  expect(Math.abs(correlation(first('x'), first('y')))).toBeLessThan(0.05);
});
