/** Reads a SOFA file and designs its filters. The HDF5 library loads asynchronously, so it has a thread of its own. */
import type { EarFilters } from '../../../../core/space/ambisonics/binaural';
import { headResponses } from '../../../../core/space/sofa/head-responses';
import { magnitudeFit } from '../../../../core/space/sofa/magnitude-fit';
import { serve } from '../../../io/threads/serve';
import { openSofa } from './open-sofa';

async function design({ path, order }: { path: string; order: number }): Promise<EarFilters> {
  return magnitudeFit(await openSofa(path, headResponses), order);
}

export const sofa = serve({ design });
