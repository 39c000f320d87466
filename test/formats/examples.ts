/**
 * The files in examples/ stand for what users have saved, and may never be changed. A new format, version or generator
 * adds one. Those of the formats that 0.1.0 had were written by that release, or by hand for it.
 */
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder } from '../rigs/command-line';

export const EXAMPLES = join(__dirname, 'examples');
export const NAMES = readdirSync(EXAMPLES);
export const NEWER = /saved by a newer Spindrift \(format version 99; this one reads up to \d\)\. Update/;

export const textOf = (name: string) => readFileSync(join(EXAMPLES, name), 'utf8');
export const asNewer = (text: string) => text.replace(/("version": ?)\d+/, '$199, "unheardOf": true');

/** All but its heading. */
export function contentOf(name: string) {
  const { format, version, ...content } = JSON.parse(textOf(name));
  return content;
}

/** A new folder with these texts in it, by their paths. */
export function folderWith(files: Record<string, string>) {
  const made = mkdtempSync(join(folder, 'stored-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(made, name)), { recursive: true });
    writeFileSync(join(made, name), text);
  }
  return made;
}

export function expectUntouched(place: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) expect(readFileSync(join(place, name), 'utf8')).toBe(text);
}
