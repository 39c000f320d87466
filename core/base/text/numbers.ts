/** Numbers in tables, as people and spreadsheets write them. */
import { InputError } from '../input-error';
import { unitKey, type Conversion, type Quantity } from './units';
import { quoted } from './wording';

/** The shortest text that reads back as the very same number. */
export function exactNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

type Mark = '.' | ',';

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NUMBER_AND_UNIT = /^([+-]?)\s*(inf(?:inity)?|∞|[\d.,](?:[\d.,'’\s]*\d)?(?:e[+-]?\d+)?)\s*([\p{L}°˚%×]*)$/iu;
const GROUPED = /^[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/;
/** `1,250` is one and a quarter in Paris, and a thousand times that in London. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST_NUMBER = 400;

/** Typographers' minus signs, and the full-width digits of East Asian keyboards. */
export function inAscii(cell: string): string {
  return cell.replace(/[−–‒‐‑]/g, '-').replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

/** A number that a program wrote, perhaps with the decimal comma of its user's country. */
export function numberFrom(text: string | undefined): number {
  const plain = inAscii(text?.trim() ?? '').replace(',', '.');
  if (plain.length <= LONGEST_NUMBER && PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain)))
    return Number(plain);
  throw new InputError(`expected a number but found ${text ? quoted(text) : 'nothing'}.`);
}

/** Reads the numbers of one table. Whether a mark is decimal can depend on the others, so call `finish` at the end. */
export class TableNumbers {
  private readonly decimal = { '.': false, ',': false };
  private readonly doubts: Partial<Record<Mark, string>> = {};

  /** `place` names the cell that is being read. */
  constructor(
    private readonly separator: string,
    private readonly place: () => string,
  ) {}

  /** The value of a trimmed cell, or NaN. A unit in the cell overrides `convert`, which is the column's. */
  read(cell: string, quantity: Quantity, convert: Conversion): number {
    if (PLAIN_NUMBER.test(cell)) {
      if (cell.includes('.')) this.note('.', cell);
      return convert(Number(cell));
    }
    const parts = cell.length <= LONGEST_NUMBER && NUMBER_AND_UNIT.exec(inAscii(cell));
    if (!parts) return NaN;
    const [, sign, digits, unit] = parts;
    const conversion = unit ? quantity.units.get(unitKey(unit)) : convert;
    return conversion ? conversion((sign === '-' ? -1 : 1) * this.magnitude(digits)) : NaN;
  }

  /** Throws if a mark that was read as decimal may have stood between thousands. */
  finish(): void {
    const { decimal, doubts } = this;
    const commaIsDecimal = !decimal['.'] && (decimal[','] || this.separator === ';');
    const doubt = (!commaIsDecimal && doubts[',']) || ((decimal[','] || doubts[',']) && doubts['.']);
    if (doubt) throw new InputError(doubt);
  }

  private magnitude(digits: string): number {
    if (/^[i∞]/i.test(digits)) return Infinity;
    const grouped = !EITHER_WAY.test(digits) && GROUPED.exec(digits);
    if (grouped) {
      if (grouped[2]) this.decimal[grouped[2] as Mark] = true;
      return Number(digits.replaceAll(grouped[1], '').replace(',', '.'));
    }
    const plain = digits.replace(',', '.');
    if (!PLAIN_NUMBER.test(plain)) return NaN;
    if (plain.includes('.')) this.note(plain === digits ? '.' : ',', digits);
    return Number(plain);
  }

  private note(mark: Mark, number: string): void {
    if (number[number.length - 4] !== mark || !EITHER_WAY.test(number)) this.decimal[mark] = true;
    else
      this.doubts[mark] ??=
        `${this.place()}: ${quoted(number)} can be read two ways. Write ${number.replace(mark, '')} or ${number}0.`;
  }
}
