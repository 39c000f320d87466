import fc from 'fast-check';
import * as v from 'valibot';
import { checked, parseJson } from '../../../core/base/stored-document';
import { findSyntaxFault } from '../../../core/base/text/json-syntax';

test.each([
  ['{\n "a": 1\n "b": 2}', /line 3, column 2: expected a comma or } but found a quote/],
  ['{\r\n "a": [1, 2,]}', /line 2, column 12: no comma may come before \]/],
  ['{"a": .5}', /line 1, column 7: expected a value .* but found ".5"/],
  ['{"a": "C:\\sounds"}', /column 10: a backslash/],
  ['{"a": "b\n}', /column 7: this quote is never closed/],
  ['{“a”: 1}', /column 2: only straight double quotes/],
  ['{ // note\n}', /no comments/],
  ['{"a": [1', /cut off/],
  ['{} {}', /column 4: expected the end of the file/],
  [' \n', /empty/],
])('%j is refused with its place', (text, message) => expect(() => parseJson(text)).toThrow(message));

test('deep nesting is refused, but brackets in text do not count', () => {
  expect(() => parseJson('['.repeat(1e6))).toThrow(/nest more than 64 deep at line 1, column 65/);
  const text = `\\"${'['.repeat(100)}`;
  expect(parseJson(JSON.stringify([text]))).toEqual([text]);
});

test('a fault is found in exactly the texts that JSON.parse refuses', () => {
  const slip = fc.constantFrom('', ...'{}[]",:\\ \n0e-.t');
  const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), slip, (json, place, cut, put) => {
    const text = json.slice(0, place % json.length) + put + json.slice((place % json.length) + cut);
    let valid = true;
    try {
      JSON.parse(text);
    } catch {
      valid = false;
    }
    return valid === (findSyntaxFault(text) === undefined);
  });
  expect(fc.check(property, { seed: 1, numRuns: 3000 }).counterexample).toBeNull();
});

test('schemas without messages of their own are explained in plain words', () => {
  const schema = v.strictObject({ list: v.array(v.pipe(v.number(), v.maxValue(9))) });
  expect(() => checked(schema, { list: [1, 10] })).toThrow('list[1]: expected at most 9 but found 10.');
  expect(() => checked(schema, { list: 'x' })).toThrow('list: expected a list in [ ] but found "x".');
  expect(() => checked(schema, { list: [], more: 1 })).toThrow('more: there is no such field.');
});
