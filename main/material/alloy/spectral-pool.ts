import { ThreadPool } from '../../io/threads/thread-pool';
import type { spectral } from './spectral-worker';

export type SpectralPool = ThreadPool<typeof spectral>;

/** Makes alloys, convolutions and their pictures. */
export function spectralPool(threads: number): SpectralPool {
  const resourceLimits = { maxYoungGenerationSizeMb: 8 };
  return new ThreadPool('spectral-worker.js', { threads, resourceLimits, idleMs: 10_000 });
}
