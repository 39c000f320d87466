import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { InputError, within } from '../../../core/base/input-error';
import type { LayoutReading } from '../../../core/space/formats/reading';
import {
  layoutNameOf,
  MAX_VENUE_FILE_BYTES,
  readVenueFile,
  type VenueFile,
} from '../../../core/space/formats/venue-file';
import { parseLayout, type Layout } from '../../../core/space/layout';
import { shippedPath } from '../../io/files/package-root';
import { readTextFile } from '../../io/files/text-file';
import { assumptions, unusedChoices } from './reading-flags';
import { PARSERS } from './venue-parsers';

/** Names that stand where a layout does, but have no loudspeakers. */
export const VIRTUAL_OUTPUTS = {
  binaural: 'Headphones, through measured filters',
  ambix: 'An ambisonic file: ACN order, SN3D',
} as const;

export function virtualOutput(name: string): keyof typeof VIRTUAL_OUTPUTS | undefined {
  const lower = name.toLowerCase();
  return Object.hasOwn(VIRTUAL_OUTPUTS, lower) ? (lower as keyof typeof VIRTUAL_OUTPUTS) : undefined;
}

const MAPS = 'loudspeaker-maps';

function builtInNames(): string[] {
  return readdirSync(shippedPath(MAPS))
    .filter((file) => extname(file) === '.json')
    .map((file) => basename(file, '.json'));
}

function readMap(path: string): Layout {
  const text = readTextFile(path);
  return within(path, () => parseLayout(text, basename(path, extname(path))));
}

/** From the smallest to the largest. */
export function builtInLayouts(): Layout[] {
  return builtInNames()
    .map((name) => readMap(shippedPath(MAPS, `${name}.json`)))
    .sort((a, b) => a.speakers.length - b.speakers.length);
}

export function readVenueText(path: string): string {
  if (existsSync(path) && statSync(path).size > MAX_VENUE_FILE_BYTES) {
    const megabytes = MAX_VENUE_FILE_BYTES / 1e6;
    throw new InputError(`${path}: at over ${megabytes} MB, this is not a loudspeaker map. Check the name.`);
  }
  return readTextFile(path);
}

/** A built-in name comes before a file of the same name, which can be reached as `./name`. */
function locate(nameOrPath: string): { path: string; entry?: string } {
  const name = nameOrPath.toLowerCase();
  if (builtInNames().includes(name)) return { path: shippedPath(MAPS, `${name}.json`) };
  if (virtualOutput(name)) {
    throw new InputError(`${name} is an output without loudspeakers, so it has no map. Name a layout such as dome-16.`);
  }
  if (existsSync(nameOrPath)) return { path: nameOrPath };
  const [, path, entry] = /^(.+)#([^#]+)$/.exec(nameOrPath) ?? [];
  if (path && existsSync(path)) return { path, entry };
  const names = [...builtInLayouts().map((layout) => layout.name), ...Object.keys(VIRTUAL_OUTPUTS)].join(', ');
  throw new InputError(
    `"${nameOrPath}" is neither a file nor a built-in layout. Name a map file, or one of: ${names}.`,
  );
}

/** `FILE#NAME` is one layout of a file that holds several. */
export function openLayout(nameOrPath: string, given: LayoutReading = {}): VenueFile & { path: string } {
  const { path, entry = given.entry } = locate(nameOrPath);
  const text = readVenueText(path);
  return within(path, () => {
    const file = readVenueFile(text, layoutNameOf(basename(path)), { ...given, entry }, PARSERS);
    if (entry === undefined && file.entries && file.entries.length > 1) {
      throw new InputError(`it holds several layouts. Give --map-entry and one of: ${file.entries.join(', ')}.`);
    }
    return { ...file, path, warnings: [...unusedChoices(file, { ...given, entry }), ...file.warnings, ...file.doubts] };
  });
}

type Warn = (message: string) => void;

/** `warn` hears of whatever had to be assumed or left out. */
export function loadVenueFile(nameOrPath: string, reading: LayoutReading = {}, warn?: Warn): VenueFile {
  const file = openLayout(nameOrPath, reading);
  for (const warning of [...assumptions(file), ...file.warnings]) warn?.(`${file.path}: ${warning}`);
  return file;
}

export function loadLayout(nameOrPath: string, reading?: LayoutReading, warn?: Warn): Layout {
  return loadVenueFile(nameOrPath, reading, warn).layout;
}
