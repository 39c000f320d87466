/** What the mixer costs for each sample of each voice, warm, on one thread and with no file to write. */
import { join } from 'node:path';
import type { Frames } from '../core/base/units';
import { createSpatialiser, layoutRecipe } from '../core/space/recipe';
import { loadKernels } from '../main/io/files/kernels';
import { createLocalStore, createWideProcessor } from '../main/material/sounds/local-store';
import { openSounds } from '../main/material/sounds/open-sounds';
import { Mixer } from '../native-audio/mixer/mixer';
import { DOME, referenceJob, SAMPLE_RATE, SOURCE, SOURCE_SECONDS } from './job';
import { median } from './measure';

const EVENTS = 3000;
const PASSES = 5;

export async function benchKernels(folder: string): Promise<void> {
  const sound = join(folder, SOURCE);
  const events = referenceJob(folder, EVENTS).events.map((event) => ({ ...event, sound }));
  const voiceSamples = events.reduce((sum, { rate }) => sum + (SOURCE_SECONDS * SAMPLE_RATE) / rate, 0);
  const processor = createWideProcessor(loadKernels());
  const store = createLocalStore(processor, await openSounds([sound]), 64 << 20);
  const spatialiser = createSpatialiser(layoutRecipe(DOME, 'vbap'));

  function pass(blockFrames: Frames): number {
    const mixer = new Mixer({ processor, store, spatialiser, sampleRate: SAMPLE_RATE, blockFrames });
    const began = performance.now();
    for (let next = 0; next < EVENTS || !mixer.idle; mixer.mix(blockFrames)) {
      while (next < EVENTS && events[next].time * SAMPLE_RATE < mixer.clock + blockFrames) mixer.add(events[next++]);
    }
    return (1e6 * (performance.now() - began)) / voiceSamples;
  }

  for (const blockFrames of [8192, 256]) {
    const cost = median(Array.from({ length: PASSES }, () => pass(blockFrames)));
    console.log(`Resampling and panning in blocks of ${blockFrames} frames: ${cost.toFixed(2)} ns a voice sample.`);
  }
}
