import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { FoundFile, HarvestedFile, HarvestSettings } from '../../../core/sounds/corpus/harvest';
import { ThreadPool } from '../../io/threads/thread-pool';
import type { harvesting } from './harvest-worker';

/** Each thread has its next file in hand, so it never waits for a busy main thread. */
const IN_HAND = 2;

export interface AnalysisJob {
  folder: string;
  files: readonly FoundFile[];
  settings: HarvestSettings;
  threads?: number;
  /** Ends the job early, without an error. */
  signal?: AbortSignal;
  onFile(file: HarvestedFile, changed: boolean): void;
}

export async function analyseFiles(job: AnalysisJob): Promise<void> {
  const { folder, settings, threads = availableParallelism(), signal, onFile } = job;
  const pool = new ThreadPool<typeof harvesting>('harvest-worker.js', { threads, inHand: IN_HAND });
  async function analyse(file: FoundFile): Promise<void> {
    const {
      findings,
      tryAgain,
      changed = false,
    } = await pool.call('analyse', { path: join(folder, file.file), settings });
    onFile({ ...file, ...findings, ...(tryAgain && { modified: 0 }) }, changed);
  }
  // The largest are taken first, so that no thread is left with a long one at the end.
  const waiting = job.files.toSorted((a, b) => a.bytes - b.bytes);
  await pool.drain(waiting, analyse, signal);
}
