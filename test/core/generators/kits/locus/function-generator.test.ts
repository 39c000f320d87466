import { createEnvelope, curveHeights, heightRange, SHAPES } from '../../../../../core/generators/kits/locus/curves';
import { FunctionGenerator, functionRange } from '../../../../../core/generators/kits/locus/function-generator';
import { times } from '../../../statistics';

const PLAIN = { add: 0, mult: 1, mode: 'linear', curve: 'rise', invert: false, reverse: false, repeat: 1 };
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));
const heights = (changes, count = 5) => curveHeights({ ...PLAIN, ...changes }, count);

function bounds(changes, x) {
  const generator = new FunctionGenerator({ ...PLAIN, ...changes });
  generator.moveTo(x);
  return [generator.low, generator.high];
}

describe('curves', () => {
  test.each(Object.keys(SHAPES))('%s covers the range claimed for it, with its extremes on the quarters', (curve) => {
    for (const count of [5, 1001]) {
      for (const invert of [false, true]) {
        const sampled = heights({ curve, invert }, count);
        expect([Math.min(...sampled), Math.max(...sampled)]).toEqual(heightRange({ ...PLAIN, curve, invert }));
      }
    }
  });

  test('drawn heights are joined by straight lines', () => {
    expect(heights({ curve: [0, 1, 0.5] })).toEqual([0, 0.5, 1, 0.75, 0.5]);
    expect(heights({ curve: [0.3] }, 2)).toEqual([0.3, 0.3]);
  });

  test('invert, reverse and repeat', () => {
    const curve = [0, 1, 0.5];
    expect(heights({ curve, invert: true })).toEqual([1, 0.5, 0, 0.25, 0.5]);
    expect(heights({ curve, reverse: true })).toEqual([0.5, 0.75, 1, 0.5, 0]);
    expect(heights({ curve, repeat: 2 })).toEqual([0, 1, 0, 1, 0.5]);
    expect(heights({ repeat: 1.5 }, 4)).toEqual(closeTo([0, 0.5, 0, 0.5]));
  });

  test('rounding never moves the start of a repeat into the end of the one before', () => {
    const envelope = createEnvelope({ ...PLAIN, repeat: 49 });
    expect(times(49, (cycle) => envelope(cycle / 49))).toEqual(closeTo(times(49, () => 0)));
  });
});

describe('modes', () => {
  test.each([
    ['linear', 8, [12, 12]],
    ['rand', 8, [10, 12]],
    ['rand', -8, [8, 10]],
    ['rand2', 8, [8, 12]],
    ['rand2', -8, [8, 12]],
  ])('%s with add 10 and mult %d, a quarter of the way up', (mode, mult, expected) => {
    expect(bounds({ add: 10, mult, mode }, 0.25)).toEqual(expected);
  });

  const exponential = (add, mult) => times(5, (step) => bounds({ add, mult, mode: 'exponential' }, step / 4)[0]);

  test('exponential goes from add to add + mult by equal ratios', () => {
    expect(exponential(0.25, 3.75)).toEqual(closeTo([0.25, 0.5, 1, 2, 4]));
    expect(exponential(1, -0.9999)).toEqual(closeTo([1, 0.1, 0.01, 0.001, 0.0001]));
    expect(exponential(-1, -15)).toEqual(closeTo([-1, -2, -4, -8, -16]));
  });

  test('exponential from, to or through 0 is slowest at the end nearer 0', () => {
    const rising = times(5, (step) => 32 ** (step / 4) - 1);
    expect(exponential(0, 31)).toEqual(closeTo(rising));
    expect(exponential(31, -31)).toEqual(closeTo(rising.toReversed()));
    expect(exponential(-1, 31)).toEqual(closeTo(rising.map((value) => value - 1)));
  });

  test('exponential meets both its ends for any add and mult', () => {
    const amounts = [0, 5e-324, 1e-300, 1e-17, 1, 360_000].flatMap((value) => [value, -value]);
    for (const add of amounts) {
      for (const mult of amounts) {
        const values = exponential(add, mult);
        expect(values.every(Number.isFinite)).toBe(true);
        expect([values[0], values[4]]).toEqual(closeTo([add, add + mult]));
      }
    }
  });
});

test('the range of a function goes only as far as its curve does', () => {
  expect(functionRange({ ...PLAIN, add: 1, mult: -2, curve: [0.125, 0.25] })).toEqual({ low: 0.5, high: 0.75 });
  expect(functionRange({ ...PLAIN, add: 1, mult: 2, mode: 'rand2' })).toEqual({ low: -1, high: 3 });
});
