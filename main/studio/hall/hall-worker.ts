/** Measures halls away from the studio's thread: a large one takes most of a second. */
import type { HallReport } from '../../../core/protocol/subjects/hall';
import { checkHall } from '../../../core/space/check/check-hall';
import { finding } from '../../../core/space/check/findings';
import { isPannedTo, type Layout } from '../../../core/space/layout';
import type { Routing } from '../../../core/space/routing';
import { serve } from '../../io/threads/serve';
import { loadVenueDecoder } from '../../material/layouts/load-decoder';
import { withDecoderOrOurs } from './decoder-fallback';

export interface HallJob {
  layout: Layout;
  routing: Routing;
}

function measure({ layout, routing }: HallJob): HallReport {
  const [check, warning] = withDecoderOrOurs(routing.decoder, (path) =>
    checkHall(layout, { ...routing, decoder: path === undefined ? undefined : loadVenueDecoder(path) }),
  );
  if (warning) check.warnings.unshift(finding('routing', warning));
  for (const values of check.methods.flatMap(({ maps }): number[][] => Object.values(maps))) {
    values.forEach((value, index) => (values[index] = Math.round(10 * value) / 10));
  }
  return { ...check, speakers: layout.speakers.filter(isPannedTo) };
}

export const hall = serve({ measure });
