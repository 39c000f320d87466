/** Turns the rows of a surveyed table into loudspeakers. */
import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/text/wording';
import { toVector, type Position, type Vector } from '../../coordinates';
import type { Speaker } from '../../layout';
import { NOWHERE, placed, polar, refuseTooMany, type Found } from '../found';
import { namesSubwoofer } from '../labels';
import { fromAxes, type ColumnRole } from '../reading';
import { bearingIn, countNumbers, filled, isLoose, isNumber } from './cells';
import { commonest, type Row } from './grid';
import { headerScore, namesPlace, namesProportion } from './headings';
import { RowCells } from './row-cells';
import { ANGLE_ROLES, type TableSurvey } from './survey';
import { tableWarnings } from './warnings';

const PLACING_ROLES: readonly ColumnRole[] = [...ANGLE_ROLES, 'x', 'y'];

function positionOf(cells: RowCells, { reading }: TableSurvey): Position | Vector {
  const height = (): number => cells.number(cells.has('z') ? 'z' : 'height', 0);
  if (!cells.has('azimuth')) return fromAxes([cells.number('x'), cells.number('y'), height()], reading.axes);
  const tilt = cells.has('colatitude') ? 'colatitude' : 'elevation';
  const elevation = tilt === 'colatitude' ? 90 - cells.number(tilt) : cells.number(tilt, 0);
  // A right angle in radians, cut to a few places, can be a little more than one.
  if (Math.abs(elevation) > 90.1) cells.refuse(tilt, cells.has('colatitude') ? '0° to 180°' : '-90° to 90°');
  const angle = cells.number('azimuth', Math.abs(elevation) === 90 ? 0 : undefined);
  if (Math.abs(angle) > 720) cells.refuse('azimuth', '-360° to 360°');
  const azimuth = reading.azimuth === 'left' && !bearingIn(cells.text('azimuth')) ? -angle : angle;
  if (cells.has(tilt) || !cells.has('distance') || !(cells.has('z') || cells.has('height')))
    return polar(azimuth, elevation, cells.number('distance', 1));
  const [x, y] = toVector({ azimuth, elevation: 0 }, cells.number('distance'));
  return [x, y, height()];
}

function marksOf(cells: RowCells): Pick<Speaker, 'label' | 'sub' | 'direct' | 'imaginary' | 'muted' | 'trim'> {
  const { row } = cells;
  const label = (cells.text('label') || row.remark).replace(/^'(?=['=+\-@])/, '');
  const kind = cells.text('kind');
  const bare = row.cells.some((cell) => !cell.includes(' ') && namesSubwoofer(cell));
  // As a channel sheet's notes begin.
  const noted = (what: string): boolean => row.cells.some((cell) => cell.split(',')[0] === what);
  const saysSub = row.underSubs || bare || noted('subwoofer') || [kind, label].some(namesSubwoofer);
  const sub = cells.has('sub') ? cells.flag('sub') : saysSub;
  const direct =
    /direct/i.test(cells.text('sub')) ||
    (!sub && (/direct/i.test(kind) || noted('direct out') || cells.flag('direct')));
  return {
    label,
    sub: sub || direct,
    direct,
    imaginary: cells.flag('imaginary') || /imag|dummy|virtual/i.test(kind) || cells.text('channel') === '-1',
    muted: cells.flag('muted'),
    trim: cells.number('trim', 1),
  };
}

/** A number too many may be a decimal comma, which has pushed the rest of its row along. */
function refuseRagged({ grid, sources }: TableSurvey): void {
  const { headings, rows, separator } = grid;
  const upToLastNumber = ({ cells }: Row): number => cells.findLastIndex(isNumber) + 1;
  const usual = commonest(rows.map(upToLastNumber));
  const headed = headings.length > 0 && sources.columns !== 'user';
  const widest = headed ? headings.length : commonest(rows.map(({ cells }) => cells.length));
  const isShort = ({ cells }: Row): boolean =>
    isLoose(separator) && cells.length < usual && !cells.some(namesSubwoofer);
  const ragged = rows.find((row) => upToLastNumber(row) > widest || isShort(row));
  if (!ragged) return;
  const remedy = separator === ',' ? ' With decimal commas, part the cells by semicolons.' : '';
  throw new InputError(
    `line ${ragged.line}: its ${ragged.cells.length} cells do not fit the table's columns. Mend it, or put # before it.${remedy}`,
  );
}

/** More than a counter, a channel and three coordinates. */
const MOST_NUMBERS_ALONE = 5;

/** A table with a column for each loudspeaker would otherwise be read as a few in strange places. */
function refuseSideways({ grid: { headings, rows }, sources }: TableSurvey): void {
  if (headings.length > 0 || sources.columns === 'user') return;
  // Loudspeakers may be named A, B, C.
  const names = rows.map(({ cells }) => filled(cells)[0]).filter((name) => !/^[a-w](?!\p{L})/iu.test(name));
  const headedAtTheSide = headerScore(names) > rows.length / 2;
  const allOnOneLine = rows.length === 1 && countNumbers(rows[0].cells) > MOST_NUMBERS_ALONE;
  if (!headedAtTheSide && !allOnOneLine) return;
  throw new InputError(
    `line ${rows[0].line}: the loudspeakers seem to run across the table. Give each a row of its own: in a spreadsheet, paste it transposed.`,
  );
}

/** Only the first of two rings that stand side by side would be read. */
function refuseSideBySide({ grid: { headings }, sources }: TableSurvey): void {
  const repeated = headings.filter((heading, at) => headings.indexOf(heading) < at);
  if (sources.columns === 'user' || headerScore(repeated) === 0) return;
  throw new InputError(
    `more than one column is headed ${quoted(repeated.find(namesPlace) ?? '')}. Put tables that stand side by side one below the other, or name the columns to read.`,
  );
}

function requireColumns(columns: readonly ColumnRole[]): void {
  const twice = columns.find((role, at) => role !== 'skip' && columns.indexOf(role) < at);
  if (twice) throw new InputError(`two columns are given as ${twice}. Skip one of them.`);
  if (columns.includes('azimuth') || (columns.includes('x') && columns.includes('y'))) return;
  throw new InputError('no columns give the positions of loudspeakers. Name one azimuth, or two x and y.');
}

export function readTable(survey: TableSurvey): Found {
  const { grid, reading } = survey;
  if (grid.rows.length === 0) return { format: 'table', speakers: [] };
  refuseTooMany(grid.rows.length);
  refuseSideways(survey);
  refuseSideBySide(survey);
  requireColumns(reading.columns);
  refuseRagged(survey);

  const cells = new RowCells(survey);
  const [speakers, unplaced]: [Speaker[], number[]] = [[], [...grid.passedOver]];
  let counted = 0;
  for (const row of grid.rows) {
    cells.row = row;
    const marks = marksOf(cells);
    if (!marks.imaginary) counted++;
    const nowhere = PLACING_ROLES.every((role) => cells.isBlank(role));
    if (nowhere && !marks.sub) {
      unplaced.push(row.line);
      continue;
    }
    const numbered = cells.has('channel') && !marks.imaginary;
    const channel = numbered ? cells.number('channel') + 1 - reading.firstChannel : counted;
    speakers.push(placed(`line ${row.line}`, channel, nowhere ? NOWHERE : positionOf(cells, survey), marks));
  }
  cells.numbers.finish();
  const warnings = tableWarnings(survey, speakers, unplaced, [...cells.gaps]);
  const hasHeights = cells.has('z') || cells.has('height');
  const unscaled = namesProportion(grid.headings[reading.columns.indexOf('distance')] ?? '');
  return { format: 'table', speakers, hasHeights, warnings, ...(unscaled && { unscaled }) };
}
