/** Composes away from the studio's thread, which carries MIDI: indexing a large library takes seconds. */
import { parentPort } from 'node:worker_threads';
import { InputError } from '../../../core/input-error';
import type { Composition } from '../../../core/words/composing/compose';
import type { LibraryProgress } from '../../../core/words/library/library';
import { composeFromFolder, type FolderCommission } from '../../words/compose-from-folder';

export interface ComposingJob extends Pick<FolderCommission, 'words' | 'behaviours' | 'seed' | 'seconds' | 'threads'> {
  library: string;
}

/** A job that was cancelled is refused. */
export type ComposingAnswer = { composition: Composition; warnings: string[] } | { refusal: string };

const PROGRESS_MS = 100;
const MOST_WARNINGS = 20;

async function answer({ library, ...commission }: ComposingJob, signal: AbortSignal): Promise<ComposingAnswer> {
  const warnings: string[] = [];
  let due = 0;
  function onProgress(progress: LibraryProgress): void {
    if (progress.done > 0 && performance.now() < due) return;
    due = performance.now() + PROGRESS_MS;
    parentPort?.postMessage({ progress });
  }
  const warn = (text: string): void => void warnings.push(text);
  try {
    const composition = await composeFromFolder(library, { ...commission, signal, onProgress, warn });
    return { composition, warnings: warnings.slice(0, MOST_WARNINGS) };
  } catch (error) {
    if (signal.aborted) return { refusal: 'It was cancelled.' };
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

let stop = new AbortController();

parentPort?.on('message', async (job: ComposingJob | 'cancel') => {
  if (job === 'cancel') return stop.abort();
  stop = new AbortController();
  parentPort?.postMessage(await answer(job, stop.signal));
});
