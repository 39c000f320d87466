import { Automaton } from '../../../../core/sounds/alloy/automaton';
import { bandEdges, createMask } from '../../../../core/sounds/alloy/mask';
import { parseRule, relaxed } from '../../../../core/sounds/alloy/rules';
import {
  ALLOY_DEFAULTS,
  ALLOY_PARAMETERS,
  settingsAsText,
  settingsFromText,
} from '../../../../core/sounds/alloy/settings';

function grid(settings, steps) {
  const automaton = new Automaton({ ...ALLOY_DEFAULTS, ...settings }, steps);
  return Array.from({ length: steps }, (_, step) => [...automaton.generation(step)]);
}

const stateAt = (row, cell) => 4 * row.at(cell - 1) + 2 * row[cell] + row[(cell + 1) % row.length];

test("numbers are Wolfram's, and the paper's relaxed 110 is his 118", () => {
  expect(parseRule('110')).toEqual([0, 1, 1, 1, 0, 1, 1, 0]);
  expect(relaxed(parseRule('118'), 0.3)).toEqual(parseRule('relaxed-110'));
  expect(parseRule(' [0.1, 0.1, .5, 0.9, 0.1, 0.5, 0.8, 0.9] ')).toEqual(parseRule('Stains'));
});

test.each([
  ['256', /from 0 to 255/],
  ['0.1,0.2', /has 2/],
  ['0,0,0,0,0,0,0,1.5', /"1.5" is not a probability/],
  ['0,0,0,,0,0,0,1', /"" is not a probability/],
  ['stripse', /Did you mean "stripes"/],
  ['constructor', /no rule called/],
])('the rule %s is refused', (text, message) => expect(() => parseRule(text)).toThrow(message));

test.each([1, 2, 17])('a ring of %i cells obeys a certain rule', (cells) => {
  const rows = grid({ rule: '30', cells }, 20);
  const wanted = rows.slice(0, -1).map((row) => row.map((_, cell) => (30 >> stateAt(row, cell)) & 1));
  expect(rows.slice(1)).toEqual(wanted);
});

test('each neighbourhood leads to 1 as often as its probability says', () => {
  const rule = [0.5, 0.45, 0.8, 0.7, 0.35, 0.75, 0.2, 0.1];
  const rows = grid({ rule: rule.join(), cells: 200 }, 500);
  const outcomes = rule.map(() => []);
  rows.slice(1).forEach((row, step) => row.forEach((state, cell) => outcomes[stateAt(rows[step], cell)].push(state)));
  outcomes.forEach((all, state) =>
    expect(Math.abs(all.filter(Boolean).length / all.length - rule[state])).toBeLessThan(0.02),
  );
});

test('one rule turns into another from the first change to the last', () => {
  const shares = grid({ rule: '0', toRule: '255', cells: 1000 }, 6).map((row) => row.filter(Boolean).length / 1000);
  expect([shares[1], shares[5]]).toEqual([0, 1]);
  expect(shares[3]).toBeCloseTo(0.5, 1);
});

test('a seed keeps its grid for good, and another gives another', () => {
  const text = (seed) =>
    grid({ seed, cells: 12 }, 3)
      .map((row) => row.join(''))
      .join(' ');
  expect(text(1)).toMatchInlineSnapshot(`"000111010000 010001001010 111101010110"`);
  expect(text(2)).not.toBe(text(1));
});

test('the mask moves with the time constant of its cutoff', () => {
  const mask = createMask(
    { ...ALLOY_DEFAULTS, rule: '255', steps: 1e3, cutoff: 2 },
    { frames: 48000, sampleRate: 48000 },
  );
  const cell = mask(0).indexOf(0);
  expect(mask(10)[cell]).toBeCloseTo(1 - Math.exp((-2 * Math.PI * 2 * 10 * 512) / 48000), 9);
});

test('logarithmic bands cover every bin, none is empty, and they keep one ratio where there is room', () => {
  for (const window of ALLOY_PARAMETERS.window.options) {
    for (const cells of [1, 20, 256]) {
      const edges = bandEdges({ ...ALLOY_DEFAULTS, bands: 'log', window, cells }, 44100);
      expect([edges[0], edges.at(-1), new Set(edges).size]).toEqual([0, window + 1, cells + 1]);
    }
  }
  const edges = bandEdges({ ...ALLOY_DEFAULTS, bands: 'log', window: 8192, cells: 8 }, 48000);
  for (let cell = 2; cell < 8; cell++) expect(edges[cell] / edges[cell - 1]).toBeCloseTo(2, 1);
});

test('settings come back from their text, and the defaults, which are left out, stay', () => {
  const settings = { ...ALLOY_DEFAULTS, rule: '30', toRule: 'spots', steps: 9, bands: 'log', cutoff: 0.5 };
  expect(settingsFromText(settingsAsText(settings))).toEqual(settings);
  expect(JSON.stringify(settingsFromText({}))).toMatchInlineSnapshot(
    `"{"rule":"relaxed-110","toRule":null,"relax":0,"cells":20,"steps":null,"pace":8,"cutoff":8,"bands":"linear","window":1024,"shorter":"pad","seed":1,"places":null}"`,
  );
});
