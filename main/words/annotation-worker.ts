/** The entry point of a thread that reads the tags of files, or listens to them. */
import { parentPort } from 'node:worker_threads';
import type { Measures, Notes } from '../../core/words/library/library';
import { skipReason } from '../corpus/skip-reason';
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
}

async function annotate({ path, wanted }: AnnotationJob): Promise<Annotation> {
  try {
    return wanted === 'tags' ? { tags: await readTags(path) } : { measures: await measureSound(path) };
  } catch (error) {
    return { skipped: skipReason(path, error) };
  }
}

parentPort?.on('message', async (job: AnnotationJob) => parentPort?.postMessage(await annotate(job)));
