import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { derivationOf } from '../../../core/events/derived-sound';
import { corpusId } from '../../../core/piece/piece-corpora';
import { OPEN_PALETTE, type CORPUS_COMMANDS, type CorpusReading } from '../../../core/protocol/subjects/corpus';
import { PALETTE_CORPUS } from '../../../core/sounds/corpus/corpus';
import { HARVEST_DEFAULTS, type Harvest, type HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { harvestName, namedHarvest } from '../../../core/sounds/corpus/harvest-name';
import { strictStampAt } from '../../io/files/file-watch';
import { refuseEmpty } from '../../material/corpus/harvest-folder';
import { harvestAndKeep } from '../../material/corpus/kept-harvests';
import { namedCorpus, openHarvest } from '../../material/corpus/open-corpus';
import { checkOutputNames, earlierIndex, saveHarvest } from '../../material/corpus/save-harvest';
import { resolveSound } from '../../material/sound-paths';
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
  /** Of its index, which another program may write again. */
  let shownStamp: string | null = null;

  function show(name: string, harvest: Harvest, index: string | null): void {
    [shown, shownStamp] = [harvest, index && strictStampAt(index)];
    if (index) bench.sounds.files.follow(index);
    const { folder, maxLength, cut } = harvest;
    const corpus = name === PALETTE_CORPUS ? OPEN_PALETTE : { name, folder, index, maxLength, cut };
    bench.publish({ corpus: { ...corpus, revision: bench.state.corpus.revision + 1 } });
    bench.changed();
    // The clips that play it take up what is new.
    const id = corpusId(name);
    if (bench.soundsInUse.includes(id))
      void bench.sounds.look(id).then(() => closing.signal.aborted || bench.changed());
  }

  async function harvestNamed(name: string): Promise<Harvest> {
    const { name: open, index } = bench.state.corpus;
    const isShown = name === open && (index && strictStampAt(index)) === shownStamp;
    return (isShown && shown) || openHarvest(name, { threads, signal: closing.signal });
  }

  function begin(folder: string, settings: HarvestSettings, index: string | null = null): void {
    const earlier = shown?.folder === folder ? shown : undefined;
    harvesting
      .run(folder, async (watch) => {
        const result = await harvestAndKeep({ folder, settings, earlier, ...watch });
        refuseEmpty(folder, result);
        if (index) {
          // It refuses to replace what is no longer an index.
          earlierIndex(index);
          saveHarvest(result, { index });
          bench.notify('info', `${basename(index)} has been written again.`);
        }
        show(index ?? harvestName(folder, settings), result, index);
      })
      .catch((error) => bench.report(error));
  }

  return {
    handlers: {
      'corpus.harvest': ({ folder, ...settings }) => begin(resolve(folder), settings),
      'corpus.update'(settings) {
        const { folder, index } = bench.state.corpus;
        if (folder === null) throw new InputError('The palette does not change. Harvest a folder first.');
        begin(folder, settings, index?.toLowerCase().endsWith('.json') ? index : null);
      },
      'corpus.cancel': () => harvesting.cancel(),
      async 'corpus.open'(given) {
        const name =
          given.name === PALETTE_CORPUS || derivationOf(given.name)
            ? resolveSound(given.name, '.')
            : resolve(given.name);
        const named = namedHarvest(name);
        if (named) begin(named.folder, named.settings);
        else if (statSync(name, { throwIfNoEntry: false })?.isDirectory()) begin(name, HARVEST_DEFAULTS);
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
