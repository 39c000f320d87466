import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';
import type { EarFilters } from '../../../core/space/ambisonics/binaural';
import { checkOrder } from '../../../core/space/ambisonics/harmonics';
import { shippedPath } from '../../io/files/package-root';

export const MAX_BINAURAL_ORDER = 3;

/** As scripts/binaural-filters.mjs writes it: 16-bit taps for each AmbiX channel. */
interface StoredFilters {
  sampleRate: number;
  filters: number[][];
}

export function loadEarFilters(order: number): EarFilters {
  if (order > MAX_BINAURAL_ORDER) {
    throw new InputError(
      `the built-in binaural filters go up to order ${MAX_BINAURAL_ORDER}, not ${order}. ` +
        'Choose a lower order, give a SOFA file, or render to ambix and decode that with a binaural plug-in.',
    );
  }
  checkOrder(order);
  const path = shippedPath('dist', 'binaural', `order-${order}.json`);
  if (!existsSync(path)) throw new InputError(`${path}: the binaural filters are missing. Run "npm run build".`);
  const { sampleRate, filters } = JSON.parse(readFileSync(path, 'utf8')) as StoredFilters;
  return { sampleRate, left: filters.map((taps) => new Float32Array(taps).map((tap) => tap / 32768)) };
}
