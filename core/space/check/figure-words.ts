import { isAmbisonic, METHODS } from '../methods';
import type { HallCheck, MethodCheck } from './check-hall';
import type { Figures } from './figures';
import type { MapName } from './map-shapes';

export function methodName({ method, order }: Pick<MethodCheck, 'method' | 'order'>): string {
  if (method === 'decoder') return `Hall's decoder, order ${order}`;
  return METHODS[method].label + (isAmbisonic(method) ? `, order ${order}` : '');
}

/** One map's figures, in a few words. */
export function figureWords(name: MapName, { loudnessRange, error, width }: Figures): string {
  if (name === 'loudness') return loudnessRange < 0.05 ? 'even' : `within ${loudnessRange.toFixed(1)} dB`;
  if (name === 'error') return `mean ${error.mean.toFixed(1)}°, worst ${error.most.toFixed(1)}°`;
  return `mean ${Math.round(width.mean)}°, ${Math.round(width.least)}° to ${Math.round(width.most)}°`;
}

export function coverageWords({ coverage }: Pick<HallCheck, 'coverage'>): string {
  return coverage < 0.05
    ? 'along the line of the loudspeakers'
    : `over the ${Math.round(100 * coverage)}% of the sphere that the loudspeakers cover`;
}
