/** Reads an event list: a table with a header, and one event to a row. */
import { InputError, within } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { countHeadings, findColumns, type FoundColumn } from '../../base/text/headings';
import { findHeader, hasMoreFilledLines, opensComment, readRows } from '../../base/text/table';
import type { TableHeader, TextBlocks } from '../../base/text/table';
import { counted } from '../../base/text/wording';
import { PackedEvents } from '../packed-events';
import type { SoundId } from '../sound-event';
import { takeAzimuthSide } from './azimuth-heading';
import { COLUMNS, type Column } from './columns';
import { RowReader } from './row-reader';

export interface EventList {
  events: PackedEvents;
  /** The line that first names each sound. */
  lines: Map<SoundId, number>;
}

/** Room for titles and notes, when the lines are counted before they are read. */
const SPARE_LINES = 1000;

function tooManyRows(): InputError {
  return new InputError(`it has more than ${counted(LIMITS.events)} events. Split it into parts.`);
}

function columnsOf(headings: readonly string[]): FoundColumn<Column>[] {
  const columns = findColumns(headings, COLUMNS);
  const has = (name: string): boolean => columns.some(({ column }) => column.name === name);
  const hasAxis = (axis: RegExp): boolean => headings.some((heading) => axis.test(heading));
  const cartesian = (hasAxis(/^[xy](?!\p{L})/iu) && !has('azimuth')) || (hasAxis(/^z(?!\p{L})/iu) && !has('elevation'));
  if (!has('time') && !has('file') && (has('azimuth') || cartesian)) {
    throw new InputError(
      'this looks like a table of loudspeakers, which goes after --layout. Events need time and file.',
    );
  }
  if (cartesian) {
    throw new InputError(
      'events are placed by azimuth, elevation and distance, not by x, y and z. Convert those columns, or put # before their headings to have them ignored.',
    );
  }
  const missing = (['time', 'file'] as const).find((name) => !has(name));
  if (missing) throw new InputError(`the header has no "${missing}" column. An event list needs time and file.`);
  return columns;
}

function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

function raggedRow(line: number, cells: number, { headings, separator }: TableHeader): InputError {
  const remedy =
    cells < headings.length
      ? 'Add the missing ones, even if empty; or put # before a line that is not an event.'
      : `Put quotes around a name ${separator === ',' ? 'or a number with a comma' : 'with the separator'} in it.`;
  const count = `${cells} ${cells === 1 ? 'cell' : 'cells'}`;
  return new InputError(`line ${line}: it has ${count}, but the header has ${filledWidth(headings)}. ${remedy}`);
}

/** `resolve` turns a file name into a sound, and is asked once for each name. */
export function parseEventList(text: TextBlocks, resolve: (name: string) => SoundId): EventList {
  const header = findHeader(text, (cells) => countHeadings(cells, COLUMNS));
  if (!header) {
    throw new InputError(
      'found no header row. An event list begins with the names of its columns, such as time,file,rate.',
    );
  }
  const sided = takeAzimuthSide(header.headings);
  const columns = within(`line ${header.line}`, () => columnsOf(sided.headings));
  if (hasMoreFilledLines(text, LIMITS.events + SPARE_LINES)) throw tooManyRows();

  const events = new PackedEvents();
  const lines = new Map<SoundId, number>();
  const sounds = new Map<string, SoundId>();
  const reader = new RowReader(columns, header.separator, sided.azimuthSign, (name, line) => {
    const known = sounds.get(name);
    if (known !== undefined) return known;
    const sound = resolve(name);
    sounds.set(name, sound);
    if (!lines.has(sound)) lines.set(sound, line);
    return sound;
  });

  const { headings } = header;
  const width = filledWidth(headings);
  const needed = columns[columns.length - 1].index + 1;
  const beginsWithNumber = columns[0].index === 0 && columns[0].column.quantity !== undefined;
  const timeIndex = columns.find(({ column }) => column.name === 'time')?.index ?? 0;
  // Spare separators at the end of a row are harmless, unless rows may end with an empty cell: then one spare comma
  // can be a decimal comma that has pushed the rest of its row along.
  let spareComma: InputError | undefined;
  let emptyLastCell = false;
  readRows(text, header, (cells, line) => {
    // Where the first column holds text, `#1.wav` is a name, if the row has a time to go with it.
    if (opensComment(cells[0]) && (beginsWithNumber || !/^[\d.]/.test(cells[timeIndex] ?? ''))) return;
    // Lists that were joined end to end repeat their header.
    if (cells[timeIndex] === headings[timeIndex] && cells.join() === headings.join()) return;
    if (cells.length < needed || (cells.length > width && filledWidth(cells) > width)) {
      throw raggedRow(line, cells.length, header);
    }
    if (cells.length === width && cells[width - 1] === '') emptyLastCell = true;
    if (cells.length > headings.length && header.separator === ',')
      spareComma ??= raggedRow(line, cells.length, header);
    if (spareComma && emptyLastCell) throw spareComma;
    reader.read(cells, line, events);
    if (events.count > LIMITS.events) throw tooManyRows();
  });
  reader.numbers.finish();
  if (events.count === 0) throw new InputError('it has a header but no events. Add a row for each event.');
  return { events, lines };
}
