/** The list of the files that a repository has downloaded. Nothing that it leaves out is ever deleted. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError, NewerVersionError } from '../../../../core/base/input-error';
import { choiceOf, numberIn, parseDocument } from '../../../../core/base/stored-document';
import { LICENCE_CODES } from '../../../../core/composers/mashup/licences';
import { SOURCE_IDS } from '../../../../core/composers/mashup/sources';
import { writeFileAtomically } from '../../../io/files/pending-file';
import { renameFile } from '../../../io/files/rename-file';
import { parseTextFile } from '../../../io/files/text-file';
import type { Warn } from '../../../io/sound-files/sound-file';

const FORMAT = 'spindrift-downloads';
const VERSION = 1;
const NAME = 'downloads.json';

const ENTRY = v.object({
  /** Also the file's name, so it can lead nowhere else. */
  id: v.pipe(v.string(), v.regex(/^[a-z]+-[0-9a-f]{20}$/, 'expected the name of a download.')),
  bytes: numberIn({ min: 0, max: Infinity }),
  /** A piece or a take needs it. */
  kept: v.boolean(),
  source: choiceOf(SOURCE_IDS),
  music: v.boolean(),
  query: v.string(),
  tags: v.array(v.string()),
  credit: v.object({
    title: v.string(),
    author: v.string(),
    licence: v.object({ code: choiceOf(LICENCE_CODES), name: v.string(), address: v.string() }),
    address: v.string(),
    source: v.string(),
  }),
});

export type LedgerEntry = v.InferOutput<typeof ENTRY>;

export function readLedger(folder: string): LedgerEntry[] {
  const path = join(folder, NAME);
  if (!existsSync(path)) return [];
  const schema = v.object({ downloads: v.array(ENTRY) });
  return parseTextFile(path, (text) => parseDocument(text, FORMAT, VERSION, schema)).downloads;
}

/** One that cannot be read is put aside, for the credits in it. */
export function openLedger(folder: string, warn: Warn): LedgerEntry[] {
  try {
    return readLedger(folder);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof NewerVersionError) throw error;
    renameFile(join(folder, NAME), join(folder, `downloads.unreadable-${Date.now()}.json`));
    warn(`${error.message} It is put aside, and the earlier downloads are left as they are.`);
    return [];
  }
}

export function writeLedger(folder: string, downloads: LedgerEntry[]): void {
  const document = { format: FORMAT, version: VERSION, downloads };
  writeFileAtomically(join(folder, NAME), `${JSON.stringify(document, undefined, 2)}\n`);
}
