/** Folders that are harvested on demand have their index kept in the user's folder. */
import { harvestName } from '../../../core/sounds/corpus/harvest-name';
import { createHash } from 'node:crypto';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Harvest, HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { writeFileAtomically } from '../../io/files/pending-file';
import { userFolder } from '../../io/settings/user-folder';
import { harvestFolder, refuseChanged, type HarvestJob } from './harvest-folder';
import { indexTextFor, readIndex } from './index-file';

const KEPT = 'corpora';

function keptIndexName(folder: string, { maxLength, cut }: HarvestSettings): string {
  const key = createHash('sha256').update([resolve(folder), maxLength, cut].join('\0'));
  const stem = basename(resolve(folder)).replace(/[^\w-]+/g, '_');
  return `${stem.slice(0, 40)}-${key.digest('hex').slice(0, 12)}.json`;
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

/** A kept index's name fixes its folder and its settings, so each is read once. */
const portableNames = new Map<string, string>();

/** A piece may name a kept index, which no other machine has. This gives the folder and settings that it stands for. */
export function portableCorpus(name: string): string {
  if (basename(dirname(name)) !== KEPT || !name.endsWith('.json')) return name;
  if (!portableNames.has(name)) {
    const kept = unlessRefused(() => readIndex(name));
    if (kept && keptIndexName(kept.folder, kept) === basename(name))
      portableNames.set(name, harvestName(kept.folder, kept));
  }
  return portableNames.get(name) ?? name;
}

/** What was done before a cancellation is kept too. */
export async function harvestAndKeep(job: HarvestJob): Promise<Harvest> {
  const path = join(userFolder(), KEPT, keptIndexName(join(job.folder, job.only ?? ''), job.settings));
  const kept = unlessRefused(() => readIndex(path));
  const result = await harvestFolder({ ...job, earlier: kept ?? job.earlier });
  const { harvest, analysed } = result;
  const hasChanged = analysed > 0 || (!job.signal?.aborted && harvest.files.length !== kept?.files.length);
  if (hasChanged) unlessRefused(() => writeFileAtomically(path, indexTextFor(path, harvest)));
  job.signal?.throwIfAborted();
  refuseChanged(result);
  return harvest;
}
