import { InputError } from '../../../../core/base/input-error';
import { createRandom } from '../../../../core/base/random/random';
import { rule } from '../../../../core/events/editing/rule';
import { parseRules, rulesText } from '../../../../core/events/editing/rule-json';
import { parseChance, parseChanges, parseWhere } from '../../../../core/events/editing/rule-spelling';

test('conditions are read, with "and" binding before "or"', () => {
  expect(parseWhere('Rate<.5 AND gain ≥ −20dB or file ~ “wet – stone”')).toEqual([
    [
      { field: 'rate', is: '<', value: 0.5 },
      { field: 'gain', is: '>=', value: -20, unit: 'dB' },
    ],
    [{ field: 'sound', is: '~', value: 'wet – stone' }],
  ]);
});

test('changes and chances are read', () => {
  expect(parseChanges('length*=50%,azimuth=-30; gain += 0..-12 dB')).toEqual([
    { field: 'length', op: '*=', value: 50, unit: '%' },
    { field: 'azimuth', op: '=', value: -30 },
    { field: 'gain', op: '+=', value: 0, to: -12, unit: 'dB' },
  ]);
  expect(parseChance('0 to 100% .. 0.25')).toEqual([0, 1, 0.25]);
});

test.each([
  [parseWhere, 'rat < 1', 1, 'Did you mean "rate"?'],
  [parseWhere, 'rate << 1', 6, 'found "<<"'],
  [parseWhere, 'rate <', 7, 'expected a number but found nothing'],
  [parseWhere, 'rate < 0,5', 8, 'with a point'],
  [parseWhere, 'rate < 3 dB', 10, 'Use ratio, semitones or cents'],
  [parseWhere, 'rate < 1 2', 10, '"and", "or" or the end'],
  [parseWhere, 'rate < 1e999', 8, 'expected a number from'],
  [parseWhere, 'constructor = 1', 1, 'found "constructor"'],
  [parseWhere, '', 1, 'found nothing'],
  [parseChanges, 'gain = Math.random()', 8, 'expected a number'],
  [parseChanges, 'gain /= -1 to 1', 9, 'divide by 0'],
  [parseChanges, 'time *= 2 ms', 11, 'Use x or %'],
  [parseChanges, 'time += 1 s to 5 ms', 9, 'same unit'],
  [parseChanges, 'sound = a.wav', 1, '--replace'],
  [parseChanges, 'rate = 1:30', 8, 'is a time'],
  [parseChanges, 'time = 1:75', 8, 'is not a time'],
  [parseChanges, 'filter = lowpas', 10, 'Did you mean "lowpass"?'],
  [parseChanges, 'point 1 = none', 7, 'where the event starts'],
  [parseChance, '0 to 50', 6, 'from 0 to 1'],
])('%p points at the fault in %p', (parse, text, column, words) => {
  expect(() => parse(text)).toThrow(words);
  expect(() => parse(text)).toThrow(new RegExp(`^column ${column}: .*\n.*\n {${column + 1}}\\^$`));
});

test('any jumble is refused, or is a rule that can be stored and read again', () => {
  const { uniform } = createRandom(1);
  const pick = (words: string) => words.split(' ')[Math.floor(uniform() * words.split(' ').length)];
  let read = 0;
  for (let round = 0; round < 3000; round++) {
    const text = ['rate gain time sound x', '= < += /= *= ~ ~=', '0 -1 2e9 .5 "', '  dB % st', '    ..3 , or']
      .map(pick)
      .join(' ');
    for (const parts of [() => ({ where: parseWhere(text) }), () => ({ changes: parseChanges(text) })]) {
      let rules;
      try {
        rules = { seed: 3, rules: [rule(parts())] };
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        continue;
      }
      expect(parseRules(rulesText(rules))).toEqual(rules);
      read++;
    }
  }
  expect(read).toBeGreaterThan(200);
});

test.each([
  [{ version: 3 }, 'newer Spindrift'],
  [{ rules: [] }, 'rules: this may not be empty'],
  [{ rules: [{ where: [[{ field: 'rat', is: '<', value: 1 }]] }] }, /rules\[0\].where\[0\]\[0\].field: .*"rate"\?/],
  [{ rules: [{ changes: [{ field: 'rate', op: '=', value: 1, unit: 'm' }] }] }, 'rules[0].changes[0].unit: "m"'],
  [{ rules: [{ action: 'replace' }] }, 'rules[0].sound: this is missing'],
  [{ rules: [{ sound: 'a.wav' }] }, 'rules[0].sound: only'],
  [{ rules: [{ chance: [2] }] }, 'rules[0].chance[0]'],
])('a stored fault is named: %j', (fields, message) => {
  expect(() => parseRules(JSON.stringify({ format: 'spindrift-rules', version: 1, ...fields }))).toThrow(message);
});
