/** Finds a table's header among the titles and comments above its rows. */
import { InputError } from '../../../base/input-error';
import { cellsOf, countNumbers, filled, isLoose, SEPARATORS, type Separator } from './cells';
import { headerScore, meaningOf } from './headings';
import type { Line } from './lines';

export interface Header {
  /** Its place among the lines. */
  at: number;
  headings: string[];
}

/** A sentence can name columns too, but has other words besides, and seldom one for each cell of a row. */
function fitsRow(headings: readonly string[], row: readonly string[]): boolean {
  const names = filled(headings);
  const foreign = names.filter((name) => !meaningOf(name)).length;
  return (
    foreign <= Math.max(1, names.length / 3) && names.length <= row.length + 1 && names.length >= countNumbers(row) - 1
  );
}

function refuseEventList({ text }: Line): void {
  const lists = SEPARATORS.map((way) => cellsOf(text.toLowerCase(), way));
  if (lists.some((cells) => cells.includes('file') && cells.some((cell) => /^time\b/.test(cell)))) {
    throw new InputError('this looks like an event list. A layout has a row for each loudspeaker.');
  }
}

/** The line that names the most columns, however it is cut. A comment counts only if it stands straight above a row. */
export function findHeader(lines: readonly Line[], separator: Separator): Header | undefined {
  const rows = lines.map(({ text, commented }) => {
    const cells = commented ? [] : cellsOf(text, separator);
    return countNumbers(cells) >= Math.max(1, Math.min(2, filled(cells).length)) ? cells : undefined;
  });
  let best: Header | undefined;
  let bestScore = 0;
  for (const [at, line] of lines.entries()) {
    if (rows[at] && best) break;
    if (!line.commented && !rows[at]) refuseEventList(line);
    if (rows[at] || (line.commented && (!rows[at + 1] || rows.slice(0, at).some(Boolean)))) continue;
    const row = rows.slice(at).find(Boolean);
    for (const way of [...SEPARATORS, separator]) {
      const headings = cellsOf(line.text, way);
      const plain = way === separator && !line.commented && !isLoose(way) && filled(headings).length > 1;
      const fits = countNumbers(headings) === 0 && (plain || (row !== undefined && fitsRow(headings, row)));
      const score = fits ? headerScore(headings) : 0;
      // One word below some rows is a title, and must not be the end of them.
      const enough = rows.slice(0, at).some(Boolean) ? 2 : 1;
      if (score >= Math.max(bestScore, enough)) [best, bestScore] = [{ at, headings }, score];
    }
  }
  return best;
}
