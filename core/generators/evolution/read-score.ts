/** The paper's score file (its tables 1 and 2): a time in milliseconds, a flag and that flag's values on each line. */
import { InputError, within } from '../../base/input-error';
import { TableNumbers } from '../../base/text/numbers';
import { FRACTION, PLAIN, TIME, unchanged, type Quantity } from '../../base/text/units';
import { counted, describeRange, inRange, quoted, type NumberRange } from '../../base/text/wording';
import { LINE_KINDS, MOST_SCORE_LINES, SCORE_RANGES, type ParametricScore, type ScoreLine } from './score';
import { numberAndRest, splitLine } from './score-cells';

const LONGEST_LINE = 2000;
const COMMENT = /^[\s"|]*(?:#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t]\s*\d)|\/\/|%|\*|```|[-=_:|+\s]{3,}$)/;
const EXAMPLE = '"0, 2, .2, .3, 50, 100"';

interface Column {
  name: string;
  quantity: Quantity;
  range: NumberRange;
}

const COLUMNS = {
  time: { name: 'the time', quantity: TIME, range: SCORE_RANGES.time },
  flag: { name: 'the flag', quantity: PLAIN, range: { min: 0, max: 3, integer: true } },
  from: { name: 'n1', quantity: PLAIN, range: SCORE_RANGES.from },
  to: { name: 'n2', quantity: PLAIN, range: SCORE_RANGES.to },
  crossover: { name: 'the crossover rate (alpha)', quantity: FRACTION, range: SCORE_RANGES.rate },
  mutation: { name: 'the mutation rate (beta)', quantity: FRACTION, range: SCORE_RANGES.rate },
  period: { name: 'Tb', quantity: TIME, range: SCORE_RANGES.period },
  refresh: { name: 'Tm', quantity: TIME, range: SCORE_RANGES.refresh },
} satisfies Record<string, Column>;

export interface ScoreFile {
  score: ParametricScore;
  /** Where each of the score's lines stands in the file, from 1. */
  lineNumbers: number[];
}

function wanted(column: Column): string {
  const { range, quantity } = column;
  if (column === COLUMNS.flag) return '0 (window), 1 (synthesis), 2 (spatial) or 3 (end)';
  return quantity === TIME ? `milliseconds from ${1000 * range.min} to ${1000 * range.max}` : describeRange(range);
}

function readLine(cells: string[], numbers: TableNumbers): ScoreLine {
  let [taken, rest] = [0, ''];
  function take(column: Column): number {
    const { name, quantity, range } = column;
    const cell = rest === '' ? cells[taken++] : rest;
    if (!cell) throw new InputError(`${name} is missing. Give ${wanted(column)}.`);
    const [number, after] = numberAndRest(cell);
    const value = numbers.read(number, quantity, quantity === TIME ? (ms) => ms / 1000 : unchanged);
    if (!inRange(value, range)) throw new InputError(`${name} is ${quoted(number || cell)}. Give ${wanted(column)}.`);
    rest = after;
    return value;
  }
  /** A comment may follow, or the zeros that pad a short line of a matrix. */
  function refuseMore(count: number): void {
    for (const cell of [rest, ...cells.slice(taken)].filter((text) => text !== '')) {
      const [number] = numberAndRest(cell);
      if (number === '') return;
      if (/[1-9]/.test(number)) {
        throw new InputError(
          `this flag's line has ${count} numbers, and ${quoted(number)} is one more. Between commas, write 0.5 and 1000, not 0,5 or 1,000.`,
        );
      }
    }
  }

  const time = take(COLUMNS.time);
  const kind = LINE_KINDS[take(COLUMNS.flag)];
  if (kind === 'end') return { time, kind };
  if (kind === 'window') {
    const [from, to] = [take(COLUMNS.from), take(COLUMNS.to)];
    refuseMore(4);
    if (from >= to) throw new InputError(`the window from ${from} to ${to} is empty. Make n2 greater than n1.`);
    return { time, kind, from, to };
  }
  const [crossover, mutation] = [take(COLUMNS.crossover), take(COLUMNS.mutation)];
  const [period, refresh] = [take(COLUMNS.period), take(COLUMNS.refresh)];
  refuseMore(6);
  return { time, kind, crossover, mutation, period, refresh };
}

/** A title or a header. A line of numbers with a slip in it is not one. */
function isWords(cells: string[]): boolean {
  const isNumber = (cell: string): boolean => /^[-+−]?[\d.,]+$/.test(cell);
  const hasWord = cells.some((cell) => /\p{L}{2}/u.test(cell)) || !cells.some((cell) => /\d/.test(cell));
  return hasWord && cells.filter(isNumber).length < (isNumber(cells[0]) ? 2 : 3);
}

function checkOrder(line: ScoreLine, before: ScoreLine | undefined): void {
  if (before?.kind === 'end') throw new InputError('this comes after the end (flag 3). Move the end down.');
  if (before && line.time < before.time) {
    const [now, then] = [line, before].map(({ time }) => +(1000 * time).toFixed(6));
    throw new InputError(`the time goes back, from ${then} to ${now} ms. Put the lines in order.`);
  }
  if (line.kind === 'end' && line.time === 0) throw new InputError('the end is at 0 ms. Give it a later time.');
}

export function readScore(text: string): ScoreFile {
  const score: ScoreLine[] = [];
  const lineNumbers: number[] = [];
  let place = '';
  let numbers: TableNumbers | undefined;
  for (const [index, written] of text
    .replaceAll('\x1a', '')
    .split(/\r\n?|\n/)
    .entries()) {
    place = `line ${index + 1}`;
    within(place, () => {
      if (written.length > LONGEST_LINE) throw new InputError(`it is far too long. A line looks like ${EXAMPLE}.`);
      if (COMMENT.test(written)) return;
      const { separator, cells } = splitLine(written);
      const before = score.at(-1);
      if (cells.length === 0 || ((!before || before.kind === 'end') && isWords(cells))) return;
      if (score.length === MOST_SCORE_LINES) {
        throw new InputError(`a score has at most ${counted(MOST_SCORE_LINES)} lines. Split it in two.`);
      }
      const line = readLine(cells, (numbers ??= new TableNumbers(separator, () => place)));
      checkOrder(line, before);
      score.push(line);
      lineNumbers.push(index + 1);
    });
  }
  if (!numbers) throw new InputError(`there is no line of a score in it. One looks like ${EXAMPLE}.`);
  numbers.finish();
  return { score, lineNumbers };
}
