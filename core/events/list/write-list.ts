import { exactNumber } from '../../base/text/numbers';
import { csvCell } from '../../base/text/table';
import { defaultOf, EVENT_FIELDS, type Field, type PointsKind } from '../event-fields';
import type { PathPoint, SoundEvent, SoundId } from '../sound-event';
import { COLUMNS, type Column } from './columns';

const ALWAYS_WRITTEN = 8;

function optional(value: number | undefined, usual?: number): string {
  return value === undefined || Object.is(value, usual) ? '' : exactNumber(value);
}

function points({ numbers, named }: PointsKind, list: readonly PathPoint[]): string {
  const words = (point: PathPoint): string[] => [
    ...numbers.map((field) => optional(point[field])),
    ...named.flatMap((field) => (point[field] === undefined ? [] : `${field}=${optional(point[field])}`)),
  ];
  return list.map((point) => `[${words(point).join(' ')}]`).join(' ');
}

/** A spreadsheet would take these for a formula, a number or a date, and we for a comment. `./` changes no path. */
function fileCell(path: string): string {
  const isSafe = /^(?:[a-z]:)?\/|^(?![=+\-@#'"\s]).*\.\d*[a-z]\w*$/is.test(path);
  return csvCell(isSafe ? path : `./${path}`);
}

/** A leading apostrophe keeps a cell text in a spreadsheet, and is taken off again on reading. */
function textCell(text: string): string {
  return csvCell(/^[=+\-@'\d]/.test(text) ? `'${text}` : text);
}

/** What it returns gives an empty cell for an event that does not use the column. */
function cellWriter({ holds }: Column): (event: SoundEvent) => string {
  if (holds === 'frequency' || holds === 'q') return (event) => optional(event.filter?.[holds]);
  const field: Field = EVENT_FIELDS[holds];
  const usual = defaultOf(holds);
  switch (field.kind) {
    case 'number':
    case 'index':
      return (event) => optional(event[holds] as number | undefined, usual);
    case 'sound':
    case 'text':
    case 'choice':
      return (event) => (event[holds] ? textCell(event[holds] as string) : '');
    case 'flag':
      return (event) => (event[holds] ? 'yes' : '');
    case 'points':
      return (event) => (event[holds] ? points(field, event[holds] as PathPoint[]) : '');
    case 'filter':
      return (event) => event.filter?.type ?? '';
  }
}

const FURTHER_COLUMNS = COLUMNS.slice(ALWAYS_WRITTEN).map((column) => ({
  name: column.name,
  cell: cellWriter(column),
}));

/** The further columns that some event needs. */
export function columnsInUse(events: Iterable<SoundEvent>): typeof FURTHER_COLUMNS {
  let unused = FURTHER_COLUMNS;
  for (const event of events) {
    if (unused.some(({ cell }) => cell(event))) unused = unused.filter(({ cell }) => !cell(event));
  }
  return FURTHER_COLUMNS.filter((column) => !unused.includes(column));
}

/** The lines of a list that reads back as exactly these events. `pathOf` is asked once for each sound. */
export function* eventListLines(
  events: Iterable<SoundEvent>,
  pathOf: (sound: SoundId) => string,
  further = FURTHER_COLUMNS,
): Generator<string, void> {
  yield [...COLUMNS.slice(0, ALWAYS_WRITTEN), ...further].map(({ name }) => name).join(',');
  const files = new Map<SoundId, string>();
  for (const event of events) {
    const { time, sound, rate, azimuth, elevation, distance, spread, gain } = event;
    if (!files.has(sound)) files.set(sound, fileCell(pathOf(sound)));
    let line = `${exactNumber(time)},${files.get(sound)}`;
    for (const value of [rate, azimuth, elevation, distance, spread, gain]) line += `,${exactNumber(value)}`;
    for (const { cell } of further) line += `,${cell(event)}`;
    yield line;
  }
}
