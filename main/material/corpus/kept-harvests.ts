/** Folders that are harvested on demand have their index kept in the user's folder. */
import { createHash } from 'node:crypto';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Harvest, HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { writeFileAtomically } from '../../io/files/pending-file';
import { userFolder } from '../../io/settings/user-folder';
import { harvestFolder, type HarvestJob } from './harvest-folder';
import { indexTextFor, readIndex } from './index-file';

export function keptIndexPath(folder: string, { maxLength, cut }: HarvestSettings): string {
  const key = createHash('sha256').update([resolve(folder), maxLength, cut].join('\0'));
  const stem = basename(resolve(folder)).replace(/[^\w-]+/g, '_');
  return join(userFolder(), 'corpora', `${stem.slice(0, 40)}-${key.digest('hex').slice(0, 12)}.json`);
}

/** A kept index only saves time, so one that cannot be read or written is done without. */
function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What was done before a cancellation is kept too. */
export async function harvestAndKeep(job: HarvestJob): Promise<Harvest> {
  const path = keptIndexPath(join(job.folder, job.only ?? ''), job.settings);
  const kept = unlessRefused(() => readIndex(path));
  const { harvest, analysed } = await harvestFolder({ ...job, earlier: kept ?? job.earlier });
  const hasChanged = analysed > 0 || (!job.signal?.aborted && harvest.files.length !== kept?.files.length);
  if (hasChanged) unlessRefused(() => writeFileAtomically(path, indexTextFor(path, harvest)));
  job.signal?.throwIfAborted();
  return harvest;
}
