/** Column headings as people write them: `Time (ms)`, `gain_dB`, `AZIMUTH °`, `distance in cm`. */
import { InputError } from '../input-error';
import { isUnit, unitKey, type Conversion, type Quantity } from './units';
import { likelyMeant, quoted } from './wording';

export interface ColumnName {
  name: string;
  /** Without it the column holds text, and whatever its heading has in brackets is a remark. */
  quantity?: Quantity;
  /** Other names that can only mean this column. */
  aliases?: readonly string[];
  /** Names that may well be meant for this column, but whose values could follow another convention. */
  lookalikes?: readonly string[];
}

export interface FoundColumn<Column> {
  column: Column;
  /** Which cell of a row it is, from 0. */
  index: number;
  convert: Conversion;
}

interface Heading {
  /** What stands before any bracket, as a `unitKey`. */
  words: string;
  bracketed: string;
}

function splitHeading(heading: string): Heading {
  const [, words, bracketed] = /^([^([{]*)(.*)$/s.exec(heading) as RegExpExecArray;
  return { words: unitKey(words), bracketed: unitKey(bracketed) };
}

function withoutIn(unit: string): string {
  return unit.startsWith('in') && unit.length > 2 && isUnit(unit.slice(2)) ? unit.slice(2) : unit;
}

/** The unit that a heading gives, if it has this name. */
function unitAfter(name: string, { words, bracketed }: Heading): string | undefined {
  const key = unitKey(name);
  if (!words.startsWith(key)) return undefined;
  const unit = withoutIn(words.slice(key.length));
  if (!isUnit(unit)) return undefined;
  return unit && bracketed && unit !== bracketed ? unit + bracketed : unit || withoutIn(bracketed);
}

function identify<Column extends ColumnName>(
  heading: string,
  columns: readonly Column[],
): { column: Column; unit: string } | undefined {
  const parts = splitHeading(heading);
  for (const column of columns) {
    for (const name of [column.name, ...(column.aliases ?? [])]) {
      const unit = unitAfter(name, parts);
      if (unit !== undefined) return { column, unit };
    }
  }
  return undefined;
}

/** True of a row under the header that gives its units: `s, -, deg, dB`. */
export function isUnitRow(cells: readonly string[]): boolean {
  const keys = cells.map(unitKey).filter(Boolean);
  return !cells.some((cell) => /^[\d.]+$/.test(cell)) && keys.every(isUnit) && cells.some(Boolean);
}

export function withUnits(headings: readonly string[], units: readonly string[]): string[] {
  return headings.map((heading, at) => (unitKey(units[at] ?? '') ? `${heading} (${units[at]})` : heading));
}

/** How many different columns these cells name: the measure of a header row. */
export function countHeadings(cells: readonly string[], columns: readonly ColumnName[]): number {
  return new Set(cells.flatMap((cell) => identify(cell, columns)?.column ?? [])).size;
}

function resembled(heading: string, absent: readonly ColumnName[]): string | undefined {
  const parts = splitHeading(heading);
  const names = absent.map(({ name }) => name);
  const firstWord = unitKey(heading.split(/[^\p{L}]/u)[0]);
  return (
    likelyMeant(parts.words, names) ??
    absent.find(({ lookalikes }) => lookalikes?.some((name) => unitAfter(name, parts) !== undefined))?.name ??
    absent.find(({ name, quantity }) => quantity && likelyMeant(firstWord, [name]))?.name
  );
}

/**
 * Finds the known columns in a header row. Others are ignored, unless they look meant for one that is absent, which
 * would otherwise take its default without a word.
 */
export function findColumns<Column extends ColumnName>(
  headings: readonly string[],
  columns: readonly Column[],
): FoundColumn<Column>[] {
  const found: FoundColumn<Column>[] = [];
  const foreign: string[] = [];
  headings.forEach((heading, index) => {
    if (heading.startsWith('#')) return;
    const match = identify(heading, columns);
    if (!match) return void foreign.push(heading);
    const { column, unit } = match;
    const twin = found.find((other) => other.column === column);
    if (twin) {
      throw new InputError(`columns ${twin.index + 1} and ${index + 1} both give ${column.name}. Remove one of them.`);
    }
    const convert = column.quantity ? column.quantity.units.get(unit) : Number;
    if (!convert) {
      throw new InputError(`the unit of column ${quoted(heading)} is not known. Use ${column.quantity?.usual}.`);
    }
    found.push({ column, index, convert });
  });

  const absent = columns.filter((column) => !found.some((other) => other.column === column));
  for (const heading of foreign) {
    const meant = resembled(heading, absent);
    if (meant) {
      throw new InputError(
        `there is no column ${quoted(heading)}. Did you mean "${meant}"? Rename it, or put # before it to have it ignored.`,
      );
    }
  }
  return found;
}
