/** Decides what each column of a table holds: from its heading, or failing that from its values. */
import { LIMITS } from '../../../base/limits';
import { ANGLE, DISTANCE } from '../../../base/text/units';
import { RADIANS_PER_DEGREE } from '../../coordinates';
import type { ColumnRole } from '../reading';
import { roughValue } from './cells';
import type { Grid } from './grid';
import { meaningOf, unitOf, type Meaning } from './headings';

/** A full turn, rounded up. */
export const LARGEST_RADIANS = 6.3;

export function tableWidth({ headings, rows }: Grid): number {
  const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell !== '') + 1;
  return Math.max(filledWidth(headings), ...rows.map(({ cells }) => filledWidth(cells)));
}

export function valuesIn({ rows }: Grid, column: number): number[] {
  return rows.map(({ cells }) => roughValue(cells[column])).filter(Number.isFinite);
}

export const largest = (values: readonly number[]): number => Math.max(0, ...values.map(Math.abs));
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

function isNumeric(grid: Grid, column: number): boolean {
  return valuesIn(grid, column).length > grid.rows.length / 2;
}

/** Whole numbers, nearly all different and close together. -1 marks a dummy. */
function counts(values: readonly number[], mayHaveDummies: boolean): boolean {
  if (!values.every((value) => Number.isInteger(value) && value >= (mayHaveDummies ? -1 : 0))) return false;
  const real = values.filter((value) => value >= 0);
  const distinct = [...new Set(real)].sort((a, b) => a - b);
  const steps = distinct.slice(1).map((value, at) => value - distinct[at]);
  const close = mayHaveDummies || (median(steps) <= 4 && distinct[0] <= LIMITS.channels) || steps.includes(1);
  return close && distinct.length >= 0.6 * real.length;
}

/** No hall is as many metres wide as its azimuths span degrees, and no distance is negative. */
function looksPolar([first, second = [], third = []]: number[][]): boolean {
  return largest(first) >= 20 && largest(first) <= 360 && largest(second) <= 90 && third.every((value) => value > 0);
}

function guessedRoles(grid: Grid): ColumnRole[] {
  const roles = new Array<ColumnRole>(tableWidth(grid)).fill('skip');
  const numeric = [...roles.keys()].filter((column) => isNumeric(grid, column));
  const label = roles.findIndex((_, at) => !numeric.includes(at) && grid.rows.some(({ cells }) => cells[at]));
  if (label >= 0) roles[label] = 'label';
  const leadCounts = (): boolean => counts(valuesIn(grid, numeric[0]), numeric.length > 3);
  if (numeric.length > 1 && leadCounts()) {
    let channel = numeric.shift() as number;
    if (numeric.length > 3 && counts(valuesIn(grid, numeric[0]), false)) channel = numeric.shift() as number;
    roles[channel] = 'channel';
  }
  const values = numeric.slice(0, 3).map((column) => valuesIn(grid, column));
  const polar = values.length < 2 || looksPolar(values);
  const names: ColumnRole[] = polar ? ['azimuth', 'elevation', 'distance'] : ['x', 'y', 'z'];
  numeric.slice(0, 3).forEach((column, at) => (roles[column] = names[at]));
  return roles;
}

/** Theta and phi change places from one textbook to the next: the one with the wider range goes round. */
function settleAngles(grid: Grid, meanings: Meaning[]): void {
  const range = (column: number): number => Math.max(...valuesIn(grid, column)) - Math.min(...valuesIn(grid, column));
  const angles = [...meanings.keys()].filter((at) => meanings[at] === 'angle').sort((a, b) => range(b) - range(a));
  for (const column of angles) {
    const perUnit = largest(angles.flatMap((at) => valuesIn(grid, at))) < LARGEST_RADIANS ? 1 / RADIANS_PER_DEGREE : 1;
    const degrees = valuesIn(grid, column).map((value) => value * perUnit);
    const fromTop = degrees.some((value) => value > 90.1) || median(degrees) > 60;
    if (!meanings.includes('azimuth')) meanings[column] = 'azimuth';
    else meanings[column] = meanings.includes('elevation') ? 'skip' : fromTop ? 'colatitude' : 'elevation';
  }
}

function headedRoles(grid: Grid): { roles: ColumnRole[]; guessed: boolean } {
  const meanings = Array.from({ length: tableWidth(grid) }, (_, at): Meaning => {
    const heading = grid.headings[at] ?? '';
    const [meaning = 'skip', unit = '?'] = [meaningOf(heading), unitOf(heading)];
    if (meaning === 'elevation' && DISTANCE.units.has(unit)) return 'height';
    return meaning === 'height' && ANGLE.units.has(unit) ? 'elevation' : meaning;
  });
  const guessed = meanings.includes('angle');
  settleAngles(grid, meanings);
  for (const [at, meaning] of meanings.entries()) {
    if (meaning !== 'index') continue;
    if (isNumeric(grid, at)) meanings[at] = meanings.includes('channel') ? 'skip' : 'channel';
    else meanings[at] = meanings.includes('label') ? 'skip' : 'label';
  }
  const roles = meanings.map((role, at) => (meanings.indexOf(role) < at ? 'skip' : role)) as ColumnRole[];
  return { roles: withOnePosition(roles), guessed };
}

/** Of a table that gives both angles and coordinates, the fuller set is used. */
function withOnePosition(roles: ColumnRole[]): ColumnRole[] {
  const has = (role: ColumnRole): boolean => roles.includes(role);
  const tilted = has('elevation') || has('colatitude');
  const cartesian = has('x') && has('y') && !(has('azimuth') && tilted);
  const spare: ColumnRole[] = cartesian ? ['azimuth', 'elevation', 'colatitude', 'distance'] : ['x', 'y'];
  if (!cartesian && tilted) spare.push('z', 'height');
  if (has('z')) spare.push('height');
  return roles.map((role) => (spare.includes(role) ? 'skip' : role));
}

/** R and numbered comments leave the first column without a heading, so that the others are one place out. */
export function withCounterHeaded(grid: Grid): Grid {
  const { headings, rows } = grid;
  const short = headings.length > 0 && rows.every(({ cells }) => cells.length === headings.length + 1 && cells.at(-1));
  const unnumbered = !headings.some((heading) => ['channel', 'index'].includes(meaningOf(heading) ?? ''));
  const quotedNames = grid.separator !== ',' && rows.every(({ cells }, at) => cells[0] === String(at + 1));
  return short && (unnumbered || quotedNames) && counts(valuesIn(grid, 0), false)
    ? { ...grid, headings: ['#', ...headings] }
    : grid;
}

export function columnRoles(grid: Grid): { roles: ColumnRole[]; guessed: boolean } {
  return grid.headings.length > 0 ? headedRoles(grid) : { roles: guessedRoles(grid), guessed: true };
}
