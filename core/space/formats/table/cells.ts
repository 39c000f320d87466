/** The ways of cutting a line of a table into cells. */
import Papa from 'papaparse';
import { TableNumbers } from '../../../base/text/numbers';
import { ANGLE, DISTANCE, LEVEL, unchanged, type Quantity } from '../../../base/text/units';
import { headerScore, meaningOf } from './headings';

/** The strictest first. */
export const SEPARATORS = ['\t', ';', '|', ',', 'aligned', 'spaces', 'mixed'] as const;
export type Separator = (typeof SEPARATORS)[number];

/** What a cell is, where no one mark parts them. Brackets around a single number may be an accountant's minus. */
const LOOSE_CELLS: Partial<Record<Separator, RegExp>> = {
  aligned: /\S+(?: \S+)*/g,
  spaces: /"[^"]*"|[([][\p{L}°][^()[\]]*[)\]]|\S+/gu,
  mixed: /"[^"]*"|\([\d.]+\)|[^\s,;|()[\]:]+/g,
};

/** In a loose table an empty cell leaves no trace. */
export function isLoose(separator: Separator): boolean {
  return separator in LOOSE_CELLS;
}

const ANY_QUANTITY: Quantity = { usual: '', units: new Map([...ANGLE.units, ...DISTANCE.units, ...LEVEL.units]) };
const anyNumbers = new TableNumbers(';', () => '');

/** An azimuth that names its side, as a channel sheet's does: `22.5° left`. The sign makes right positive. */
export function bearingIn(cell: string): { angle: string; sign: number } | undefined {
  const [, angle, side] = /^(\d[\d.,]{0,20} ?(?:[°˚]|deg\p{L}*)?)\s*(left|right|front|back)$/iu.exec(cell) ?? [];
  return angle ? { angle: angle.trim(), sign: side.toLowerCase() === 'left' ? -1 : 1 } : undefined;
}

/** The value of a cell in any unit, or NaN. It serves for telling what a row or a column is. */
export function roughValue(cell: string | undefined): number {
  if (!cell) return NaN;
  const { angle = cell, sign = 1 } = bearingIn(cell) ?? {};
  return sign * anyNumbers.read(angle, ANY_QUANTITY, unchanged);
}

export function isNumber(cell: string | undefined): boolean {
  return !Number.isNaN(roughValue(cell));
}

export const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');
export const countNumbers = (cells: readonly string[]): number => cells.filter(isNumber).length;

/** A unit belongs to what stands before it: `2.5 m`, `x (m)`. */
function withUnitsJoined(words: readonly string[]): string[] {
  const cells: string[] = [];
  for (const word of words) {
    const unit = /^[([][\p{L}°]|^(?:°|[cm]?m|ft|deg|rad|dB)$/u.test(word);
    // After a bare number, "Left" is more likely a label, and so is a capital after an angle.
    const side = /^[a-z]+$/.test(word) && cells.at(-1)?.endsWith('°') && bearingIn(`${cells.at(-1)} ${word}`);
    if ((unit || side) && cells.length > 0) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

export function cellsOf(text: string, separator: Separator): string[] {
  const loose = LOOSE_CELLS[separator];
  if (loose) return withUnitsJoined(text.match(loose) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim());
  const closed = text.replace(new RegExp(`(^|[${separator}]) +"`, 'g'), '$1"');
  return Papa.parse<string[]>(closed, { delimiter: separator }).data[0].map((cell) => cell.trim());
}

/** Several numbers run together. */
function isJumble(cell: string): boolean {
  return /\d[\s,;|:)\]°]+[(+\-−]?\d|\d[,;]$/.test(cell) && !/\p{L}{2}/u.test(cell) && !isNumber(cell);
}

function likenessToRow(cells: readonly string[]): number {
  const numbers = countNumbers(cells);
  // "1 180" is no more than a number until something cuts it.
  if (numbers === 0 || (cells.length === 1 && /\s\d/.test(cells[0]))) return 0;
  return cells.some(isJumble) || numbers === 1 ? 0.3 : 1;
}

/** True if this mark cuts a header, and every line with a digit below it, into the same number of cells. */
function rulesColumns(texts: readonly string[], way: Separator): boolean {
  const lines = texts.map((text) => cellsOf(text, way));
  const header = lines.findIndex((cells) => countNumbers(cells) === 0 && headerScore(cells) > 1);
  const rows = lines.filter((_, at) => at > header && /\d/.test(texts[at]));
  return header >= 0 && rows.length > 0 && rows.every((cells) => cells.length === lines[header].length);
}

/** A looser separator has to do clearly better: a slip in one row, or a title with a number in it, is no reason. */
export function bestSeparator(texts: readonly string[]): Separator {
  // Under a lone heading, a comma is a decimal mark.
  if (
    /^\p{L}+(?: *[([].*)?$/u.test(texts[0] ?? '') &&
    meaningOf(texts[0]) === 'azimuth' &&
    texts.slice(1).every(isNumber)
  )
    return ';';
  // Otherwise "Box 1" would be worth more as two cells than as one.
  const ruling = SEPARATORS.find((way) => !isLoose(way) && rulesColumns(texts, way));
  if (ruling) return ruling;
  const scores = SEPARATORS.map((way) => texts.reduce((sum, text) => sum + likenessToRow(cellsOf(text, way)), 0));
  const best = Math.max(...scores);
  return SEPARATORS[scores.findIndex((score) => score >= 0.75 * best)];
}
