import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, located } from '../../../../core/base/input-error';
import type { EarFilters } from '../../../../core/space/ambisonics/binaural';
import { checkOrder } from '../../../../core/space/ambisonics/harmonics';
import { fileError } from '../../../io/files/file-error';
import { strictStamp } from '../../../io/files/file-watch';
import { CutShortError, ThreadPool } from '../../../io/threads/thread-pool';
import type { sofa } from './sofa-worker';

export const DEFAULT_SOFA_ORDER = 5;

const PATIENCE_MS = 60_000;

/** The studio makes a new spatialiser at each turn of a control, with the same head. */
let latest: { key: string; filters: EarFilters } | undefined;

/** Changes when the file does. */
function designKey(path: string, order: number): string {
  try {
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    closeSync(descriptor);
    if (!stats.isFile()) throw new InputError(`${path}: this is not a file. Name a SOFA file.`);
    return `${order} ${resolve(path)} ${strictStamp(stats)}`;
  } catch (error) {
    throw fileError(path, error);
  }
}

const createPool = (): ThreadPool<typeof sofa> => new ThreadPool('sofa-worker.js');

function designError(path: string, error: unknown): unknown {
  if (!(error instanceof CutShortError)) return located(path, error);
  return new InputError(`${path}: it could not be read. It may be damaged: fetch it again.`);
}

/** Blocks for about a second, unless the file and the order are those of the last call. */
export function loadSofaFilters(path: string, order: number): EarFilters {
  checkOrder(order);
  const key = designKey(path, order);
  if (latest?.key === key) return latest.filters;
  try {
    latest = { key, filters: createPool().callBlocking('design', { path: resolve(path), order }, PATIENCE_MS) };
    return latest.filters;
  } catch (error) {
    throw designError(path, error);
  }
}

/** Does the work of `loadSofaFilters` ahead, without blocking. */
export async function prepareSofaFilters(path: string, order = DEFAULT_SOFA_ORDER): Promise<void> {
  const [key, pool] = [designKey(path, order), createPool()];
  const timeout = setTimeout(() => void pool.close(), PATIENCE_MS);
  try {
    latest = { key, filters: await pool.call('design', { path: resolve(path), order }) };
  } catch (error) {
    throw designError(path, error);
  } finally {
    clearTimeout(timeout);
    await pool.close();
  }
}
