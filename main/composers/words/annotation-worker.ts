/** The entry point of a thread that reads the tags of files, or listens to them. */
import { InputError } from '../../../core/base/input-error';
import type { Measures, Notes } from '../../../core/composers/words/library/library';
import { serve } from '../../io/threads/serve';
import { skipReason } from '../../material/corpus/skip-reason';
import { measureSound } from './measure-sound';
import { readTags } from './read-tags';

export interface AnnotationJob {
  path: string;
  wanted: 'tags' | 'measures';
}

export interface Annotation {
  tags?: Notes;
  measures?: Measures;
  /** Why it has no measures. */
  skipped?: string;
  /** The fault lay with the disk or the permissions, so it may pass though the file stays the same. */
  tryAgain?: boolean;
}

async function annotate({ path, wanted }: AnnotationJob): Promise<Annotation> {
  try {
    return wanted === 'tags' ? { tags: await readTags(path) } : { measures: await measureSound(path) };
  } catch (error) {
    return {
      skipped: skipReason(path, error),
      tryAgain: !(error instanceof InputError) || error.message.startsWith(path),
    };
  }
}

export const annotating = serve({ annotate });
