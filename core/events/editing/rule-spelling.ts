/** The compact spelling of rules, as in `rate < 0.5` and `length *= 0.5`. It is parsed into data, and never run. */
import { spelledTime, timeFault } from '../../base/text/typed-number';
import { TIME } from '../../base/text/units';
import { describeRange, inRange, type NumberRange } from '../../base/text/wording';
import { divisionFault, pointFault } from './changes';
import { CHANGED_FIELDS, isWordField, PLACE_FIELDS, POINT_FIELDS, POINT_NUMBERS, quantityOf } from './fields';
import { TESTED_FIELDS, unitFault, VALUE_RANGE, WORD_FIELDS, WORDS } from './fields';
import type { ChangedField, TestedField, WordField } from './fields';
import { COMPARISONS, NAME_COMPARISONS, OPERATORS, WORD_COMPARISONS } from './rule';
import type { Change, Condition, NumberChange } from './rule';
import { LONGEST_LIST } from './rule-json';
import { Scanner } from './scanner';

const WORD = /[\p{L}_]+/uy;
const COMPARISON = /[<>=!~≤≥≠]+/y;
const OPERATOR = /[-+*/~]?=+|[-+*/~]/y;
const NUMBER = /[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?/iy;
const CLOCK = /[-+]?\d+(?::\d+)+(?:\.\d+)?/y;
const UNIT = /(?!(?:and|or|to)\b)(?:[%°×]|\p{L}+)/iuy;
const NAME = /"[^"]*"|'[^']*'|[^\s"']+/y;
const PLAIN_NAME = /[^\s"',;]+/y;
const END = /end\s/iy;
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

function readName(line: Scanner): string {
  const name = line.take(NAME, true);
  if (name === undefined) throw line.expected('a name, in quotes if it has spaces,');
  return /^["'“‘]/.test(name) ? name.slice(1, -1) : name;
}

function readWord(line: Scanner, field: WordField): string {
  return field === 'room' ? (line.take(PLAIN_NAME, true) ?? readName(line)) : line.choose(WORD, WORDS[field]);
}

/** `end azimuth` is the field `end_azimuth`. */
function readFieldName<Name extends string>(line: Scanner, names: readonly Name[]): Name {
  return line.take(END) ? (`end_${line.choose(WORD, PLACE_FIELDS)}` as Name) : line.choose(WORD, names, SPELLINGS);
}

function readCondition(line: Scanner): Condition {
  const field = readFieldName(line, [...TESTED_FIELDS, ...WORD_FIELDS, 'sound']);
  if (field === 'sound')
    return { field, is: line.choose(COMPARISON, NAME_COMPARISONS, SPELLINGS), value: readName(line) };
  if (isWordField(field))
    return { field, is: line.choose(COMPARISON, WORD_COMPARISONS, SPELLINGS), value: readWord(line, field) };
  const is = line.choose(COMPARISON, COMPARISONS, SPELLINGS);
  return { field, is, ...readAmount(line, field, is) };
}

/** What follows the word `point`: `2 azimuth += 10`, `2 = new` or `2 = none`. */
function readPointChange(line: Scanner): Change {
  const place = line.place;
  const point = checkedNumber(line, readNumber(line), POINT_NUMBERS, place);
  const change: Change = line.take(/=/y)
    ? { field: 'point', point, op: '=', value: line.choose(WORD, WORDS.point) }
    : { ...readNumberChange(line, line.choose(WORD, POINT_FIELDS)), point };
  const fault = pointFault(change);
  if (fault) throw line.fault(fault, place);
  return change;
}

function readChange(line: Scanner): Change {
  const start = line.place;
  if (line.take(/(?:sound|file)\b/iy)) throw line.fault('to change the sound, use --replace SOUND.', start);
  const field = readFieldName(line, [...CHANGED_FIELDS, ...WORD_FIELDS, 'point']);
  if (field === 'point') return readPointChange(line);
  return isWordField(field)
    ? { field, op: line.choose(OPERATOR, ['=']), value: readWord(line, field) }
    : readNumberChange(line, field);
}

function readNumberChange(line: Scanner, field: ChangedField): NumberChange {
  const op = line.choose(OPERATOR, OPERATORS);
  const place = line.place;
  let change: NumberChange = { field, op, ...readAmount(line, field, op) };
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
