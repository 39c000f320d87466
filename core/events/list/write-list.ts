import { exactNumber } from '../../text/numbers';
import { csvCell } from '../../text/table';
import { PASSAGE_FIELDS } from '../path';
import type { SoundEvent, SoundId } from '../sound-event';
import { COLUMNS, POINT_FIELDS, type Column } from './columns';

const ALWAYS_WRITTEN = 8;

function optional(value: number | undefined, usual?: number): string {
  return value === undefined || Object.is(value, usual) ? '' : exactNumber(value);
}

/** `named` are written as `name=number`, by the points that have them. */
function points<Field extends string, Named extends string = never>(
  fields: readonly Field[],
  list: readonly (Record<Field, number> & Partial<Record<Named, number>>)[],
  named: readonly Named[] = [],
): string {
  const words = (point: (typeof list)[number]): string[] => [
    ...fields.map((field) => exactNumber(point[field])),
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

type FurtherColumn = Exclude<
  Column['name'],
  'time' | 'file' | 'rate' | 'azimuth' | 'elevation' | 'distance' | 'spread' | 'gain'
>;

/** Each gives an empty cell for an event that does not use its column. */
const FURTHER_CELLS: Record<FurtherColumn, (event: SoundEvent) => string> = {
  offset: (event) => optional(event.offset, 0),
  length: (event) => optional(event.length),
  attack: (event) => optional(event.attack, 0),
  release: (event) => optional(event.release, 0),
  channel: (event) => optional(event.channel),
  contour: (event) => (event.contour ? points(POINT_FIELDS.contour, event.contour) : ''),
  filter: (event) => event.filter?.type ?? '',
  frequency: (event) => optional(event.filter?.frequency),
  q: (event) => optional(event.filter?.q),
  path: (event) => (event.path ? points(POINT_FIELDS.path, event.path, PASSAGE_FIELDS) : ''),
  distance_law: (event) => event.distanceLaw ?? '',
  bus: (event) => (event.bus ? textCell(event.bus) : ''),
  sub: (event) => (event.sub ? 'yes' : ''),
  direct_out: (event) => optional(event.directOut),
  ambisonic_order: (event) => optional(event.ambisonicOrder),
};

const FURTHER_COLUMNS = Object.keys(FURTHER_CELLS) as FurtherColumn[];

/** The further columns that some event needs. */
export function columnsInUse(events: Iterable<SoundEvent>): FurtherColumn[] {
  let unused = FURTHER_COLUMNS;
  for (const event of events) {
    if (unused.some((name) => FURTHER_CELLS[name](event)))
      unused = unused.filter((name) => !FURTHER_CELLS[name](event));
  }
  return FURTHER_COLUMNS.filter((name) => !unused.includes(name));
}

/** The lines of a list that reads back as exactly these events. `pathOf` is asked once for each sound. */
export function* eventListLines(
  events: Iterable<SoundEvent>,
  pathOf: (sound: SoundId) => string,
  further: readonly FurtherColumn[] = FURTHER_COLUMNS,
): Generator<string, void> {
  yield [...COLUMNS.slice(0, ALWAYS_WRITTEN).map(({ name }) => name), ...further].join(',');
  const cells = further.map((name) => FURTHER_CELLS[name]);
  const files = new Map<SoundId, string>();
  for (const event of events) {
    const { time, sound, rate, azimuth, elevation, distance, spread, gain } = event;
    if (!files.has(sound)) files.set(sound, fileCell(pathOf(sound)));
    let line = `${exactNumber(time)},${files.get(sound)}`;
    for (const value of [rate, azimuth, elevation, distance, spread, gain]) line += `,${exactNumber(value)}`;
    for (const cell of cells) line += `,${cell(event)}`;
    yield line;
  }
}
