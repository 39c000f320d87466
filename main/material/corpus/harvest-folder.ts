import { join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { counted } from '../../../core/base/text/wording';
import { ANALYSIS_VERSION, stillKnown } from '../../../core/sounds/corpus/harvest';
import type { FoundFile, Harvest, HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { analyseFiles } from './analyse-files';
import { findOneSound, findSounds } from './find-sounds';

export interface HarvestProgress {
  /** Of the files that need analysing. */
  done: number;
  total: number;
  /** By size. */
  fraction: number;
}

export interface HarvestWatch {
  threads?: number;
  /** Ends it early, with the files that are done so far. */
  signal?: AbortSignal;
  onProgress?(progress: HarvestProgress): void;
}

export interface HarvestJob extends HarvestWatch {
  folder: string;
  /** The name of one file of the folder, which is taken alone. */
  only?: string;
  settings: HarvestSettings;
  /** What it knows of files that have not changed is kept. */
  earlier?: Harvest;
}

export interface HarvestResult {
  harvest: Harvest;
  analysed: number;
  unchanged: number;
  /** The paths of the files that were written to while they were read. They are skipped, and will be tried again. */
  changed: string[];
}

function weight({ bytes }: FoundFile): number {
  return bytes + 1;
}

export async function harvestFolder(job: HarvestJob): Promise<HarvestResult> {
  const { only, settings, earlier, threads, signal, onProgress } = job;
  const folder = resolve(job.folder);
  const { found, unreachable } = await (only ? findOneSound(job.folder, only) : findSounds(job.folder, signal));
  const known = stillKnown(earlier, settings);
  const files = [...unreachable, ...found.flatMap((file) => known(file) ?? [])];
  const fresh = found.filter((file) => !known(file));
  const whole = fresh.reduce((sum, file) => sum + weight(file), 0);
  const changed: string[] = [];
  let [done, weighed] = [0, 0];
  await analyseFiles({
    ...{ folder, files: fresh, settings, threads, signal },
    onFile(file, hasChanged) {
      if (hasChanged) changed.push(join(job.folder, file.file));
      files.push(file);
      onProgress?.({ done: ++done, total: fresh.length, fraction: (weighed += weight(file)) / whole });
    },
  });
  // Not by locale, and however a system spells its accents: a seed must choose the same sounds on every machine.
  files.sort((a, b) => (a.file.normalize() < b.file.normalize() ? -1 : 1));
  const harvest = { folder, analysis: ANALYSIS_VERSION, ...settings, files };
  return { harvest, analysed: done, unchanged: found.length - fresh.length, changed };
}

/** Keep what was found first, so that the next harvest has only these files to analyse. */
export function refuseChanged({ changed: [first, ...others] }: HarvestResult): void {
  if (first === undefined) return;
  const which = others.length > 0 ? `${first} and ${counted(others.length)} more` : first;
  throw new InputError(`${which} changed during the harvest, which is incomplete. Harvest again once all is saved.`);
}

/** `name` is what the user called it. */
export function refuseEmpty(name: string, { files }: Harvest): void {
  if (files.some(({ segments }) => segments.length > 0)) return;
  const [first] = files;
  if (!first)
    throw new InputError(`${name}: it has no sounds. Name a folder of WAV, AIFF, CAF, FLAC, MP3 or Ogg files.`);
  const which =
    files.length > 1 ? `all ${counted(files.length)} files were skipped. The first` : 'its one file was skipped';
  throw new InputError(`${name}: ${which}, ${first.file}: ${first.skipped ?? 'it has no segments.'}`);
}
