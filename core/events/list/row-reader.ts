import { InputError } from '../../base/input-error';
import type { FoundColumn } from '../../base/text/headings';
import { TableNumbers } from '../../base/text/numbers';
import { PLAIN, unchanged, unitKey, type Quantity } from '../../base/text/units';
import { describeRange, inRange, oneOf, quoted, type NumberRange } from '../../base/text/wording';
import { yesOrNo } from '../../base/text/yes-or-no';
import { wrapAzimuth } from '../../space/coordinates';
import { defaultOf, EVENT_FIELDS, FIELD_NAMES, type Field, type FieldName, type PointsKind } from '../event-fields';
import { DEFAULT_FILTER_Q, EVENT_RANGES, inTimeOrder } from '../event-ranges';
import { PACKED_FIELDS, type PackedEvents } from '../packed-events';
import { FILTER_TYPES, type EventFilter, type SoundId } from '../sound-event';
import type { Column } from './columns';

type Name = Column['holds'];
type NumberName = keyof typeof EVENT_RANGES;

/** All that reading a cell needs, looked up once for the list and not once for each of a million rows. */
interface Slot extends FoundColumn<Column> {
  name: Name;
  quantity: Quantity;
  range: NumberRange;
  /** Its place in a packed row, and what is there if its cell is empty. */
  at: number;
  usual: number;
}

function slotOf({ column, index, convert }: FoundColumn<Column>): Slot {
  const { holds: name, quantity = PLAIN } = column;
  const [range, at] = [EVENT_RANGES[name as NumberName], PACKED_FIELDS.indexOf(name as FieldName)];
  return { name, column, index, quantity, convert, range, at, usual: defaultOf(name) ?? NaN };
}

/** A piece that is made from a list has its events' fields in this order: a path comes before a filter. */
const FURTHER_FIELDS = [...new Set<FieldName>(['channel', 'contour', 'path', ...FIELD_NAMES])].filter(
  (name) => !PACKED_FIELDS.includes(name),
);

/** Turns the rows of one list into events. */
export class RowReader {
  readonly numbers: TableNumbers;
  private readonly columns: Partial<Record<Name, Slot>>;
  private readonly packed: Slot[];
  private readonly further: FieldName[];
  private readonly row = Float64Array.from(PACKED_FIELDS, (name) => defaultOf(name) ?? NaN);
  /** A spreadsheet leaves points as they are when it changes the decimal mark, so they say nothing of the others. */
  private readonly pointNumbers = new TableNumbers(' ', () => this.place());
  private cells: readonly string[] = [];
  private line = 0;
  private column: Name = 'time';

  constructor(
    columns: readonly FoundColumn<Column>[],
    separator: string,
    private readonly azimuthSign: 1 | -1,
    private readonly soundNamed: (name: string, line: number) => SoundId,
  ) {
    this.columns = Object.fromEntries(columns.map((found) => [found.column.holds, slotOf(found)]));
    this.packed = PACKED_FIELDS.flatMap((name) =>
      name === 'time' || name === 'sound' ? [] : (this.columns[name] ?? []),
    );
    this.further = FURTHER_FIELDS.filter((name) => this.columns[name] ?? (name === 'filter' && this.columns.frequency));
    this.numbers = new TableNumbers(separator, () => this.place());
  }

  read(cells: readonly string[], line: number, into: PackedEvents): void {
    this.cells = cells;
    this.line = line;
    const { row } = this;
    const time = this.columns.time as Slot;
    row[time.at] = this.number(time) ?? this.refuse('the onset in seconds');
    const sound = this.sound();
    for (const slot of this.packed) row[slot.at] = this.number(slot) ?? slot.usual;
    let further: Record<string, unknown> | undefined;
    for (const name of this.further) {
      const value = this.cell(name) ? this.value(name) : undefined;
      if (value !== undefined) (further ??= {})[name] = value;
      else if (name === 'filter' && this.cell('frequency')) this.refuse('an empty cell, as the row has no filter,');
    }
    into.add(sound, row, further);
  }

  /** Of a cell that is not empty. */
  private value(name: FieldName): number | string | true | object | undefined {
    const field: Field = EVENT_FIELDS[name];
    switch (field.kind) {
      case 'number':
      case 'index':
        return this.number(this.columns[name]);
      case 'sound':
        return this.sound(name);
      case 'text':
        return this.cell(name).replace(/^'(?=.)/, '');
      case 'choice':
        return this.choice(name, field.options);
      case 'flag':
        return (yesOrNo(this.cell(name)) ?? this.refuse('yes or no')) || undefined;
      case 'points':
        return this.points(name, field);
      case 'filter':
        return this.filter();
    }
  }

  private cell(name: Name): string {
    this.column = name;
    return this.cells[this.columns[name]?.index ?? this.cells.length] ?? '';
  }

  private place(): string {
    const found = this.columns[this.column];
    return `line ${this.line}, column ${found ? `${found.index + 1} (${found.column.name})` : this.column}`;
  }

  /** Refuses the cell that was looked at last. */
  private refuse(wanted: string, hint = ''): never {
    const cell = this.cell(this.column);
    throw new InputError(`${this.place()}: expected ${wanted} but found ${cell ? quoted(cell) : 'nothing'}.${hint}`);
  }

  private sound(field: Name = 'sound'): SoundId {
    const name = this.cell(field);
    return name && !name.includes('\0') ? this.soundNamed(name, this.line) : this.refuse('the name of a sound file');
  }

  private number(slot: Slot | undefined): number | undefined {
    if (!slot) return undefined;
    const { name, index, quantity, convert, range } = slot;
    this.column = name;
    if (this.cells[index] === '') return undefined;
    const value = this.numbers.read(this.cells[index], quantity, convert);
    if (inRange(value, range)) return name === 'azimuth' ? this.azimuth(value) : value;
    const hint = convert === unchanged ? (slot.column.hint ?? '') : ` That makes ${value}.`;
    return this.refuse(name === 'azimuth' ? 'an angle' : describeRange(range), Number.isNaN(value) ? '' : hint);
  }

  private azimuth(written: number): number {
    return wrapAzimuth(this.azimuthSign === 1 ? written : 0 - written);
  }

  private choice<const Option extends string>(name: Name, options: readonly Option[]): Option {
    const key = unitKey(this.cell(name));
    return options.find((option) => option === key) ?? this.refuse(oneOf([...options.map(quoted), 'an empty cell']));
  }

  private filter(): EventFilter {
    return {
      type: this.choice('filter', FILTER_TYPES),
      frequency:
        (this.cell('frequency') && this.number(this.columns.frequency)) || this.refuse('the filter’s frequency in Hz'),
      q: this.number(this.columns.q) ?? DEFAULT_FILTER_Q,
    };
  }

  private points(name: Name, { numbers: fields, named }: PointsKind): { time: number }[] {
    const wanted = `points written as [${fields.join(' ')}]`;
    const cell = this.cell(name);
    if (!cell.startsWith('[') || !cell.endsWith(']')) this.refuse(wanted);
    const points = cell
      .slice(1, -1)
      .split(/\]\s*(?:[,;]\s*)?\[/)
      .map((text, index) => {
        const words = text.trim().split(/[,;]?\s+/);
        const refusePoint = (hint = ''): never => this.refuse(wanted, ` Point ${index + 1} is ${quoted(text)}.${hint}`);
        if (words.length < fields.length) refusePoint();
        const point: Record<string, number> = {};
        words.forEach((word, at) => {
          const field: NumberName =
            fields[at] ??
            named.find((known) => word.startsWith(`${known}=`) && !(known in point)) ??
            refusePoint(
              named.length > 0 ? ` It may go on with ${oneOf(named.map((known) => `${known}=`))}, once each.` : '',
            );
          const value = this.pointNumbers.read(
            at < fields.length ? word : word.slice(field.length + 1),
            PLAIN,
            unchanged,
          );
          if (!inRange(value, EVENT_RANGES[field])) {
            this.refuse(wanted, ` The ${field} of point ${index + 1} must be ${describeRange(EVENT_RANGES[field])}.`);
          }
          point[field] = field === 'azimuth' ? this.azimuth(value) : value;
        });
        return point as { time: number };
      });
    return inTimeOrder(points) ? points : this.refuse('points in order of time');
  }
}
