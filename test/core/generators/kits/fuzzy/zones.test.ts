import { createRandom } from '../../../../../core/base/random/random';
import { NEVER_RECOVERS as NEVER, Zones } from '../../../../../core/generators/kits/fuzzy/zones';
import { breadth, mean, serialCorrelation, share, steps, times, unevenness } from '../../../statistics';

const SIZE = 256;
const NARROW = { attractionWidth: 0.06, rejectionWidth: 0.02, skew: 0 };
const WIDE = { attractionWidth: 0.6, rejectionWidth: 0.1, skew: 0 };
const WIDEST = { attractionWidth: 10, rejectionWidth: 0.05, skew: 0 };

const recovering = (rejectionRecovery, attractionRecovery, shape) => ({
  ...shape,
  rejectionRecovery,
  attractionRecovery,
});

function run(settings, count, { seed = 1, circular = false } = {}) {
  const zones = new Zones(SIZE, createRandom(seed));
  return times(count, () => zones.nextValue(settings, circular));
}

const bins = (values) => values.map((value) => Math.floor(value * SIZE));
const roundCircle = (step) => step - Math.round(step);

/** Many runs on a circle, where no edge gets in the way, each measured from its first value. */
const departures = (settings, count) =>
  times(30, (seed) => run(settings, count, { seed, circular: true })).map((values) =>
    values.map((value) => roundCircle(value - values[0])),
  );
const during = (runs, from, to) => runs.flatMap((values) => values.slice(from, to));
const reach = (runs, from, to) => mean(during(runs, from, to).map(Math.abs));

function expectRandom(values) {
  expect(unevenness(values)).toBeLessThan(0.04);
  expect(Math.abs(serialCorrelation(values))).toBeLessThan(0.08);
}

describe('table 9, by the recovery times of rejection and of attraction', () => {
  test('never, at once, narrow: a walk that empties its neighbourhood, then starts again elsewhere', () => {
    const values = run(recovering(NEVER, 0, NARROW), SIZE);
    expect(new Set(bins(values)).size).toBe(SIZE);
    const leaps = share(steps(values), (step) => Math.abs(step) > 0.035);
    expect(leaps).toBeGreaterThan(0.01);
    expect(leaps).toBeLessThan(0.15);
  });

  test('never, at once, wide: a bag, from which nothing comes twice until all have come', () => {
    const values = run(recovering(NEVER, 0, WIDEST), 4 * SIZE);
    const rounds = times(4, (round) => bins(values).slice(round * SIZE, (round + 1) * SIZE));
    for (const round of rounds) expect(new Set(round).size).toBe(SIZE);
    expect(rounds[1]).not.toEqual(rounds[0]);
    expect(Math.abs(serialCorrelation(values))).toBeLessThan(0.12);
  });

  test('never, never, narrow: two groups move apart, leaving the middle empty, and slowly become random', () => {
    const runs = departures(recovering(NEVER, NEVER, NARROW), 2 * SIZE);
    expect(reach(runs, 0, 20)).toBeLessThan(0.05);
    expect(reach(runs, 100, 130)).toBeGreaterThan(0.18);
    expect(share(during(runs, 100, 130), (value) => Math.abs(value) < 0.08)).toBeLessThan(0.08);
    const bothWays = (values) => values.some((value) => value > 0.1) && values.some((value) => value < -0.1);
    expect(share(runs, (values) => bothWays(values.slice(100, 130)))).toBeGreaterThan(0.8);
    expectRandom(during(runs, SIZE, 2 * SIZE).map((value) => value + 0.5));
  });

  test('never, never, wide: they move away as the skew leans, and quickly become random', () => {
    const runs = departures(recovering(NEVER, NEVER, WIDE), 100);
    expect(reach(runs, 1, 3)).toBeLessThan(0.17);
    expectRandom(during(runs, 20, 100).map((value) => value + 0.5));
    const leaning = (skew) => mean(during(departures(recovering(NEVER, NEVER, { ...WIDE, skew }), 3), 1, 3));
    expect(leaning(0.6)).toBeGreaterThan(0.08);
    expect(leaning(-0.6)).toBeLessThan(-0.08);
  });

  test('at once, at once, narrow: a random walk, whose distance grows as the root of time', () => {
    const settings = recovering(0, 0, NARROW);
    const moves = steps(run(settings, 3000));
    expect(Math.max(...moves.map(Math.abs))).toBeLessThan(0.03 + 1 / SIZE);
    expect(Math.abs(serialCorrelation(moves))).toBeLessThan(0.08);
    const walk = steps(run(settings, 20_000, { circular: true })).map(roundCircle);
    const travel = (length) =>
      mean(times(20_000 / length, (leg) => Math.abs(length * mean(walk.slice(leg * length, (leg + 1) * length)))));
    expect(travel(40) / travel(10)).toBeCloseTo(2, 0.3);
  });

  test('at once, at once, wide: randomness, with repeats as soon as chance has them', () => {
    const values = run(recovering(0, 0, WIDEST), 4000);
    expectRandom(values);
    expect(new Set(bins(values.slice(0, SIZE))).size / SIZE).toBeCloseTo(1 - 1 / Math.E, 1);
  });

  test('at once, never, narrow: random within a zone that grows and stays filled', () => {
    const runs = departures(recovering(0, NEVER, NARROW), 400);
    const size = (from, to) => mean(runs.map((values) => breadth(values.slice(from, to))));
    expect(size(0, 40)).toBeLessThan(0.25);
    expect(size(100, 140)).toBeGreaterThan(1.5 * size(0, 40));
    expect(size(360, 400)).toBeGreaterThan(1.4 * size(100, 140));
    expect(share(during(runs, 100, 130), (value) => Math.abs(value) < 0.08)).toBeGreaterThan(0.35);
    expect(Math.abs(mean(runs.map((values) => serialCorrelation(values.slice(200, 300)))))).toBeLessThan(0.08);
  });

  test('at once, never, wide: the zone grows quickly, into randomness', () => {
    const runs = departures(recovering(0, NEVER, WIDE), 130);
    expect(reach(runs, 1, 3)).toBeLessThan(0.17);
    expectRandom(during(runs, 30, 130).map((value) => value + 0.5));
  });
});

test('memory keeps the third event from the place of the first', () => {
  const returns = (recovery) => {
    const chosen = bins(run(recovering(recovery, 0, { ...NARROW, rejectionWidth: 0.04 }), 5000));
    return share(chosen.slice(2), (bin, index) => bin === chosen[index]);
  };
  expect(returns(20)).toBeLessThan(returns(0) / 3);
});

test('a wider rejection zone spaces events out', () => {
  const close = (rejectionWidth) =>
    share(steps(run(recovering(0, 0, { ...WIDE, rejectionWidth }), 3000)), (step) => Math.abs(step) < 0.03);
  expect(close(0.4)).toBeLessThan(close(0.01) / 3);
});

test.each([0.5, -0.5])('a skew of %d drives values round and round a circle, without a leap at the seam', (skew) => {
  const moves = steps(run(recovering(0, 0, { ...NARROW, skew }), 2000, { circular: true })).map(roundCircle);
  expect(Math.sign(skew) * mean(moves) * moves.length).toBeGreaterThan(10);
  expect(Math.max(...moves.map(Math.abs))).toBeLessThan(0.05);
});

test('values fill their bins', () => {
  expect(unevenness(run(recovering(8, 1, NARROW), 4000).map((value) => (value * SIZE) % 1))).toBeLessThan(0.03);
});

test('no extreme of the settings stalls or leaves the range', () => {
  for (const attractionWidth of [0, 10]) {
    for (const rejectionWidth of [0, 10]) {
      for (const skew of [-1, 0, 1]) {
        for (const recovery of [0, 0.5, NEVER]) {
          const values = run(recovering(recovery, recovery, { attractionWidth, rejectionWidth, skew }), 300);
          expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
          expect(new Set(bins(values)).size).toBeGreaterThan(10);
        }
      }
    }
  }
});
