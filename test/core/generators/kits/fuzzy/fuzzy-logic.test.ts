import { createRandom } from '../../../../../core/base/random/random';
import { chooseMember, probabilityTable } from '../../../../../core/generators/kits/fuzzy/probability-table';
import { around, membership, score } from '../../../../../core/generators/kits/fuzzy/rules';
import {
  atLeast,
  bestFit,
  fuzzyAnd,
  fuzzyOr,
  intersection,
  union,
} from '../../../../../core/generators/kits/fuzzy/sets';
import { share, times } from '../../../statistics';

const C_MAJOR = [1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 0, 1];
const FUZZY_C_MAJOR = [1, 0, 0.75, 0, 0.8, 0.2, 0, 0.6, 0, 0.75, 0, 0.8];
const closeTo = (values) => values.map((value) => expect.closeTo(value, 12));

function choices(set, count) {
  const random = createRandom(1);
  return times(count, () => chooseMember(set, random));
}

describe("Garrett's tables", () => {
  test('5: tall, in inches', () => {
    const degrees = [0, 0.02, 0.08, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.92, 0.97, 1];
    const tall = { values: times(13, (inch) => 60 + inch), degrees };
    expect([...score(tall, tall.values)]).toEqual(degrees);
    expect([...score(tall, [48, 68, 69.5, 73])]).toEqual(closeTo([0, 0.7, 0.86, 1]));
    expect(fuzzyAnd(membership(tall, 68), 0.3)).toBe(0.3);
    expect(fuzzyOr(membership(tall, 68), 0.3)).toBe(0.7);
  });

  test('6: on crisp sets, AND and OR are those of binary logic, and the notes are equally likely', () => {
    const gMajor = times(12, (pitch) => C_MAJOR[(pitch + 5) % 12]);
    expect([...intersection(C_MAJOR, gMajor)]).toEqual([1, 0, 1, 0, 1, 0, 0, 1, 0, 1, 0, 1]);
    expect([...union(C_MAJOR, gMajor)]).toEqual([1, 0, 1, 0, 1, 1, 1, 1, 0, 1, 0, 1]);
    expect([...probabilityTable(C_MAJOR)]).toEqual(C_MAJOR.map((degree) => degree / 7));
  });

  test('7: notes are chosen in proportion to their degrees, and never from outside the scale', () => {
    expect([...intersection(C_MAJOR, FUZZY_C_MAJOR)]).toEqual(FUZZY_C_MAJOR);
    expect([...probabilityTable(FUZZY_C_MAJOR)]).toEqual(closeTo(FUZZY_C_MAJOR.map((degree) => degree / 4.9)));
    const notes = choices(FUZZY_C_MAJOR, 50_000);
    FUZZY_C_MAJOR.forEach((degree, pitch) => {
      expect(share(notes, (note) => note === pitch)).toBeCloseTo(degree / 4.9, degree === 0 ? 12 : 2);
    });
  });

  test('8: the density rule as a pair of lists gives the table', () => {
    const density = { values: [0, 3, 8, 12], degrees: [1, 1, 0, 0] };
    const table = times(13, (agents) => membership(density, agents));
    expect(table).toEqual(closeTo([1, 1, 1, 1, 0.8, 0.6, 0.4, 0.2, 0, 0, 0, 0, 0]));
  });
});

test('two rules select from a corpus by best fit or above a threshold', () => {
  const fit = intersection(score(around(50, 40), [50, 45, 60, 10, 35]), score(around(18, 8), [2, 18, 17, 18, 18]));
  expect([...fit]).toEqual([0, 0.75, 0.5, 0, 0.25]);
  expect(bestFit(fit)).toBe(1);
  expect(new Set(choices(atLeast(fit, 0.5), 200))).toEqual(new Set([1, 2]));
});

test('a skewed or zero-width triangle keeps its peak', () => {
  expect([...score(around(0, 4, 0.5), [-1, -0.5, 0, 1.5, 3])]).toEqual([0, 0.5, 1, 0.5, 0]);
  expect([...score(around(0, 4, 1), [-0.01, 0, 2])]).toEqual([0, 1, 0.5]);
  expect([...score(around(0, 4, -1), [-2, 0, 0.01])]).toEqual([0.5, 1, 0]);
  expect([...score(around(3, 0), [2.99, 3, 3.01])]).toEqual([0, 1, 0]);
});

test('an empty set has no best fit and no member, and its table is even', () => {
  expect(bestFit([0, 0])).toBeUndefined();
  expect(choices([0, 0], 1)).toEqual([undefined]);
  expect([...probabilityTable([0, 0])]).toEqual([0.5, 0.5]);
});

test('the least and the greatest draw both land on members', () => {
  const set = [0, 0.1, 0.2, 0.3, 0];
  expect(chooseMember(set, { uniform: () => 0 })).toBe(1);
  expect(chooseMember(set, { uniform: () => 1 - 2 ** -53 })).toBe(3);
});
