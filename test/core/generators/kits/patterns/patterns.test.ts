import { createRandom } from '../../../../../core/base/random/random';
import { checked } from '../../../../../core/base/stored-document';
import { NUMBERS } from '../../../../../core/generators/kits/patterns/faults';
import { parsePattern, PatternError, spellPattern } from '../../../../../core/generators/kits/patterns/notation';
import { isEndlessPattern } from '../../../../../core/generators/kits/patterns/pattern';
import { patternSchema } from '../../../../../core/generators/kits/patterns/pattern-schema';
import { streamOf } from '../../../../../core/generators/kits/patterns/stream';

function run(text, most = 4000, seed = 1) {
  const [stream, values] = [streamOf(parsePattern(text), createRandom(seed)), []];
  for (let value; values.length < most && (value = stream()) !== undefined;) values.push(value);
  return values;
}
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const steps = (values) => values.slice(1).map((value, index) => value - values[index]);

test.each([
  ['Pseq([0, 1], 2)', [0, 1, 0, 1]],
  ['Pseq([a, \\b, Pseq([1/4, -2e1], 2)], 1, 1);', ['b', 0.25, -20, 0.25, -20, 'a']],
  ['Pn(Pseq((3..1)), 2)', [3, 2, 1, 3, 2, 1]],
  ['Pwalk([a, b, c], Pn(1, 5))', [...'abcab']],
  ['Pwalk([a, b, c], Pn(1, 7), Pseq([1, -1], inf))', [...'abcbabc']],
])('%s', (text, values) => expect(run(text)).toEqual(values));

test('choices have the chances that they should', () => {
  expect(mean(run('Prand([0, 1, 5], inf)'))).toBeCloseTo(2, 1);
  expect(mean(run('Pwrand([0, 100, 1], [1, 0, 3].normalizeSum, inf)'))).toBeCloseTo(0.75, 1);
  expect(new Set(steps(run('Pxrand([1, 2, 3], inf)')))).toEqual(new Set([-2, -1, 1, 2]));
  const shuffled = run('Pshuf((1..9), 2)');
  expect(shuffled.slice(9)).toEqual(shuffled.slice(0, 9));
  expect(shuffled.slice(9)).not.toEqual(run('Pseq((1..9))'));
  expect(shuffled.slice(9).sort()).toEqual(run('Pseq((1..9))'));
});

test('numbers have their distributions', () => {
  expect(mean(run('Pwhite(1, 2)'))).toBeCloseTo(1.5, 1);
  expect(mean(run('Pexprand(1, 100)').map(Math.log10))).toBeCloseTo(1, 1);
  const normal = run('Pgauss(3, 0.5)');
  expect(mean(normal)).toBeCloseTo(3, 1);
  expect(mean(normal.map((value) => +(Math.abs(value - 3) < 0.5)))).toBeCloseTo(0.68, 1);
  const walk = run('Pbrown(2, 3, 0.1)');
  expect(Math.max(...steps(walk).map(Math.abs))).toBeCloseTo(0.1, 3);
  expect([Math.min(...walk), Math.max(...walk)]).toEqual([expect.closeTo(2.005, 2), expect.closeTo(2.995, 2)]);
});

test('a count is drawn anew each time, and reaches both of its bounds', () => {
  const lengths = run('Pseq([Pn(a, rrand(3, 5)), b], 50)').join('').split('b').slice(0, -1);
  expect(new Set(lengths.map(({ length }) => length))).toEqual(new Set([3, 4, 5]));
});

test.each([
  ['3', true],
  ['rrand(1, 2)', true],
  ['Pseq([1, rrand(1, 2)], 3)', false],
  ['Pseq([1, Pwhite(0, 1)])', true],
  ['Pwhite(0.5, 2, rrand(3, 10))', false],
  ['Pwalk([1, 2], Prand([-1, 1], 9))', false],
  ['Pn(Pshuf([a, b]))', true],
])('%s is spelled as typed, stored as data, seeded, and known to be endless or not', (text, endless) => {
  const pattern = parsePattern(text);
  expect(spellPattern(pattern)).toBe(text);
  const schema = patternSchema(() => undefined);
  expect(checked(schema, JSON.parse(JSON.stringify(pattern)))).toEqual(checked(schema, text));
  expect(run(text, 100, 7)).toEqual(run(text, 100, 7));
  expect([isEndlessPattern(pattern), run(text, 100).length === 100]).toEqual([endless, endless]);
});

test.each([
  ['Psqe([1])', 'Psqe', /Did you mean Pseq/],
  ['Pseq([1 2])', '2', /expected "," or "]"/],
  ['Pseq([1, 2]', '', /it ends/],
  ['Pseq([])', '[]', /not empty/],
  ['Pseq([1], 0)', '0', /count/],
  ['Pseq([1, [2]])', '[2]', /a list cannot/],
  ['Pseq([1, Pwhite(0)])', 'Pwhite(0)', /"high" is missing/],
  ['Prand([1, bark], inf)', 'bark', /expected a number/],
  ['Pwrand([1, 2], [1])', '[1]', /2 items and 1 weights/],
  ['rrand(1, 2, 3)', '3', /too many/],
  ['Pexprand(0, 1)', '0', /above 0/],
  ['1e999', '1e999', /too large/],
  ['constructor(1)', 'constructor', /no pattern/],
  ['1 + 1', '+', /expected the end/],
  ['Pn('.repeat(9000), 'Pn', /nest/],
])('fault %# is pointed at', (text, place, reason) => {
  expect.assertions(3);
  try {
    parsePattern(text, NUMBERS);
  } catch (error) {
    expect(error).toBeInstanceOf(PatternError);
    expect(text.slice(error.span.start, error.span.end)).toBe(place);
    expect(error.reason).toMatch(reason);
  }
});

test('a fault in stored data is given its path', () => {
  const stored = { kind: 'Pseq', items: [1, { kind: 'Pwhite', low: 0, high: null }] };
  expect(() => checked(patternSchema(NUMBERS), stored)).toThrow(/^items\[1\]\.high: expected/);
});

test('whatever is typed either runs or is refused', () => {
  const random = createRandom(3);
  const text = 'Pseq([Pwrand([1, 2], [1, 3], 2), Pbrown(0, 1, 0.1, rrand(1, 3)), Pwalk((1..4), -1)], inf)';
  for (let trial = 0; trial < 500; trial++) {
    const [from, to] = [random.uniform(), random.uniform()].map((part) => Math.floor(part * text.length));
    const typed = text.slice(0, from) + text[to] + text.slice(from + (trial % 3));
    const result = (() => {
      try {
        return run(typed, 20);
      } catch (error) {
        if (error instanceof PatternError) return [];
        throw error;
      }
    })();
    expect(result.filter((value) => value !== value)).toEqual([]);
  }
});
