import { InputError } from '../../input-error';
import { wrapAzimuth } from '../../space/coordinates';
import type { FoundColumn } from '../../text/headings';
import { TableNumbers } from '../../text/numbers';
import { PLAIN, unchanged, unitKey, type Conversion, type Quantity } from '../../text/units';
import { yesOrNo } from '../../text/yes-or-no';
import { describeRange, inRange, oneOf, quoted, type NumberRange } from '../../text/wording';
import { DEFAULT_FILTER_Q, EVENT_RANGES, inTimeOrder } from '../event-ranges';
import { PASSAGE_FIELDS } from '../path';
import { EVENT_DEFAULTS, FILTER_TYPES, type EventFilter, type SoundEvent, type SoundId } from '../sound-event';
import { POINT_FIELDS, type Column } from './columns';

type Name = Column['name'];
type NumberName = keyof typeof EVENT_RANGES;
type Point<Of extends keyof typeof POINT_FIELDS> = Record<(typeof POINT_FIELDS)[Of][number], number>;

const HINTS: Partial<Record<Name, string>> = {
  rate: ' 1 is the sound’s own pitch, and 0.5 an octave down.',
  gain: ' For decibels, head the column "gain (dB)".',
  spread: ' For percentages, head the column "spread (%)".',
};

/** All that reading a cell needs, looked up once for the list and not once for each of a million rows. */
interface Slot {
  name: Name;
  index: number;
  quantity: Quantity;
  convert: Conversion;
  range: NumberRange;
}

function slotOf({ column, index, convert }: FoundColumn<Column>): Slot {
  const quantity = 'quantity' in column ? column.quantity : PLAIN;
  return { name: column.name, index, quantity, convert, range: EVENT_RANGES[column.name as NumberName] };
}

/** Turns the rows of one list into events. */
export class RowReader {
  readonly numbers: TableNumbers;
  private readonly columns: Partial<Record<Name, Slot>>;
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
    this.columns = Object.fromEntries(columns.map((found) => [found.column.name, slotOf(found)]));
    this.numbers = new TableNumbers(separator, () => this.place());
  }

  read(cells: readonly string[], line: number): SoundEvent {
    this.cells = cells;
    this.line = line;
    const { columns } = this;
    const event: SoundEvent = {
      time: this.number(columns.time) ?? this.refuse('the onset in seconds'),
      sound: this.sound(),
      rate: this.number(columns.rate) ?? EVENT_DEFAULTS.rate,
      azimuth: this.number(columns.azimuth) ?? EVENT_DEFAULTS.azimuth,
      elevation: this.number(columns.elevation) ?? EVENT_DEFAULTS.elevation,
      distance: this.number(columns.distance) ?? EVENT_DEFAULTS.distance,
      spread: this.number(columns.spread) ?? EVENT_DEFAULTS.spread,
      gain: this.number(columns.gain) ?? EVENT_DEFAULTS.gain,
      offset: this.number(columns.offset) ?? EVENT_DEFAULTS.offset,
      attack: this.number(columns.attack) ?? EVENT_DEFAULTS.attack,
      release: this.number(columns.release) ?? EVENT_DEFAULTS.release,
    };
    if (columns.length && this.cell('length')) event.length = this.number(columns.length);
    if (columns.channel && this.cell('channel')) event.channel = this.number(columns.channel);
    if (columns.contour && this.cell('contour')) event.contour = this.points('contour');
    if (columns.path && this.cell('path')) event.path = this.points('path', PASSAGE_FIELDS);
    if (columns.filter && this.cell('filter')) event.filter = this.filter();
    else if (columns.frequency && this.cell('frequency')) this.refuse('an empty cell, as the row has no filter,');
    if (columns.distance_law && this.cell('distance_law')) event.distanceLaw = this.choice('distance_law', ['none']);
    if (columns.bus && this.cell('bus')) event.bus = this.cell('bus').replace(/^'(?=.)/, '');
    if (columns.sub && this.cell('sub') && this.isYes('sub')) event.sub = true;
    if (columns.direct_out && this.cell('direct_out')) event.directOut = this.number(columns.direct_out);
    if (columns.ambisonic_order && this.cell('ambisonic_order'))
      event.ambisonicOrder = this.number(columns.ambisonic_order);
    return event;
  }

  private cell(name: Name): string {
    this.column = name;
    return this.cells[this.columns[name]?.index ?? this.cells.length] ?? '';
  }

  private place(): string {
    const found = this.columns[this.column];
    return `line ${this.line}, column ${found ? `${found.index + 1} (${this.column})` : this.column}`;
  }

  /** Refuses the cell that was looked at last. */
  private refuse(wanted: string, hint = ''): never {
    const cell = this.cell(this.column);
    throw new InputError(`${this.place()}: expected ${wanted} but found ${cell ? quoted(cell) : 'nothing'}.${hint}`);
  }

  private sound(): SoundId {
    const name = this.cell('file');
    return name && !name.includes('\0') ? this.soundNamed(name, this.line) : this.refuse('the name of a sound file');
  }

  private number(slot: Slot | undefined): number | undefined {
    if (!slot) return undefined;
    const { name, index, quantity, convert, range } = slot;
    this.column = name;
    if (this.cells[index] === '') return undefined;
    const value = this.numbers.read(this.cells[index], quantity, convert);
    if (inRange(value, range)) return name === 'azimuth' ? this.azimuth(value) : value;
    const hint = convert === unchanged ? (HINTS[name] ?? '') : ` That makes ${value}.`;
    return this.refuse(name === 'azimuth' ? 'an angle' : describeRange(range), Number.isNaN(value) ? '' : hint);
  }

  private azimuth(written: number): number {
    return wrapAzimuth(this.azimuthSign === 1 ? written : 0 - written);
  }

  private choice<const Option extends string>(name: Name, options: readonly Option[]): Option {
    const key = unitKey(this.cell(name));
    return options.find((option) => option === key) ?? this.refuse(oneOf([...options.map(quoted), 'an empty cell']));
  }

  private isYes(name: Name): boolean {
    return yesOrNo(this.cell(name)) ?? this.refuse('yes or no');
  }

  private filter(): EventFilter {
    return {
      type: this.choice('filter', FILTER_TYPES),
      frequency:
        (this.cell('frequency') && this.number(this.columns.frequency)) || this.refuse('the filter’s frequency in Hz'),
      q: this.number(this.columns.q) ?? DEFAULT_FILTER_Q,
    };
  }

  /** After its own numbers, a point may have any of `named`, as `name=number`. */
  private points<Of extends keyof typeof POINT_FIELDS>(name: Of, named: readonly NumberName[] = []): Point<Of>[] {
    const fields = POINT_FIELDS[name];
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
        return point as Point<Of> & { time: number };
      });
    return inTimeOrder(points) ? points : this.refuse('points in order of time');
  }
}
