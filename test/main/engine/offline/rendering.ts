/** Renders on this thread, which is quicker than by the command line. */
import { join } from 'node:path';
import { loudnessWeights } from '../../../../core/space/loudness-weights';
import { render } from '../../../../main/engine/offline/render';
import { survey } from '../../../../main/engine/offline/survey';
import { prepareInput } from '../../../../main/hosts/cli/options/input-options';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { folder, readChannels } from '../../../rigs/command-line';

export async function rendered(input, layout, { measure = false, sampleRate = 48000, ...options } = {}) {
  const { shelf, events } = await prepareInput(join(folder, input), {});
  const venue = loadSpatialiser(layout, { method: 'vbap', sampleRate });
  const output = join(folder, 'out.wav');
  const result = await render({
    ...{ events, shelf, survey: survey(events(), shelf, sampleRate), recipe: venue.recipe, sampleRate, output },
    ...{ bits: '32f', threads: 1, loudnessWeights: measure ? loudnessWeights(venue) : undefined, ...options },
  });
  return { ...result, output, channels: await readChannels(output) };
}
