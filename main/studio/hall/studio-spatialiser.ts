import type { Hertz } from '../../../core/base/units';
import type { Layout } from '../../../core/space/layout';
import { isAmbisonic } from '../../../core/space/methods';
import type { Routing } from '../../../core/space/routing';
import { loadSpatialiser, spatialiserFor, type LoadedSpatialiser } from '../../material/layouts/load-spatialiser';
import { withDecoderOrOurs } from './decoder-fallback';

/** The workbench is one. */
interface Hall {
  work: { layout: Layout };
  routing: Routing;
}

/**
 * For the studio's own layout; or, given a `target`, for `binaural`, `ambix` or another layout. The order and the
 * decoder were chosen for the studio's loudspeakers, and are not carried elsewhere.
 */
export function studioSpatialiser({ work, routing }: Hall, sampleRate: Hertz, target?: string): LoadedSpatialiser {
  const options = { ...routing, sampleRate, decoder: undefined, live: true };
  if (target !== undefined) return loadSpatialiser(target, { ...options, order: undefined });
  const [loaded, warning] = withDecoderOrOurs(isAmbisonic(routing.method) ? routing.decoder : undefined, (decoder) =>
    spatialiserFor(work.layout, { ...options, decoder }),
  );
  return warning ? { ...loaded, warnings: [warning, ...loaded.warnings] } : loaded;
}
