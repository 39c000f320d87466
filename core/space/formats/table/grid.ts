/** Sorts the lines of a table of loudspeakers into header, rows and prose. */
import { InputError } from '../../../base/input-error';
import { isUnitRow, withUnits } from '../../../base/text/headings';
import { namesSubwoofer } from '../labels';
import { bestSeparator, cellsOf, countNumbers, filled, isLoose, isNumber, type Separator } from './cells';
import { findHeader } from './header';
import { headerScore, meaningOf, namesPlace } from './headings';
import { linesOf } from './lines';

export interface Row {
  line: number;
  cells: string[];
  remark: string;
  /** Stands under a title such as "Subwoofers". */
  underSubs: boolean;
}

export interface Grid {
  separator: Separator;
  /** Empty if there is no header. */
  headings: string[];
  rows: Row[];
  /** The titles and comments. */
  prose: string[];
  /** The lines that are as wide as a row, but have no numbers. */
  passedOver: number[];
}

const HEADER_WITHIN_LINES = 200;

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Where spaces part the cells, the words of a name belong together. */
function withNamesJoined(cells: readonly string[], width: number): string[] {
  const joined = [...cells];
  for (let at = joined.length - 1; at > 0 && joined.length > width; at--) {
    if (!isNumber(joined[at - 1]) && (!isNumber(joined[at]) || at === joined.length - 1))
      joined.splice(at - 1, 2, `${joined[at - 1]} ${joined[at]}`);
  }
  return joined;
}

/** Takes out what only lines the columns up: the spaces within a name, and spare tabs. */
function squared(grid: Grid, usualNumbers: number): Grid {
  const { separator, headings, rows } = grid;
  const recut = (cut: (cells: string[]) => string[]): Row[] => rows.map((row) => ({ ...row, cells: cut(row.cells) }));
  if (isLoose(separator))
    return { ...grid, rows: recut((cells) => withNamesJoined(cells, headings.length || usualNumbers + 1)) };
  const width = filled(headings).length || commonest(rows.map(({ cells }) => filled(cells).length));
  const padded = separator === '\t' && rows.every(({ cells }) => filled(cells).length === width);
  return padded ? { ...grid, headings: filled(headings), rows: recut(filled) } : grid;
}

/** True of a later header that puts a coordinate where the first has something else. */
function rearranges(cells: readonly string[], headings: readonly string[]): boolean {
  const moved = (cell: string, at: number): boolean =>
    namesPlace(cell) && meaningOf(cell) !== meaningOf(headings[at] ?? '');
  return headings.length > 0 && headerScore(cells) > 1 && cells.some(moved);
}

export function findGrid(texts: readonly string[]): Grid {
  const lines = linesOf(texts);
  const top = lines.slice(0, HEADER_WITHIN_LINES);
  const separator = bestSeparator(top.flatMap(({ commented, text }) => (commented ? [] : text)));
  const header = findHeader(top, separator);
  const body = lines
    .slice(header ? header.at + 1 : 0)
    .filter(({ commented }) => !commented)
    .map((line) => ({ line, cells: cellsOf(line.text, separator) }));
  const units = body.length > 0 && isUnitRow(body[0].cells) ? body[0].cells : [];
  const headings = withUnits(header?.headings ?? [], units);

  const usual = commonest(body.map(({ cells }) => countNumbers(cells)).filter(Boolean));
  const [rows, passedOver]: [Row[], number[]] = [[], []];
  let underSubs = false;
  let otherHeader: number | undefined;
  for (const { line, cells } of body) {
    const [numbers, words] = [countNumbers(cells), filled(cells)];
    const begun = header !== undefined || rows.length > 0;
    // "Ring 2" is a title. So is "Measured, 2024" above a table that has no header to say where it begins.
    const sparse = numbers < Math.min(usual - 1, 2) || (numbers === 1 && !header && isLoose(separator));
    const title = !isNumber(words[0]) && sparse && (isLoose(separator) || !begun);
    if (numbers > 0 && !title) {
      if (otherHeader !== undefined) {
        throw new InputError(
          `line ${otherHeader}: the columns change here. Put all the loudspeakers under one header.`,
        );
      }
      rows.push({ line: line.number, cells, remark: line.remark, underSubs });
    } else if (!isLoose(separator) && rearranges(cells, headings)) {
      otherHeader = line.number;
    } else if (begun && !isLoose(separator) && words.length > 2 && cells !== units && headerScore(cells) === 0) {
      passedOver.push(line.number);
    } else if (headerScore(cells) === 0) {
      underSubs = rows.length > 0 && words.length <= 2 && namesSubwoofer(words[0] ?? '');
    }
  }
  const taken = new Set([...rows.map(({ line }) => line), header && lines[header.at].number]);
  const prose = lines.filter(({ number }) => !taken.has(number)).map(({ text }) => text);
  return squared({ separator, headings, rows, prose, passedOver }, usual);
}
