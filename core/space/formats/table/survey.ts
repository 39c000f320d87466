/** Settles how a table is to be read: as the user says, else as the table says, else as seems likeliest. */
import { ANGLE, DISTANCE, type Quantity } from '../../../base/text/units';
import { RADIANS_PER_DEGREE } from '../../coordinates';
import { sideNamed } from '../labels';
import {
  ANGLE_UNITS,
  fromAxes,
  LENGTH_UNITS,
  type ColumnRole,
  type LayoutReading,
  type TableReading,
} from '../reading';
import { bearingIn, roughValue } from './cells';
import { axesSaid, azimuthSide, USUAL_AXES } from './clues';
import { columnRoles, largest, LARGEST_RADIANS, median, tableWidth, valuesIn, withCounterHeaded } from './columns';
import { findGrid, type Grid } from './grid';
import { unitOf } from './headings';

/** Who settled a choice. */
export type Source = 'user' | 'table' | 'labels' | 'assumed';

export interface TableSurvey {
  grid: Grid;
  reading: TableReading;
  /** Has only the choices that matter to this table. */
  sources: Partial<Record<keyof TableReading, Source>>;
}

export const LENGTH_ROLES: readonly ColumnRole[] = ['x', 'y', 'z', 'distance', 'height'];
export const ANGLE_ROLES: readonly ColumnRole[] = ['azimuth', 'elevation', 'colatitude'];

type Choice<Value> = [Value, Source];

function columnsWith(columns: readonly ColumnRole[], roles: readonly ColumnRole[]): number[] {
  return [...columns.keys()].filter((at) => roles.includes(columns[at]));
}

/** The unit that a heading or a cell of these columns names. */
function unitSaid<Unit extends string>(
  grid: Grid,
  at: number[],
  { units }: Quantity,
  known: readonly Unit[],
): Unit | undefined {
  const words = at.flatMap((column) => [
    unitOf(grid.headings[column] ?? ''),
    unitOf(`n ${grid.rows[0]?.cells[column] ?? ''}`),
  ]);
  const inProse = grid.prose.flatMap(
    (text) =>
      /\b(?:in|units?:?)\s+([cm]m|(?:centi|milli)?met(?:re|er)s|feet|inches|radians|degrees)\b/i
        .exec(text)?.[1]
        .toLowerCase() ?? [],
  );
  const word = [...words, ...inProse].find((each) => each && units.has(each));
  return word ? known.find((unit) => units.get(unit) === units.get(word)) : undefined;
}

function lengthUnit(grid: Grid, columns: ColumnRole[]): Choice<TableReading['units']> {
  const at = columnsWith(columns, LENGTH_ROLES);
  const said = unitSaid(grid, at, DISTANCE, LENGTH_UNITS);
  if (said) return [said, 'table'];
  const reach = median(grid.rows.map(({ cells }) => largest(at.map((column) => roughValue(cells[column]) || 0))));
  return [reach > 1200 ? 'mm' : reach > 50 ? 'cm' : 'm', 'assumed'];
}

function angleUnit(grid: Grid, columns: ColumnRole[]): Choice<TableReading['angles']> {
  const at = columnsWith(columns, ANGLE_ROLES);
  const said = unitSaid(grid, at, ANGLE, ANGLE_UNITS);
  if (said) return [said, 'table'];
  const values = at.flatMap((column) => valuesIn(grid, column));
  const small = largest(values) < LARGEST_RADIANS;
  return small && !values.every(Number.isInteger) ? ['rad', 'assumed'] : ['deg', small ? 'assumed' : 'table'];
}

/** True if there are names on both sides, and `across` puts every one of them there. */
function labelsAgree(
  grid: Grid,
  columns: ColumnRole[],
  across: (value: (role: ColumnRole) => number) => number,
): boolean {
  const named = grid.rows
    .map(({ cells, remark }) => ({ cells, side: sideNamed(cells[columns.indexOf('label')] || remark) }))
    .filter(({ side }) => side !== 0);
  const agrees = ({ cells, side }: (typeof named)[number]): boolean =>
    side * across((role) => roughValue(cells[columns.indexOf(role)]) || 0) > 0;
  return new Set(named.map(({ side }) => side)).size === 2 && named.every(agrees);
}

function azimuthChoice(
  grid: Grid,
  columns: ColumnRole[],
  angles: TableReading['angles'],
): Choice<TableReading['azimuth']> {
  const heading = grid.headings[columns.indexOf('azimuth')] ?? '';
  const said = azimuthSide(heading, true) ?? grid.prose.map((text) => azimuthSide(text, false)).find(Boolean);
  if (said) return [said, 'table'];
  const sided = grid.rows
    .map(({ cells }) => cells[columns.indexOf('azimuth')] ?? '')
    .filter((cell) => roughValue(cell) % 180);
  if (sided.length > 0 && sided.every(bearingIn)) return ['right', 'table'];
  const radians = angles === 'rad' ? 1 : RADIANS_PER_DEGREE;
  const sign = [1, -1].find((each) =>
    labelsAgree(grid, columns, (value) => each * Math.sin(value('azimuth') * radians)),
  );
  return [sign === -1 ? 'left' : 'right', sign ? 'labels' : 'assumed'];
}

function axesChoice(grid: Grid, columns: ColumnRole[]): Choice<TableReading['axes']> {
  const said = axesSaid([...grid.headings, ...grid.prose]);
  if (said) return [said.axes, said.certain ? 'table' : 'assumed'];
  const fitting = USUAL_AXES.find((axes) =>
    labelsAgree(grid, columns, (value) => fromAxes([value('x'), value('y'), value('z')], axes)[0]),
  );
  // Names such as L and R do not say which way is the front.
  return [fitting ?? USUAL_AXES[0], 'assumed'];
}

export function surveyTable(lines: readonly string[], given: LayoutReading): TableSurvey {
  const grid = withCounterHeaded(findGrid(lines));
  const sources: TableSurvey['sources'] = {};
  function settle<Field extends keyof TableReading>(
    field: Field,
    matters: boolean,
    [value, source]: Choice<TableReading[Field]>,
  ): TableReading[Field] {
    const chosen = (given as Partial<TableReading>)[field];
    if (matters) sources[field] = chosen === undefined ? source : 'user';
    return chosen ?? value;
  }
  const { roles, guessed } = columnRoles(grid);
  const named = settle('columns', true, [roles, guessed ? 'assumed' : 'table']);
  const columns = Array.from({ length: Math.max(tableWidth(grid), named.length) }, (_, at) => named[at] ?? 'skip');
  const has = (...wanted: ColumnRole[]): boolean => wanted.some((role) => columns.includes(role));
  const angles = settle('angles', has('azimuth'), angleUnit(grid, columns));
  const zeroBased = valuesIn(grid, columns.indexOf('channel')).includes(0);
  const reading: TableReading = {
    columns,
    angles,
    azimuth: settle('azimuth', has('azimuth'), azimuthChoice(grid, columns, angles)),
    axes: settle('axes', !has('azimuth'), axesChoice(grid, columns)),
    units: settle('units', has(...LENGTH_ROLES), lengthUnit(grid, columns)),
    firstChannel: settle('firstChannel', has('channel'), zeroBased ? [0, 'assumed'] : [1, 'table']),
  };
  return { grid, reading, sources };
}
