/** Tables of text as spreadsheets, scripts and people save them. Long ones are read block by block. */
import Papa from 'papaparse';
import { InputError } from '../input-error';
import { isUnitRow, withUnits } from './headings';

/** Text in blocks that may end anywhere. It is gone through more than once. */
export type TextBlocks = Iterable<string> & object;

/** A space stands for any run of spaces and tabs. */
const SEPARATORS = [',', ';', '\t', '|', ' '];
const HEADER_WITHIN_LINES = 200;
const SHORTEST_ROW = 3;
const LONGEST_HEADER = 10_000;
const LONGEST_LINE = 8_000_000;
const LONGEST_QUOTATION = 1_000_000;
const COMMENT = /^(?:#(?!N\/A|[A-Z/0]+[!?]|#+$)|\/\/(?:\s|$)|```)/;

export interface TableHeader {
  /** From 1. Of the row of units, where there is one. */
  line: number;
  separator: string;
  headings: string[];
}

/** The same text in blocks of whole lines, each ended by a line feed. */
function* wholeLines(text: TextBlocks): Generator<string> {
  const withLineFeeds = (lines: string): string => (lines.includes('\r') ? lines.replace(/\r\n?/g, '\n') : lines);
  let rest = '';
  for (const block of text) {
    // A carriage return at the very end may be the first half of a pair.
    const end = block.lastIndexOf('\n') + 1 || block.slice(0, -1).lastIndexOf('\r') + 1;
    if (end > 0) yield withLineFeeds(rest + block.slice(0, end));
    rest = end > 0 ? block.slice(end) : rest + block;
    if (rest.length > LONGEST_LINE) throw new InputError('a line runs on for megabytes. Check that this is a table.');
  }
  // Some old programs end a file with Ctrl-Z.
  if (rest) yield withLineFeeds(`${rest.endsWith('\x1a') ? rest.slice(0, -1) : rest}\n`);
}

/** Whether more lines than `most` are long enough to be a row, which is found far faster than by reading them. */
export function hasMoreFilledLines(text: TextBlocks, most: number): boolean {
  let letters = 0;
  for (const block of text) letters += block.length;
  if (letters <= SHORTEST_ROW * most) return false;
  let count = 0;
  for (const block of wholeLines(text)) {
    for (let start = 0, end; (end = block.indexOf('\n', start)) >= 0; start = end + 1) {
      if (end - start >= SHORTEST_ROW && block[start] !== '#') count++;
    }
  }
  return count > most;
}

/** The parser takes a quote for a quote only straight after the separator, and knows nothing of aligned columns. */
function closeUp(lines: string, separator: string): string {
  if (separator === ' ') return lines.replace(/("[^"\n]*")|[ \t]+/g, (_, quotation?: string) => quotation ?? ' ');
  if (!lines.includes(' "')) return lines;
  return lines.replace(new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

function tidy(cells: string[], separator: string): string[] {
  const trimmed = cells.map((cell) => cell.trim());
  return separator === ' ' ? trimmed.filter((cell) => cell !== '') : trimmed;
}

function cellsOf(line: string, separator: string): string[] {
  const [cells = []] = Papa.parse<string[]>(closeUp(line, separator), { delimiter: separator }).data;
  return tidy(cells, separator);
}

function firstLines(text: TextBlocks): string[] {
  const lines: string[] = [];
  for (const block of wholeLines(text)) {
    if (lines.push(...block.slice(0, -1).split('\n', HEADER_WITHIN_LINES)) >= HEADER_WITHIN_LINES) break;
  }
  return lines.slice(0, HEADER_WITHIN_LINES);
}

/**
 * Finds the header among the titles and comments at the top, and with it the separator: the line and the way of
 * splitting it that `score` rates highest. Script libraries write the header as a comment, so those count too.
 */
export function findHeader(text: TextBlocks, score: (cells: string[]) => number): TableHeader | undefined {
  const lines = firstLines(text);
  const declared = /^"?sep=([^\w\s"\\\]^]|\t)/i.exec(lines[0] ?? '')?.[1];
  let best: TableHeader | undefined;
  let bestScore = 0;
  lines.forEach((line, index) => {
    if (line.length > LONGEST_HEADER || !/\p{L}/u.test(line) || /^-?\d/.test(line)) return;
    for (const separator of declared ? [declared] : SEPARATORS) {
      if (!line.includes(separator) && separator !== (declared ?? SEPARATORS[0])) continue;
      const bare = line.replace(/^\s*(?:#|\/\/) *(?=[\p{L}"])/u, '');
      const headings = cellsOf(bare, separator);
      // A title or a comment can name columns without being the header, so a plain line with two names beats it.
      const count = score(headings);
      const rating = separator === ' ' || bare !== line ? (2 * count) / (count + 1) - (count < 2 ? 0.5 : 0) : count;
      if (rating > bestScore) [best, bestScore] = [{ line: index + 1, separator, headings }, rating];
    }
  });
  if (!best) return undefined;
  const below = cellsOf(lines[best.line] ?? '', best.separator);
  return isUnitRow(below) ? { ...best, line: best.line + 1, headings: withUnits(best.headings, below) } : best;
}

/** True if a row that begins with this cell is a comment. A spreadsheet's `#N/A` or `#REF!` is not. */
export function opensComment(cell: string): boolean {
  return COMMENT.test(cell);
}

function countLineFeeds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function quoteFault(line: number): InputError {
  return new InputError(`line ${line}: a quote is not closed. Close it; inside quotes, write a quote twice ("").`);
}

/** Visits the rows below a line, with their cells trimmed, leaving out empty rows and lines that begin with `# `. */
export function readRows(
  text: TextBlocks,
  { line: above, separator }: Pick<TableHeader, 'line' | 'separator'>,
  visit: (cells: string[], line: number) => void,
): void {
  let line = 1;
  /** The start of a row whose quoted cell goes on in the next block. */
  let open = '';
  /** Whether a cell of this block may have space around it. */
  let spaced = true;
  function visitRow(row: string[]): void {
    const cells = spaced ? tidy(row, separator) : row;
    if (cells[0] || cells.some((cell) => cell !== '')) visit(cells, line);
  }
  for (const block of wholeLines(text)) {
    let start = 0;
    for (; line <= above && start < block.length; line++) start = block.indexOf('\n', start) + 1;
    // The parser would drop a byte-order mark and lose count, and an empty first line keeps it from looking.
    const lines = closeUp(`\n${open}${block.slice(start)}`, separator);
    let cursor = 0;
    line--;
    open = '';
    spaced = separator === ' ' || /[^\S\n]|"/.test(lines);
    if (!lines.includes('"')) {
      // Most lists have no quotes, and splitting them takes a third of the parser's time.
      for (let end; (end = lines.indexOf('\n', cursor)) >= 0; cursor = end + 1, line++) {
        if (!lines.startsWith('# ', cursor)) visitRow(lines.slice(cursor, end).split(separator));
      }
      continue;
    }
    Papa.parse<string[]>(lines, {
      delimiter: separator,
      newline: '\n',
      comments: '# ',
      fastMode: false,
      step({ data, errors, meta }) {
        for (; lines.startsWith('# ', cursor); line++) cursor = lines.indexOf('\n', cursor) + 1;
        if (errors.some(({ code }) => code === 'InvalidQuotes')) throw quoteFault(line);
        if (errors.length > 0) return void (open = lines.slice(cursor));
        visitRow(data);
        line += countLineFeeds(lines, cursor, meta.cursor);
        cursor = meta.cursor;
      },
    });
    if (open.length > LONGEST_QUOTATION) break;
  }
  if (open) throw quoteFault(line);
}

export function csvCell(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
