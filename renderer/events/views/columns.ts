/** The table's columns, after an event's number and its sound. */
import { counted } from '../../../core/base/text/wording';
import type { EventParts, EventRows } from '../../../core/protocol/subjects/events';
import { cellText, READINGS } from '../readings';

interface Column {
  name: string;
  unit: string;
  textOf(rows: EventRows, row: number): string | undefined;
}

const FILTER_SIGNS = { lowpass: 'LP', highpass: 'HP', bandpass: 'BP' };

const OWN_COLUMNS = READINGS.map(({ field, name, unit }): Column => ({
  name,
  unit,
  textOf: (rows, row) => cellText(field, rows[field][row]),
}));

function partColumn(name: string, unit: string, textOf: (parts: EventParts) => string | undefined): Column {
  return { name, unit, textOf: ({ parts }, row) => textOf(parts[row] ?? {}) };
}

const PART_COLUMNS = [
  partColumn(
    'Filter',
    'Hz',
    ({ filter }) => filter && `${FILTER_SIGNS[filter.type]} ${cellText('frequency', filter.frequency)}`,
  ),
  partColumn('Send', 'dB', ({ room }) => room && cellText('send', room.send)),
  partColumn('Points', '', ({ path }) => path && counted(path.count)),
];

/** A part has a column only if some event has such a part. */
export function columnsFor(rows: EventRows): Column[] {
  return [
    ...OWN_COLUMNS,
    ...PART_COLUMNS.filter(({ textOf }) => rows.parts.some((parts, row) => parts && textOf(rows, row))),
  ];
}

/** In pixels: what the number and the sound need together, and what each other column does. */
const [LEADING_WIDTH, LEAST_WIDTH] = [124, 56];
/** In this order they give way in a narrow table. The Selection panel still has them. */
const GIVING_WAY = ['Release', 'Attack', 'Spread', 'Points', 'Distance'];

export function columnsWithin(columns: readonly Column[], width: number): Column[] {
  const excess = columns.length - Math.floor((width - LEADING_WIDTH) / LEAST_WIDTH);
  const left = GIVING_WAY.filter((one) => columns.some(({ name }) => name === one)).slice(0, Math.max(0, excess));
  return columns.filter(({ name }) => !left.includes(name));
}
