/** Tells how a venue's file was read, with the command-line flags that would change it. */
import type { LayoutReading, TableReading } from '../../../core/space/formats/reading';
import { describeChoice, SOURCE_WORDS } from '../../../core/space/formats/table/describe';
import { OWN_FORMAT, type VenueFile } from '../../../core/space/formats/venue-file';

type Field = keyof TableReading;

const FIELDS: Field[] = ['columns', 'azimuth', 'axes', 'angles', 'units', 'firstChannel'];

function flagOf(field: keyof LayoutReading): string {
  return `--map-${field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** One warning, of all that a table left open. Metres are too plain a guess to need one. */
export function assumptions({ table }: VenueFile): string[] {
  if (!table) return [];
  const { reading, sources } = table;
  const assumed = FIELDS.filter((field) => sources[field] === 'assumed' && reading[field] !== 'm');
  const choices = assumed.map((field) => `${describeChoice(reading, field)} (${flagOf(field)})`);
  return choices.length > 0 ? [`The table does not say, so this is assumed: ${choices.join('; ')}.`] : [];
}

/** A flag that has no effect must not pass for one that had. */
export function unusedChoices({ table, format, entries }: VenueFile, given: LayoutReading): string[] {
  const unused: (keyof LayoutReading)[] = FIELDS.filter(
    (field) => given[field] !== undefined && !table?.sources[field],
  );
  if (given.entry !== undefined && !entries) unused.push('entry');
  return unused.map((field) => `${flagOf(field)} has no effect on this ${format}.`);
}

export function readingLines({ format, table, unscaled }: VenueFile, given: LayoutReading): string[] {
  const rows = FIELDS.flatMap((field) => {
    const source = table?.sources[field];
    return source ? [[describeChoice(table.reading, field), SOURCE_WORDS[source], flagOf(field)]] : [];
  });
  const { listenerHeight, mirror, rotate, subs } = given;
  const row = (words: string, field: keyof LayoutReading): number =>
    rows.push([words, SOURCE_WORDS[given[field] === undefined ? 'assumed' : 'user'], flagOf(field)]);
  if (table || listenerHeight)
    row(`ears ${listenerHeight ? `${listenerHeight} m above` : 'at'} the origin`, 'listenerHeight');
  if (mirror) row('left and right swapped', 'mirror');
  if (rotate) row(`turned ${Math.abs(rotate)}° to the ${rotate > 0 ? 'right' : 'left'}`, 'rotate');
  if (subs) row(`subwoofers on ${subs.join(', ')}`, 'subs');
  if (format === OWN_FORMAT && rows.length === 0) return [];
  const widths = [0, 1].map((column) => Math.max(...rows.map((cells) => cells[column].length)));
  return [
    '',
    `Format: ${format}${unscaled ? ', whose distances are in proportion but not in metres' : ''}.`,
    ...rows.map(([words, source, flag]) => `  ${words.padEnd(widths[0])}  ${source.padEnd(widths[1])}  ${flag}`),
  ];
}
