/** Memory and disk over more than a simulated day, with downloads that never run out. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { RECORDINGS } from '../job';
import { SimulatedStage } from './simulated-stage';
import { startStandIn } from './stand-in';

const HOURS = [1, 4, 8, 12, 16, 20, 24, 25];

export function diskUse(folder: string): { files: number; bytes: number } {
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = entries
    .flatMap((name) => statSync(join(folder, name), { throwIfNoEntry: false }) ?? [])
    .filter((stats) => stats.isFile());
  return { files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
}

export async function benchMashupDay(parent: string): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  process.env.SPINDRIFT_HOME = join(parent, 'home');
  const names = readdirSync(RECORDINGS).filter((name) => /^(drum|elec)_.*\.flac$/.test(name));
  const service = await startStandIn(names.map((name) => readFileSync(join(RECORDINGS, name))));
  const folder = join(parent, 'day');
  const stage = await SimulatedStage.open({ ...service.setup, folder, seeds: ['rain'], libraries: [RECORDINGS] });
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  console.log('hour, generation, requests, heap MB, resident MB, files, most disk MB, longest time with no event s');
  try {
    for (const hour of HOURS) {
      let most = 0;
      while (stage.time < 3600 * hour) {
        await stage.runUntil(stage.time + 300, 2);
        most = Math.max(most, diskUse(folder).bytes);
      }
      collect();
      const { heapUsed, rss } = process.memoryUsage();
      const { generation } = stage.installation.mashup.repository.genome();
      const use = [megabytes(heapUsed), megabytes(rss), diskUse(folder).files, megabytes(most)];
      console.log([hour, generation, service.requests, ...use, stage.longestGap.toFixed(2)].join(', '));
    }
  } finally {
    await stage.installation.close();
    service.close();
  }
}
