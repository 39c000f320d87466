import { checked } from '../../../../core/base/stored-document';
import { readScore } from '../../../../core/generators/evolution/read-score';
import { scoreSchema } from '../../../../core/generators/evolution/score';

const ROWS = [
  [0, 0, 25, 30],
  [0, 1, 0.5, 0, 50, 100],
  [50, 2, 0.2, 0.3, 40, 80],
  [1300, 3, 0, 0, 50, 100],
];
const SCORE = [
  { time: 0, kind: 'window', from: 25, to: 30 },
  { time: 0, kind: 'synthesis', crossover: 0.5, mutation: 0, period: 0.05, refresh: 0.1 },
  { time: 0.05, kind: 'spatial', crossover: 0.2, mutation: 0.3, period: 0.04, refresh: 0.08 },
  { time: 1.3, kind: 'end' },
];
const written = (line, ending = '\n') => ROWS.map(line).join(ending);
const french = (row) => row.map((value) => String(value).replace('.', ','));
const printed = (row) =>
  row
    .join(', ')
    .replaceAll('0.', '.')
    .replace(/, (100|80)$/, ',$1');

test.each([
  [
    'as the paper prints it',
    `Table 2. A score\n\nLine\tComment\n${written((row) => `${printed(row)}\t<i>a=0.9, 7</i>`)}`,
  ],
  ['comments after a space', written((row) => `${printed(row)} spatial; 3, 4`)],
  ['marked comments', `# 1, 2\n${written((row) => `${row}# why\n% 0, 1\n// 2`)}`],
  ['Windows line ends', `\ufeff${written(String, '\r\n')}\r\n\r\n\x1a`],
  ['old Mac line ends', written(String, '\r')],
  ['spaces', written((row) => `  ${row.join('   ')}`)],
  ['spaces and decimal commas', written((row) => french(row).join(' '))],
  ['tabs and decimal commas', written((row) => french(row).join('\t'))],
  ['semicolons and decimal commas', `sep=;\nTime;Flag\n${written((row) => `${french(row).join(';')};;`)}`],
  ['quoted decimal commas', written((row) => french(row).map((cell) => `"${cell}"`))],
  ['one quoted column', written((row) => `"${printed(row)}","rate 0,5"`)],
  ['Markdown', `| Line | Comment |\n|---|---|\n${written((row) => `| ${printed(row)} | words |`)}`],
  [
    'a padded matrix',
    written((row) =>
      [...row, 0, 0]
        .slice(0, 6)
        .map((value) => value.toExponential(7))
        .join('  '),
    ),
  ],
  ['units', written(([time, ...rest]) => [`${time / 1000} s`, ...rest].join(', ')).replace('0.3', '30%')],
])('reads %s', (_, text) => {
  const { score } = readScore(text);
  expect(score).toEqual(SCORE);
  expect(checked(scoreSchema, score)).toEqual(SCORE);
});

test.each([
  ['0, 4, 1, 2', /^line 3: the flag is "4". Give 0 \(window\)/],
  ['9, 0, 30, 25', /^line 3: the window from 30 to 25 is empty/],
  ['9, 0, 2.5, 25', /^line 3: n1 is "2.5"/],
  ['9, 2, 1.2, 0, 50, 100', /^line 3: the crossover rate \(alpha\) is "1.2"/],
  ['9, 2, .2, .3, 0, 100', /^line 3: Tb is "0". Give milliseconds from 10/],
  ['9, 2, .2, .3, 50', /^line 3: Tm is missing/],
  ['9, 2, .2, .3, 50, 1,500', /^line 3: .*"500" is one more/],
  ['9, 2, .2, .3, 50, 1O0', /^line 3: Tm is "1O0"/],
  ['#REF!, 2, .2, .3, 50, 100', /^line 3: the time is "#REF!"/],
  ['4, 2, .2, .3, 50, 100', /^line 3: the time goes back, from 5 to 4 ms/],
  ['9, 3\n10, 0, 1, 2', /^line 4: this comes after the end/],
  ['1'.repeat(3000), /^line 3: it is far too long/],
])('refuses fault %# by its line', (line, message) => {
  expect(() => readScore(`5, 0, 0, 10\n\n${line}`)).toThrow(message);
});

test('a slip in the first line is not taken for a title, and words alone are no score', () => {
  expect(() => readScore('OO, 0, 25, 30\n10, 3')).toThrow(/^line 1: the time is "OO"/);
  expect(() => readScore('Dear diary\n')).toThrow(/no line of a score/);
});
