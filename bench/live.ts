/** The live engine with all its threads, paced by the system's clock in place of a device. */
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Seconds } from '../core/base/units';
import { pieceOfEvents } from '../core/piece/piece-json';
import type { PanningMethod } from '../core/space/methods';
import { layoutRecipe } from '../core/space/recipe';
import { LiveEngine } from '../main/engine/live/live-engine';
import type { LiveStatus } from '../main/engine/live/messages';
import { openSounds } from '../main/material/sounds/open-sounds';
import { DOME, referenceJob, SAMPLE_RATE, SOURCE, SOURCE_SECONDS } from './job';

const BLOCK_FRAMES = 256;
/** Until then the voices are still building up. */
const SETTLING: Seconds = 5;
const MEASURED: Seconds = 30;
/** Of the reference job's events, whose rates are spread evenly over two octaves. */
const MEAN_DURATION: Seconds = (SOURCE_SECONDS * 1.5) / Math.log(4);

async function measure(
  folder: string,
  voices: number,
  method: PanningMethod,
): Promise<Record<string, string | number>> {
  const sound = join(folder, SOURCE);
  const gap = MEAN_DURATION / voices;
  const { events } = referenceJob(folder, Math.ceil((SETTLING + MEASURED + 1) / gap));
  const piece = pieceOfEvents(
    '',
    events.map((event, i) => ({ ...event, sound, time: i * gap, gain: 0.005 })),
  );
  const format = { sampleRate: SAMPLE_RATE, channels: 16, blockFrames: BLOCK_FRAMES };
  const engine = await LiveEngine.start({ format, recipe: layoutRecipe(DOME, method), watched: true, keepsAll: true });
  engine.play('bench', { piece, shelf: await openSounds([sound]) });
  while (((await once(engine, 'status'))[0] as LiveStatus).players.every(({ time }) => time < SETTLING));

  const statuses: LiveStatus[] = [];
  engine.on('status', ({ sounding, ...status }) => statuses.push(status));
  const before = process.cpuUsage();
  await sleep(1000 * MEASURED);
  const { user, system } = process.cpuUsage(before);
  await engine.removeAllListeners().close();

  const blockMs = (1000 * BLOCK_FRAMES) / SAMPLE_RATE;
  const times = Float64Array.from(
    statuses.flatMap(({ loads }) => loads),
    (load) => load * blockMs,
  ).sort();
  const percentile = (share: number): number => +times[Math.floor(share * (times.length - 1))].toFixed(2);
  const total = (field: 'voices' | 'misses'): number => statuses.reduce((sum, it) => sum + it[field], 0);
  return {
    method,
    voices: Math.round(total('voices') / statuses.length),
    'one core, all threads': `${((100 * (user + system)) / 1000 / (times.length * blockMs)).toFixed(1)}%`,
    'median block, ms': percentile(0.5),
    '99th': percentile(0.99),
    '99.9th': percentile(0.999),
    'missed pages': total('misses'),
  };
}

export async function benchLive(folder: string): Promise<void> {
  console.log(`Live, on 16 channels in blocks of ${BLOCK_FRAMES} frames (5.33 ms), for ${MEASURED} s each:`);
  console.table([await measure(folder, 3000, 'vbap'), await measure(folder, 3000, 'hoa')]);
}
