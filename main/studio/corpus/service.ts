import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { OPEN_PALETTE, type CORPUS_COMMANDS, type CorpusReading } from '../../../core/protocol/subjects/corpus';
import { PALETTE_CORPUS } from '../../../core/sounds/corpus/corpus';
import {
  HARVEST_DEFAULTS,
  sameSettings,
  type Harvest,
  type HarvestSettings,
} from '../../../core/sounds/corpus/harvest';
import { refuseEmpty } from '../../material/corpus/harvest-folder';
import { harvestAndKeep, keptIndexPath } from '../../material/corpus/kept-harvests';
import { namedCorpus, openHarvest } from '../../material/corpus/open-corpus';
import { checkOutputNames, saveHarvest } from '../../material/corpus/save-harvest';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { HARVEST_THREADS as threads, type Harvesting } from './harvesting';

function reading(name: string, harvest: Harvest): CorpusReading {
  const cut = namedCorpus(name, { ...harvest, files: harvest.files.filter(({ long }) => long) });
  return {
    ...namedCorpus(name, harvest),
    cutSounds: [...new Set(cut.entries.map(({ sound }) => sound))],
    skipped: harvest.files.flatMap(({ file, skipped }) => (skipped === undefined ? [] : { file, reason: skipped })),
  };
}

export function openCorpusService(bench: Workbench, harvesting: Harvesting): Service<typeof CORPUS_COMMANDS> {
  const closing = new AbortController();
  /** The corpus that the studio starts with is not read until it is asked for. */
  let shown: Harvest | undefined;

  function show(name: string, harvest: Harvest, index: string | null): void {
    shown = harvest;
    const { folder, maxLength, cut } = harvest;
    const corpus = name === PALETTE_CORPUS ? OPEN_PALETTE : { name, folder, index, maxLength, cut };
    bench.publish({ corpus: { ...corpus, revision: bench.state.corpus.revision + 1 } });
    bench.changed();
  }

  async function harvestNamed(name: string): Promise<Harvest> {
    return (name === bench.state.corpus.name && shown) || openHarvest(name, { threads, signal: closing.signal });
  }

  function begin(folder: string, settings: HarvestSettings): void {
    const earlier = shown?.folder === folder ? shown : undefined;
    harvesting
      .run(folder, async (watch) => {
        const result = await harvestAndKeep({ folder, settings, earlier, ...watch });
        refuseEmpty(folder, result);
        // A folder's own name stands for its harvest with the default settings.
        show(sameSettings(settings, HARVEST_DEFAULTS) ? folder : keptIndexPath(folder, settings), result, null);
      })
      .catch((error) => bench.report(error));
  }

  return {
    handlers: {
      'corpus.harvest': ({ folder, ...settings }) => begin(resolve(folder), settings),
      'corpus.cancel': () => harvesting.cancel(),
      async 'corpus.open'(given) {
        const name = given.name === PALETTE_CORPUS ? given.name : resolve(given.name);
        if (statSync(name, { throwIfNoEntry: false })?.isDirectory()) begin(name, HARVEST_DEFAULTS);
        else show(name, await openHarvest(name, { threads, signal: closing.signal }), name);
      },
      async 'corpus.save'({ path }) {
        const index = resolve(path);
        checkOutputNames({ index });
        const saved = await harvestNamed(bench.state.corpus.name);
        saveHarvest(saved, { index });
        show(index, saved, index);
      },
      async 'corpus.saveTable'({ path }) {
        const table = resolve(path);
        checkOutputNames({ table });
        saveHarvest(await harvestNamed(bench.state.corpus.name), { table });
      },
      'corpus.read': async ({ name }) => reading(name, await harvestNamed(name)),
    },
    close() {
      closing.abort();
      return harvesting.cancel();
    },
  };
}
