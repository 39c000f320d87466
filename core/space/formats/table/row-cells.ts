import { InputError } from '../../../base/input-error';
import { TableNumbers } from '../../../base/text/numbers';
import { ANGLE, DISTANCE, LEVEL, PLAIN, unchanged, type Conversion, type Quantity } from '../../../base/text/units';
import { quoted } from '../../../base/text/wording';
import { yesOrNo } from '../../../base/text/yes-or-no';
import { toGain } from '../../../base/units';
import type { ColumnRole } from '../reading';
import { bearingIn } from './cells';
import { valuesIn } from './columns';
import type { Row } from './grid';
import { unitOf } from './headings';
import { LENGTH_ROLES, type TableSurvey } from './survey';

const BLANK = /^(?:[-–—]|n\/?a|nan|null|none|)$/i;

function scaleOf({ grid, reading, sources }: TableSurvey, role: ColumnRole): [Quantity, Conversion] {
  const at = reading.columns.indexOf(role);
  const headed = (quantity: Quantity): Conversion | undefined =>
    quantity.units.get(unitOf(grid.headings[at] ?? '') ?? '?');
  // A linear gain of 0 or less makes no sense for a loudspeaker, so such a column is in decibels.
  if (role === 'trim')
    return [LEVEL, headed(LEVEL) ?? (valuesIn(grid, at).some((value) => value <= 0) ? toGain : unchanged)];
  if (role === 'channel') return [PLAIN, unchanged];
  const [quantity, field] = LENGTH_ROLES.includes(role) ? [DISTANCE, 'units' as const] : [ANGLE, 'angles' as const];
  return [
    quantity,
    (sources[field] !== 'user' && headed(quantity)) || (quantity.units.get(reading[field]) as Conversion),
  ];
}

/** The cells of a table's current row, by what they hold. */
export class RowCells {
  readonly numbers: TableNumbers;
  /** The lines in which a number was left out, and took its default. */
  readonly gaps = new Set<number>();
  row: Row;
  private readonly scales: Map<ColumnRole, [Quantity, Conversion]>;
  private role: ColumnRole = 'channel';

  constructor(private readonly survey: TableSurvey) {
    this.row = survey.grid.rows[0];
    this.numbers = new TableNumbers(survey.grid.separator, () => this.place());
    this.scales = new Map(survey.reading.columns.map((role) => [role, scaleOf(survey, role)]));
  }

  has(role: ColumnRole): boolean {
    return this.scales.has(role);
  }

  text(role: ColumnRole): string {
    this.role = role;
    return this.row.cells[this.survey.reading.columns.indexOf(role)] ?? '';
  }

  isBlank(role: ColumnRole): boolean {
    return BLANK.test(this.text(role));
  }

  refuse(role: ColumnRole, wanted: string): never {
    const found = this.text(role) ? quoted(this.text(role)) : 'nothing';
    throw new InputError(`${this.place()}: expected ${wanted} but found ${found}. Mend it, or put # before the line.`);
  }

  /** Without a fallback, the cell must be filled. */
  number(role: ColumnRole, fallback?: number): number {
    const scale = this.scales.get(role);
    if (!scale || this.isBlank(role)) {
      if (scale && role !== 'trim' && role !== 'azimuth') this.gaps.add(this.row.line);
      return fallback ?? this.refuse(role, 'a number');
    }
    const cell = role === 'channel' ? this.text(role).replace(/^(?:ch|out|ls|sp)\p{L}*[\s.]*/iu, '') : this.text(role);
    const { angle = cell, sign = 1 } = (role === 'azimuth' && bearingIn(cell)) || {};
    const value = sign * this.numbers.read(angle, ...scale);
    return Number.isFinite(value) ? value : this.refuse(role, 'a number');
  }

  flag(role: ColumnRole): boolean {
    return !this.isBlank(role) && (yesOrNo(this.text(role)) ?? this.refuse(role, 'yes or no'));
  }

  private place(): string {
    return `line ${this.row.line}, column ${this.survey.reading.columns.indexOf(this.role) + 1} (${this.role})`;
  }
}
