import { quoted } from '../../../base/text/wording';
import { listed } from '../../channel-words';
import type { Speaker } from '../../layout';
import { valuesIn } from './columns';
import { meaningOf, unitOf } from './headings';
import type { TableSurvey } from './survey';

const MOST_LISTED = 8;

function lineList(lines: readonly number[]): string {
  const more = lines.length > MOST_LISTED ? ' and others' : '';
  return `line${lines.length > 1 ? 's' : ''} ${lines.slice(0, MOST_LISTED).join(', ')}${more}`;
}

/** What a table held that was left out, or taken in a way that its author may not have meant. */
export function tableWarnings(
  { grid, reading, sources }: TableSurvey,
  speakers: Speaker[],
  unplaced: number[],
  withGaps: number[],
): string[] {
  const warnings: string[] = [];
  if (grid.rows.length === 1 && sources.columns === 'assumed') {
    warnings.push('This is read as one loudspeaker. If it lists several, give each a line of its own.');
  }
  if (unplaced.length > 0) warnings.push(`Left out for want of a position: ${lineList(unplaced)}.`);
  if (withGaps.length > 0) {
    warnings.push(`An empty elevation or height is taken as 0, and an empty distance as 1 m: ${lineList(withGaps)}.`);
  }
  const unused = reading.columns.flatMap((role, at) => {
    const heading = grid.headings[at] ?? '';
    const unknown =
      role === 'skip' && sources.columns !== 'user' && !meaningOf(heading) && valuesIn(grid, at).length > 0;
    return unknown ? [heading ? quoted(heading) : `column ${at + 1}`] : [];
  });
  if (unused.length > 0) warnings.push(`The numbers in ${unused.slice(0, MOST_LISTED).join(', ')} are not used.`);
  const trimmed = speakers.filter(({ trim }) => trim !== 1);
  if (trimmed.length > 0 && !unitOf(grid.headings[reading.columns.indexOf('trim')] ?? '')) {
    warnings.push(`Check the trim of ${listed(trimmed)}: head its column "trim (dB)" or "trim (linear)".`);
  }
  return warnings;
}
