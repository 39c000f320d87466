/** Reads any venue's file, whose format is recognised by its content. */
import { InputError } from '../../base/input-error';
import { parseJson } from '../../base/stored-document';
import { quoted } from '../../base/text/wording';
import { parseXml, type XmlLibrary, type XmlNode } from '../../base/text/xml';
import { parseYaml, type YamlLibrary } from '../../base/text/yaml';
import { layoutFrom } from '../layout';
import { finishLayout, type Finished } from './finish';
import type { Found } from './found';
import { readAmbdec } from './read/ambdec';
import { isEar, readEar } from './read/ear';
import { isIem, readIem } from './read/iem';
import { readRings } from './read/rings';
import { readSpat } from './read/spat';
import { readSpatgris } from './read/spatgris';
import { readSsr } from './read/ssr';
import type { LayoutReading } from './reading';
import { readTable } from './table/read-table';
import { surveyTable, type TableSurvey } from './table/survey';

/** Each is asked for only when a file needs it, since loading them would slow every start. */
export interface Parsers {
  xml(): XmlLibrary;
  yaml(): YamlLibrary;
}

export interface VenueFile extends Pick<Found, 'format' | 'entries' | 'unscaled'>, Finished {
  table?: TableSurvey;
}

export const OWN_FORMAT = 'Spindrift map';
export const MAX_VENUE_FILE_BYTES = 8_000_000;

/** Only JSON, which may carry a decoder's matrix, has reason to be longer. */
const LONGEST_TEXT = 1_000_000;

export function layoutNameOf(fileName: string): string {
  return fileName.replace(/(?<=.)(?:\.iem)?\.[a-z]\w*$/i, '');
}

const SYNTAXES = [
  ['json', /^(?:\s*(?:\/\/|#).*\n){0,20}\s*(?:\{|\[\s*[{[\]])/],
  ['xml', /^\s*<[?!\p{L}]/u],
  // With words of a letter before it, a document must be refused, and not have its numbers taken for a table.
  ['json', /^[ \t{[]*"\w+" ?: ?["[{\d-]/m],
  ['xml', /^[ \t]*<\w+ \w+="/m],
  ['ambdec', /^[ \t]*(?:add_spkr\s|\/dec\/speakers\s)/m],
  ['spat', /^[ \t]*"?\/speakers?\//m],
  [
    'yaml',
    /^[ \t]*(?:-[ \t{]+|\{ *)?(?:names|channels?|speakers):(?:[ \t]*(?:#.*)?\n\s*[-#]| *[[*&])|^[ \t]*-[ \t{]+(?:channel|names?|position):/m,
  ],
] as const;

function linesIn(text: string): string[] {
  // Some old programs end a file with Ctrl-Z, and text from a chat may stand between Markdown fences.
  return text
    .replaceAll('\x1a', '')
    .replace(/^```\w*$/gm, '')
    .split(/\r\n?|\n/);
}

function syntaxOf(text: string): (typeof SYNTAXES)[number][0] | 'table' {
  return SYNTAXES.find(([, pattern]) => pattern.test(text))?.[0] ?? 'table';
}

/** How a text would be read if it is a table, even one whose rows are refused. */
export function surveyIfTable(text: string, reading: LayoutReading): TableSurvey | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const lines = linesIn(text);
  return syntaxOf(lines.join('\n')) === 'table' ? surveyTable(lines, reading) : undefined;
}

function readXml(root: XmlNode): Found {
  if (root.name === 'SPEAKER_SETUP') return readSpatgris(root);
  if (root.name === 'SpeakerSetup') return readRings(root);
  if (root.name === 'asdf') return readSsr(root);
  throw new InputError(
    `XML that begins with ${quoted(root.name)} is not a loudspeaker file. Ask for the speaker setup of SpatGRIS, Zirkonium or the SoundScape Renderer.`,
  );
}

function readJson(document: unknown, name: string, { entry }: LayoutReading): Found {
  if (isIem(document)) return readIem(document);
  return isEar(document) ? readEar(document, entry) : { format: OWN_FORMAT, ...layoutFrom(document, name) };
}

/** `name` is for a layout that has none of its own. */
export function readVenueFile(source: string, name: string, reading: LayoutReading, parsers: Parsers): VenueFile {
  if (source.length > LONGEST_TEXT && !/^\s*[{[]/.test(source))
    throw new InputError('it is too long for a loudspeaker file. Check the name.');
  if (source.trim() === '') throw new InputError('it is empty, so there are no loudspeakers. Check the name.');
  const lines = linesIn(source);
  const text = lines.join('\n');
  const syntax = syntaxOf(text);
  const table = syntax === 'table' ? surveyTable(lines, reading) : undefined;
  const found = {
    json: () => readJson(parseJson(text), name, reading),
    xml: () => readXml(parseXml(text, parsers.xml())),
    yaml: () => readEar(parseYaml(text, parsers.yaml()), reading.entry),
    ambdec: () => readAmbdec(lines),
    spat: () => readSpat(lines),
    table: () => readTable(table as TableSurvey),
  }[syntax]();
  const { format, entries, unscaled } = found;
  const { layout, ...remarks } = finishLayout(found, name, reading, format === OWN_FORMAT);
  return { format, entries, unscaled, table, layout: unscaled ? { ...layout, unscaled } : layout, ...remarks };
}
