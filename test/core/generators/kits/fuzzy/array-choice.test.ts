import { createRandom } from '../../../../../core/base/random/random';
import { ArrayChoice } from '../../../../../core/generators/kits/fuzzy/array-choice';
import { createAxis, fitAll } from '../../../../../core/generators/kits/fuzzy/array-rules';
import { mean, share, steps, times } from '../../../statistics';

const axisOf = (values) => createAxis(Float64Array.from(values));
const ZONES = {
  on: false,
  attractionWidth: 0.2,
  rejectionWidth: 0.02,
  skew: 0,
  attractionRecovery: 1,
  rejectionRecovery: 8,
};

function choose(rules, settings = {}, count = 4000, size = rules[0].axis.values.length) {
  const choice = new ArrayChoice(size, createRandom(1));
  return times(count, () =>
    choice.next(rules, { method: 'table', threshold: 0.5, fewest: 1, zones: ZONES, ...settings }),
  );
}

const shares = (items, size) => times(size, (wanted) => share(items, (item) => item === wanted));
const about = (values) => values.map((value) => (value === 0 ? 0 : expect.closeTo(value, 1.3)));

test('an item fits as well as it fits its worst rule', () => {
  const random = createRandom(2);
  for (let round = 0; round < 50; round++) {
    const rules = times(1 + (round % 4), () => ({
      axis: axisOf(times(60, random.uniform)),
      centre: random.uniform(),
      width: 2 * random.uniform(),
    }));
    const wanted = times(60, (item) =>
      Math.min(
        ...rules.map(({ axis, centre, width }) => Math.max(0, 1 - Math.abs(axis.values[item] - centre) / (width / 2))),
      ),
    );
    const { items, degrees } = fitAll(rules);
    expect(times(60, (item) => degrees[items.indexOf(item)] ?? 0)).toEqual(wanted.map((fit) => expect.closeTo(fit, 9)));
  }
});

describe('of items that fit by 0, 0.2, 0.6 and 0.8', () => {
  // The first is perfect on one axis, which does not make up for the other.
  const rules = [
    { axis: axisOf([0.5, 0.5, 0.3, 0.55]), centre: 0.5, width: 1 },
    { axis: axisOf([0, 0.9, 0.5, 0.4]), centre: 0.5, width: 1 },
  ];

  test.each([
    ['best', [0, 0, 0, 1]],
    ['table', [0, 0.2 / 1.6, 0.6 / 1.6, 0.8 / 1.6]],
    ['threshold', [0, 0, 0.6 / 1.4, 0.8 / 1.4]],
  ])('the method %s gives each its share', (method, wanted) => {
    expect(shares(choose(rules, { method }), 4)).toEqual(about(wanted));
  });
});

test.each([
  ['table', [0, 0.125, 0.375, 0.5]],
  ['threshold', [0, 0, 0.6 / 1.4, 0.8 / 1.4]],
])('among thousands of items, the %s gives the same shares', (method, wanted) => {
  const rules = [
    { axis: axisOf(times(4000, (item) => [0.5, 0.5, 0.3, 0.55][item % 4])), centre: 0.5, width: 1 },
    { axis: axisOf(times(4000, (item) => [0, 0.9, 0.5, 0.4][item % 4])), centre: 0.5, width: 1 },
  ];
  const items = choose(rules, { method }, 8000);
  expect(
    shares(
      items.map((item) => item % 4),
      4,
    ),
  ).toEqual(about(wanted));
  expect(new Set(items).size).toBeGreaterThan(1800);
});

test('items that tie for best, or that no rule tells apart, take turns', () => {
  const rules = [{ axis: axisOf([0.5, 0.5, 0.6]), centre: 0.5, width: 1 }];
  expect(shares(choose(rules, { method: 'best' }), 3)).toEqual(about([0.5, 0.5, 0]));
  expect(shares(choose([], {}, 4000, 4), 4)).toEqual(about([0.25, 0.25, 0.25, 0.25]));
});

describe('in a gap', () => {
  const axis = axisOf([0, 0.02, 0.2, 0.75, 0.99, 1]);

  test.each(['table', 'threshold'])('the %s widens to the nearest items, and prefers the nearer', (method) => {
    for (const width of [0, 0.05]) {
      const found = shares(choose([{ axis, centre: 0.4, width }], { method, fewest: 1 }, 200), 6);
      expect(found).toEqual([0, 0, 1, 0, 0, 0]);
      const wider = shares(choose([{ axis, centre: 0.55, width }], { method, fewest: 2 }), 6);
      expect(wider[2] + wider[3]).toBeCloseTo(1, 9);
      expect(wider[2]).toBeGreaterThan(0.2);
      expect(wider[3]).toBeGreaterThan(wider[2]);
    }
  });

  test('asking for more items than there are admits them all', () => {
    expect(new Set(choose([{ axis, centre: 0.5, width: 0 }], { fewest: 1000 })).size).toBe(6);
  });
});

describe('Zones', () => {
  const rules = [{ axis: axisOf(times(201, (item) => item / 200)), centre: 0.5, width: 1 }];
  const walk = (zones, count = 2000) => choose(rules, { zones: { ...ZONES, on: true, ...zones } }, count);

  test('takes small steps, and does not stand still', () => {
    const strides = steps(walk({})).map(Math.abs);
    expect(Math.max(...strides)).toBeLessThanOrEqual(20);
    expect(Math.min(...strides)).toBeGreaterThan(0);
    expect(mean(steps(choose(rules)).map(Math.abs))).toBeGreaterThan(4 * mean(strides));
  });

  test('drifts as the skew leans', () => {
    expect(
      share(steps(walk({ skew: 1, attractionWidth: 0.05, rejectionWidth: 0 })), (step) => step > 0),
    ).toBeGreaterThan(0.8);
  });

  test('with a rejection that never fades, uses every item before any comes again', () => {
    const bag = [{ ...rules[0], width: 2 }];
    const zones = { ...ZONES, on: true, rejectionWidth: 0, rejectionRecovery: 10_000 };
    const items = choose(bag, { zones }, 402);
    expect([new Set(items.slice(0, 201)).size, new Set(items.slice(201)).size]).toEqual([201, 201]);
  });
});
