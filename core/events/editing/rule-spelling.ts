/** The compact spelling of rules, as in `rate < 0.5` and `length *= 0.5`. It is parsed into data, and never run. */
import { spelledTime, timeFault } from '../../base/text/typed-number';
import { TIME } from '../../base/text/units';
import { describeRange, inRange, type NumberRange } from '../../base/text/wording';
import { divisionFault } from './changes';
import { CHANGED_FIELDS, quantityOf, TESTED_FIELDS, unitFault, VALUE_RANGE, type TestedField } from './fields';
import { COMPARISONS, NAME_COMPARISONS, OPERATORS, type Change, type Condition } from './rule';
import { LONGEST_LIST } from './rule-json';
import { Scanner } from './scanner';

const WORD = /[\p{L}_]+/uy;
const COMPARISON = /[<>=!~≤≥≠]+/y;
const OPERATOR = /[-+*/~]?=+|[-+*/~]/y;
const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/iy;
const CLOCK = /[-+]?\d+(?::\d+)+(?:\.\d+)?/y;
const UNIT = /(?!(?:and|or|to)\b)(?:[%°×]|\p{L}+)/iuy;
const NAME = /"[^"]*"|'[^']*'|[^\s"']+/y;
const AND = /and\b|&&|[,;]/iy;
const OR = /or\b|\|\|/iy;
const TO = /to\b|\.\./iy;

const SPELLINGS = new Map(Object.entries({ '==': '=', '≤': '<=', '≥': '>=', '≠': '!=', file: 'sound', onset: 'time' }));

function readNumber(line: Scanner): number {
  const place = line.place;
  if (line.take(/[-+]?\d+,\d/y)) throw line.fault('write decimals with a point, as in 0.5.', place);
  const digits = line.take(NUMBER);
  if (digits === undefined) throw line.expected('a number');
  return checkedNumber(line, Number(digits), VALUE_RANGE, place);
}

function checkedNumber(line: Scanner, number: number, range: NumberRange, place: number): number {
  if (!inRange(number, range)) throw line.fault(`expected ${describeRange(range)} but found ${number}.`, place);
  return number;
}

function readAmount(line: Scanner, field: TestedField, operator: string): { value: number; unit?: string } {
  const start = line.place;
  const clock = line.take(CLOCK);
  if (clock !== undefined) {
    const [time, quantity] = [spelledTime(clock), quantityOf(field, operator)];
    if (time === undefined || quantity !== TIME) throw line.fault(timeFault(clock, quantity), start);
    return { value: checkedNumber(line, time, VALUE_RANGE, start), unit: 's' };
  }
  const value = readNumber(line);
  const place = line.place;
  const unit = line.take(UNIT);
  const fault = unitFault(field, operator, unit);
  if (fault) throw line.fault(fault, place);
  return unit === undefined ? { value } : { value, unit };
}

function readList<Item>(line: Scanner, separator: RegExp, read: (line: Scanner) => Item): Item[] {
  const items = [read(line)];
  while (line.take(separator) !== undefined) {
    if (items.length === LONGEST_LIST) throw line.fault(`there are more than ${LONGEST_LIST} parts. Use fewer.`);
    items.push(read(line));
  }
  return items;
}

function readCondition(line: Scanner): Condition {
  const field = line.choose(WORD, [...TESTED_FIELDS, 'sound'], SPELLINGS);
  if (field !== 'sound') {
    const is = line.choose(COMPARISON, COMPARISONS, SPELLINGS);
    return { field, is, ...readAmount(line, field, is) };
  }
  const is = line.choose(COMPARISON, NAME_COMPARISONS, SPELLINGS);
  const name = line.take(NAME, true);
  if (name === undefined) throw line.expected('a name, in quotes if it has spaces,');
  return { field, is, value: /^["'“‘]/.test(name) ? name.slice(1, -1) : name };
}

function readChange(line: Scanner): Change {
  const start = line.place;
  if (line.take(/(?:sound|file)\b/iy)) throw line.fault('to change the sound, use --replace SOUND.', start);
  const field = line.choose(WORD, CHANGED_FIELDS, SPELLINGS);
  const op = line.choose(OPERATOR, OPERATORS);
  const place = line.place;
  let change: Change = { field, op, ...readAmount(line, field, op) };
  if (line.take(TO)) {
    const { value: to, ...end } = readAmount(line, field, op);
    if (change.unit && end.unit && change.unit.toLowerCase() !== end.unit.toLowerCase()) {
      throw line.fault('give both ends in the same unit.', place);
    }
    change = { ...change, to, ...end };
  }
  const fault = divisionFault(change);
  if (fault) throw line.fault(fault, place);
  return change;
}

function readChance(line: Scanner): number {
  const place = line.place;
  const number = readNumber(line);
  return checkedNumber(line, line.take(/%/y) ? number / 100 : number, { min: 0, max: 1 }, place);
}

function whole<Result>(text: string, more: string, read: (line: Scanner) => Result): Result {
  const line = new Scanner(text);
  const result = read(line);
  line.finish(`${more} or the end`);
  return result;
}

/** `and` binds before `or`. */
export function parseWhere(text: string): Condition[][] {
  return whole(text, '"and", "or"', (line) => readList(line, OR, () => readList(line, AND, readCondition)));
}

export function parseChanges(text: string): Change[] {
  return whole(text, 'a comma', (line) => readList(line, AND, readChange));
}

export function parseChance(text: string): number[] {
  return whole(text, '"to"', (line) => readList(line, TO, readChance));
}
