import { LastSearch } from './last-search';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import { isSoundscape, withComposition } from '../../../core/composers/words/composing/composed-clip';
import { clipLabel, type GeneratorClip } from '../../../core/piece/piece';
import type { WORDS_COMMANDS } from '../../../core/protocol/subjects/words';
import { followBehaviours, loadBehaviours } from '../../composers/words/behaviours-file';
import { settingsFile } from '../../io/settings/settings-file';
import { ThreadPool } from '../../io/threads/thread-pool';
import { tellKeptBeside } from '../kept-beside';
import type { Service } from '../service';
import { generatorClip } from '../sketch/settings';
import type { Workbench } from '../workbench';
import type { composing } from './composing-worker';

/** For this long after a search, the thread keeps the library's index for the next. */
const IDLE_MS = 300_000;
/** For a clip with no end. */
const USUAL_SECONDS = 60;
/** One core is left for the mixer. */
const threads = Math.max(1, availableParallelism() - 1);

export function openWordsService(bench: Workbench): Service<typeof WORDS_COMMANDS> {
  const schema = v.object({ library: v.optional(v.nullable(v.string()), null) });
  const remembered = settingsFile({ subject: 'words', version: 1, schema, chosen: 'library' });
  const warn = (text: string): void => bench.notify('warning', text);
  const saveBehaviours = followBehaviours();
  const pool = new ThreadPool<typeof composing>('composing-worker.js', { env: process.env, idleMs: IDLE_MS });
  let running: { stop: AbortController; ended: Promise<void> } | undefined;
  const lastSearch = new LastSearch(bench);
  bench.publish({ composing: null, wordLibrary: remembered.load(warn).library });

  function soundscape(id: string): GeneratorClip {
    const clip = generatorClip(bench, id);
    if (isSoundscape(clip)) return clip;
    throw new InputError(`The ${clipLabel(clip)} is not a soundscape. Change its generator first.`);
  }

  async function compose(id: string, words: string, library: string, signal: AbortSignal): Promise<void> {
    const { seed, duration: seconds = USUAL_SECONDS } = soundscape(id);
    const job = { library, words, seed, seconds, threads, behaviours: loadBehaviours() };
    bench.publish({ composing: { doing: 'tags', done: 0, total: 0, fraction: 0 } });
    const { composition, warnings } = await pool.call('compose', job, {
      signal,
      onProgress: (progress) => bench.publish({ composing: progress }),
    });
    const sounds = new Set(composition.scene.sources.flatMap(({ atoms }) => atoms.map(({ sound }) => sound)));
    for (const sound of sounds) if (!signal.aborted) await bench.sounds.open(sound);
    signal.throwIfAborted();
    // Other edits may have come meanwhile.
    const clip = soundscape(id);
    lastSearch.record({ composed: { id, words, report: composition.report, warnings }, sounds }, () => {
      if (sounds.size > 0) bench.editClip('compose from words', withComposition(clip, composition));
    });
    if (library !== bench.state.wordLibrary) remembered.save({ library }, warn);
    bench.publish({ wordLibrary: library });
  }

  async function cancel(): Promise<void> {
    running?.stop.abort();
    await running?.ended.catch(() => {});
  }

  return {
    handlers: {
      'words.compose'({ id, words, library }) {
        if (running) throw new InputError('Another scene is being composed. Wait for it, or cancel it.');
        const stop = new AbortController();
        const ended = compose(id, words, resolve(library), stop.signal)
          .catch((error) => (stop.signal.aborted ? undefined : Promise.reject(error)))
          .finally(() => {
            running = undefined;
            bench.publish({ composing: null });
          });
        running = { stop, ended };
        return ended;
      },
      'words.cancel': cancel,
      'words.behaviours': () => loadBehaviours(),
      'words.setBehaviours': ({ behaviours }) => tellKeptBeside(bench, saveBehaviours(behaviours)),
    },
    close: () => cancel().then(() => pool.close()),
  };
}
