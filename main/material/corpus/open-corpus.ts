import { namedHarvest } from '../../../core/sounds/corpus/harvest-name';
import { stat } from 'node:fs/promises';
import { basename, dirname, parse } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { originals } from '../../../core/events/derived-sound';
import { PALETTE_CORPUS, type Corpus } from '../../../core/sounds/corpus/corpus';
import { corpusOf, HARVEST_DEFAULTS, type Harvest, type HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { fileError } from '../../io/files/file-error';
import { shippedPath } from '../../io/files/package-root';
import type { Warn } from '../../io/sound-files/sound-file';
import { resolveSound, soundPath } from '../sound-paths';
import { SOUND_NAME } from './find-sounds';
import { refuseEmpty, type HarvestWatch } from './harvest-folder';
import { readIndex } from './index-file';
import { harvestAndKeep } from './kept-harvests';
import { warnIfStale } from './stale-index';

/** For a single recording, which gives a choice only once it is cut up. */
const ONE_SOUND: HarvestSettings = { maxLength: 1, cut: true };

export interface CorpusWatch extends HarvestWatch {
  /** Told of an index whose sounds have changed. */
  warn?: Warn;
}

async function findHarvest(name: string, { warn, ...watch }: CorpusWatch): Promise<Harvest> {
  const named = namedHarvest(name);
  if (named) return harvestAndKeep({ ...watch, ...named });
  const path = name === PALETTE_CORPUS ? shippedPath('presets', 'sounds') : soundPath(name);
  const stats = await stat(path).catch((error) => Promise.reject(fileError(name, error)));
  if (stats.isDirectory()) return harvestAndKeep({ ...watch, folder: path, settings: HARVEST_DEFAULTS });
  if (!stats.isFile()) throw new InputError(`${name}: this is a device or a pipe. Name a folder, an index or a sound.`);
  if (SOUND_NAME.test(path))
    return harvestAndKeep({ ...watch, folder: dirname(path), only: basename(path), settings: ONE_SOUND });
  const harvest = readIndex(path);
  if (warn) await warnIfStale(name, harvest, warn);
  return harvest;
}

export async function openHarvest(name: string, watch: CorpusWatch = {}): Promise<Harvest> {
  const harvest = await findHarvest(name, watch);
  refuseEmpty(originals(name)[0], harvest);
  return harvest;
}

/** The corpus of a harvest that was opened under this name. */
export function namedCorpus(name: string, harvest: Harvest): Corpus {
  if (name !== PALETTE_CORPUS && name.startsWith(PALETTE_CORPUS)) return corpusOf(harvest, () => name);
  return corpusOf(harvest, (file) =>
    name === PALETTE_CORPUS ? PALETTE_CORPUS + parse(file).name : resolveSound(`./${file}`, harvest.folder),
  );
}

/**
 * `name` is the path of an index, which is taken as it stands; the path of a folder, which is harvested as far as it
 * has changed since it was last opened, or its `harvestName`; a sound, which is cut at its onsets; or `palette:`. The corpus has at least
 * one entry.
 */
export async function openCorpus(name: string, watch?: CorpusWatch): Promise<Corpus> {
  return namedCorpus(name, await openHarvest(name, watch));
}
