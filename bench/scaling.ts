/** What ten times the events, the length or the corpus costs, in time and in memory. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../core/base/random/random';
import type { Descriptors } from '../core/base/signal/descriptors';
import { PIECE_FORMAT } from '../core/piece/piece-json';
import { DESCRIPTOR_NAMES } from '../core/sounds/corpus/corpus';
import { indexText } from '../core/sounds/corpus/index-json';
import { shippedPath } from '../main/io/files/package-root';
import { OUTPUT, referenceJob, SOURCE } from './job';
import { median, peakMemory, timeProcess } from './measure';

const RUNS = 3;

const delta = (add: number): object => ({ position: { add, mult: 0 }, extent: { add: 0, mult: 0 } });

/** An index of so many stretches of the source, each with descriptors of its own. */
function writeCorpus(folder: string, size: number): string {
  const random = createRandom(1);
  const segments = Array.from({ length: size }, () => ({
    offset: 1.8 * random.uniform(),
    length: 0.2,
    descriptors: Object.fromEntries(
      DESCRIPTOR_NAMES.map((name) => [name, 0.01 + 0.99 * random.uniform()]),
    ) as Descriptors,
  }));
  const files = [{ file: SOURCE, bytes: 0, modified: 0, segments }];
  writeFileSync(join(folder, 'corpus.json'), indexText({ folder: '.', analysis: 1, maxLength: 10, cut: true, files }));
  return 'corpus.json';
}

/** Each is a clip for a factor of 1 or 10. */
const CLIPS: Record<string, (factor: number, folder: string) => object> = {
  'events (3,000 in a minute)': (factor) => ({
    generator: 'spray',
    settings: { sound: SOURCE, gain: 0.005, seconds: 60, delta: delta(0.02 / factor), rate: { extent: { mult: 0.3 } } },
  }),
  'length (a minute)': (factor) => ({
    generator: 'spray',
    settings: { sound: SOURCE, gain: 0.02, seconds: 60 * factor, delta: delta(0.02), rate: { extent: { mult: 0.3 } } },
  }),
  'corpus (10,000 sounds)': (factor, folder) => ({
    generator: 'morphgun',
    settings: { corpus: writeCorpus(folder, 10_000 * factor), seconds: 60, delta: delta(0.02), centroid: { on: true } },
  }),
};

export async function benchScaling(folder: string): Promise<void> {
  const job = referenceJob(folder, 1);
  const command = [
    process.execPath,
    shippedPath('dist', 'cli.js'),
    'render',
    'piece.spindrift',
    '--layout',
    'dome-16',
    '-o',
    OUTPUT,
  ];
  const table: Record<string, object> = {};
  for (const [name, clipFor] of Object.entries(CLIPS)) {
    const [once, tenfold] = [1, 10].map((factor) => {
      const piece = { format: PIECE_FORMAT, version: 2, clips: [clipFor(factor, folder)] };
      writeFileSync(join(folder, 'piece.spindrift'), JSON.stringify(piece));
      return {
        time: median(Array.from({ length: RUNS }, () => timeProcess(job, command))),
        memory: peakMemory(job, command),
      };
    });
    table[name] = {
      seconds: +once.time.toFixed(2),
      'ten times': +tenfold.time.toFixed(2),
      factor: +(tenfold.time / once.time).toFixed(1),
      MB: Math.round(once.memory),
      'MB, ten times': Math.round(tenfold.memory),
    };
  }
  console.table(table);
}
