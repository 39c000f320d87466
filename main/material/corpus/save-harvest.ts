import { existsSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { corpusTable } from '../../../core/sounds/corpus/corpus-table';
import type { Harvest } from '../../../core/sounds/corpus/harvest';
import { documentFolder } from '../../io/files/links';
import { commitTogether, createPendingText, type PendingFile } from '../../io/files/pending-file';
import { storedSound } from '../sound-paths';
import { indexTextFor, readIndex } from './index-file';

export interface HarvestOutputs {
  index?: string;
  table?: string;
}

/** Sounds, pieces and maps have other endings, so a slip cannot replace one. */
export function checkOutputNames({ index, table }: HarvestOutputs): void {
  if (index !== undefined && !/\.json$/i.test(index)) {
    throw new InputError(`${index}: a corpus index is a JSON file. Give it a name that ends in .json.`);
  }
  if (table !== undefined && !/\.(csv|txt)$/i.test(table)) {
    throw new InputError(`${table}: the table is a CSV file. Give it a name that ends in .csv.`);
  }
}

/** The index that is about to be replaced. Any other file of that name is not ours to replace. */
export function earlierIndex(path: string): Harvest | undefined {
  if (!existsSync(path) || statSync(path).size === 0) return undefined;
  try {
    return readIndex(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} It was not replaced: remove it, or choose another name for the index.`);
  }
}

function tableTextFor(path: string, harvest: Harvest): string {
  const folder = storedSound(harvest.folder, documentFolder(path));
  return corpusTable(harvest, (file) => posix.join(folder, file));
}

export function saveHarvest(harvest: Harvest, { index, table }: HarvestOutputs): void {
  const files: PendingFile[] = [];
  try {
    if (index !== undefined) files.push(createPendingText(index, indexTextFor(index, harvest)));
    if (table !== undefined) files.push(createPendingText(table, tableTextFor(table, harvest)));
    commitTogether(files);
  } finally {
    for (const file of files) file.discard();
  }
}
