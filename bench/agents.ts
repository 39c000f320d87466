/** The agents at their densest for an hour, stepped as on stage: what a step costs, and whether anything grows. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  defaultSettings,
  withSetting,
  type ParameterTable,
  type ParameterValue,
  type SettingsOf,
} from '../core/base/parameters/parameters';
import { createRandom } from '../core/base/random/random';
import type { Descriptors } from '../core/base/signal/descriptors';
import type { Seconds } from '../core/base/units';
import { findGenerator } from '../core/generators/registry';
import { DESCRIPTOR_NAMES, type CorpusEntry } from '../core/sounds/corpus/corpus';
import type { Hearing } from '../core/sounds/listening/hearing';
import type { SoundCatalogue } from '../core/sounds/sound-catalogue';
import { SAMPLE_RATE } from './job';

const STEP: Seconds = 256 / SAMPLE_RATE;
const STRETCH: Seconds = 600;
const STRETCHES = 6;
const STEPS_TO_AN_INSIGHT = 19;
const BETWEEN_NOTES: Seconds = 0.25;
const LIBRARY = 10_000;

const JOBS: Record<string, Record<string, ParameterValue>> = {
  exploration: { density: 4, 'channel1/duration/high': true, 'channel2/pitch/low': true },
  harvester: { density: 12, pace: 0.05 },
  'guitar-piece': { scene: 4 },
};

const random = createRandom(1);

function anyEntry(): CorpusEntry {
  const descriptors = Object.fromEntries(DESCRIPTOR_NAMES.map((name) => [name, 0.01 + random.uniform()]));
  return { sound: 'input', offset: 0, length: 0.2 + random.uniform(), descriptors: descriptors as Descriptors };
}

function steadyPlayer(): Hearing {
  let time = 0;
  return {
    next: (until) =>
      time + BETWEEN_NOTES < until ? { time: (time += BETWEEN_NOTES), kind: 'sound', entry: anyEntry() } : undefined,
  };
}

export async function benchAgents(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const library = { entries: Array.from({ length: LIBRARY }, anyEntry) };
  const sounds = { corpus: () => library } as unknown as SoundCatalogue;
  const times = new Float64Array(Math.round(STRETCH / STEP));
  const table: Record<string, Record<string, number>> = {};
  for (const [name, changes] of Object.entries(JOBS)) {
    const definition = findGenerator(name);
    const settings = Object.entries(changes).reduce<SettingsOf<ParameterTable>>(
      (changed, [address, value]) => withSetting(changed, address, value),
      defaultSettings(definition.parameters),
    );
    const generator = definition.start(settings, { seed: 1, sounds, hearing: steadyPlayer(), performed: true });
    for (let stretch = 0; stretch < STRETCHES; stretch++) {
      let events = 0;
      for (let step = 0; step < times.length; step++) {
        const began = performance.now();
        while (generator.next((stretch * times.length + step + 1) * STEP)) events++;
        if (step % STEPS_TO_AN_INSIGHT === 0) generator.insight?.();
        times[step] = performance.now() - began;
      }
      if (stretch > 0 && stretch < STRETCHES - 1) continue;
      collect();
      table[`${name}, up to minute ${((stretch + 1) * STRETCH) / 60}`] = {
        events,
        '% of one core': +(times.reduce((sum, time) => sum + time) / STRETCH / 10).toFixed(2),
        '99.9% of steps, ms': +times.sort()[Math.floor(0.999 * times.length)].toFixed(2),
        'heap, MB': +(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1),
      };
    }
  }
  console.log(`Ten minutes each, with insights. The input has four notes a second, and Harvester ${LIBRARY} sounds.`);
  console.table(table);
}
