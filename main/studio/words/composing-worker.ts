/** Composes away from the studio's thread, which carries MIDI: indexing a large library takes seconds. */
import type { Composition } from '../../../core/composers/words/composing/compose';
import type { LibraryProgress } from '../../../core/composers/words/library/library';
import { composeFromFolder, type FolderCommission } from '../../composers/words/compose-from-folder';
import { serve, type Call } from '../../io/threads/serve';

interface ComposingJob extends Pick<FolderCommission, 'words' | 'behaviours' | 'seed' | 'seconds' | 'threads'> {
  library: string;
}

const PROGRESS_MS = 100;
const MOST_WARNINGS = 20;

async function compose(
  { library, ...commission }: ComposingJob,
  { signal, report }: Call<LibraryProgress>,
): Promise<{ composition: Composition; warnings: string[] }> {
  const warnings: string[] = [];
  let due = 0;
  function onProgress(progress: LibraryProgress): void {
    if (progress.done > 0 && performance.now() < due) return;
    due = performance.now() + PROGRESS_MS;
    report(progress);
  }
  const warn = (text: string): void => void warnings.push(text);
  const composition = await composeFromFolder(library, { ...commission, signal, onProgress, warn });
  return { composition, warnings: warnings.slice(0, MOST_WARNINGS) };
}

export const composing = serve({ compose });
