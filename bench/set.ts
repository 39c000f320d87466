/** How soon GO is heard while a crowd of voices sounds and cues are loaded and recorded, and what loading costs. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../core/base/random/random';
import { PIECE_FORMAT } from '../core/piece/piece-json';
import { layoutRecipe } from '../core/space/recipe';
import { Controllers } from '../main/control/controllers';
import { LiveEngine } from '../main/engine/live/live-engine';
import { LiveSet } from '../main/engine/live/live-set';
import { BLOCKS_MIXED, FIRST_HEARD } from '../main/engine/live/threads/probe';
import { openSet } from '../main/material/pieces/open-set';
import { DOME, referenceJob, SAMPLE_RATE, SOURCE, SOURCE_SECONDS } from './job';
import { fixed, frontChannel } from './stage';

const BLOCK_FRAMES = 256;
const VOICES = 300;
const TRIALS = 40;

export async function benchSet(folder: string): Promise<void> {
  referenceJob(folder, 1);
  const sound = join(folder, SOURCE);
  function written(name: string, clip: object): string {
    const path = join(folder, `${name}.spindrift`);
    writeFileSync(path, JSON.stringify({ format: PIECE_FORMAT, version: 3, tracks: [{ gain: 0.5 }], clips: [clip] }));
    return path;
  }
  // The crowd is behind, and the cues that are timed are in front.
  const behind = { sound, seconds: 600, gain: 0.005, azimuth: fixed(180, 60), delta: fixed(SOURCE_SECONDS / VOICES) };
  const crowd = written('crowd', { generator: 'spray', settings: behind, duration: 600 });
  const front = written('front', { sound, offset: 0.5, duration: 0.05 });
  const cues = [{ piece: crowd }, ...Array.from({ length: TRIALS }, () => ({ piece: front, overlap: true }))];
  const counts = new Int32Array(new SharedArrayBuffer(8));
  const engine = await LiveEngine.start({
    format: { sampleRate: SAMPLE_RATE, channels: 16, blockFrames: BLOCK_FRAMES },
    recipe: layoutRecipe(DOME, 'vbap'),
    keepsAll: true,
    probe: { channel: frontChannel(), counts },
  });
  const live = await LiveSet.begin(engine, { ...(await openSet({ cues }, console.warn)), take: join(folder, 'take') });
  const controllers = new Controllers(live.played, {
    act: (action) => live.act(action),
    warn: console.warn,
    onMidiLink() {},
  });
  const { port, address } = await controllers.openOsc(0);
  const { toBuffer } = await import('osc-min');
  const phone = createSocket('udp4');
  live.act({ kind: 'go' });
  await sleep(1000 * (SOURCE_SECONDS + 1));

  const loads: Record<string, number[]> = { 'while a cue is loaded': [], otherwise: [] };
  let misses = 0;
  engine.on('status', (status) => {
    loads[live.ready ? 'otherwise' : 'while a cue is loaded'].push(...status.loads);
    misses += status.misses;
  });
  const random = createRandom(1);
  const blocks: number[] = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    while (!live.ready) await once(live, 'change');
    await sleep(200 + 20 * random.uniform());
    Atomics.store(counts, FIRST_HEARD, 0);
    const before = Atomics.load(counts, BLOCKS_MIXED);
    phone.send(toBuffer({ address: '/go', args: [] }), port, address);
    while (Atomics.load(counts, FIRST_HEARD) === 0) await sleep(1);
    blocks.push(Atomics.load(counts, FIRST_HEARD) - before);
  }
  const within = (most: number): number => blocks.filter((count) => count <= most).length;
  console.log(`Buffers of ${BLOCK_FRAMES} frames until /go is heard, with ${VOICES} voices sounding:`);
  console.table([
    { 'in the first buffer': within(1), 'within two': within(2), of: TRIALS, worst: Math.max(...blocks) },
  ]);
  console.log(`The load of a block. ${misses} blocks of voices were left out for want of their sound.`);
  const shares = Object.entries(loads).map(([when, all]) => {
    const at = (share: number): number => +all.sort((a, b) => a - b)[Math.floor(share * (all.length - 1))].toFixed(2);
    return { when, blocks: all.length, median: at(0.5), '99%': at(0.99), worst: at(1) };
  });
  console.table(shares);
  phone.close();
  await Promise.all([controllers.close(), live.end(), engine.close()]);
}
