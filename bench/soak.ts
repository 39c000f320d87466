/** Half an hour of playing through the default audio device, while the studio is edited, saved, renders and harvests. */
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Seconds } from '../core/base/units';
import { PIECE_FORMAT } from '../core/piece/piece-json';
import type { Notice, Signals } from '../core/protocol/protocol';
import { openStudio, type Studio } from '../main/studio/studio';
import { RECORDINGS } from './job';

const MINUTES = Number(process.env.SPINDRIFT_SOAK_MINUTES ?? 30);
const ROWS = 10;
const BUFFER = Number(process.env.SPINDRIFT_SOAK_BUFFER ?? 512);
const SAMPLE_RATE = 48_000;
const [EDIT, SAVE, RENDER, HARVEST]: Seconds[] = [2, 10, 60, 60];

/** About 400 voices of two recordings, and twelve agents over all of them. */
function soakPiece(): object {
  const seconds = 60 * MINUTES;
  const spray = (id: string, sound: string): object => ({
    id,
    generator: 'spray',
    settings: {
      sound: join(RECORDINGS, sound),
      seconds,
      gain: 0.01,
      segment: { length: 4 },
      azimuth: { extent: { mult: 180 } },
      rate: { extent: { mult: 0.4 } },
      delta: { position: { add: 0.02, mult: 0 } },
    },
  });
  const agents = { id: 'agents', generator: 'harvester', duration: seconds, settings: { corpus: RECORDINGS } };
  return {
    format: PIECE_FORMAT,
    version: 2,
    clips: [spray('one', 'guit_em9.flac'), spray('two', 'loop_tabla.flac'), agents],
  };
}

function keepBusy(studio: Studio, folder: string): { counts: Record<string, number>; stop(): void } {
  const counts: Record<string, number> = {};
  const library = join(folder, 'library');
  function every(name: string, interval: Seconds, work: (turn: number) => Promise<unknown> | false): NodeJS.Timeout {
    counts[name] = 0;
    return setInterval(() => {
      const working = work(counts[name]);
      if (working) working.then(() => counts[name]++, console.error);
    }, 1000 * interval);
  }
  const timers = [
    every('edits', EDIT, (turn) =>
      studio.call('clip.set', { id: 'one', address: 'elevation/position/add', value: turn % 40 }),
    ),
    every('saves', SAVE, () => studio.call('piece.save', {})),
    every('renders', RENDER, () => {
      const order = { path: join(folder, 'render.wav'), venue: {}, to: 120 };
      return studio.state.rendering?.status !== 'running' && studio.call('render.file', order);
    }),
    every('harvests', HARVEST, () => {
      if (studio.state.harvesting) return false;
      // Fresh copies are analysed afresh.
      rmSync(library, { recursive: true, force: true });
      cpSync(RECORDINGS, library, { recursive: true });
      return studio.call('corpus.harvest', { folder: library, maxLength: 10, cut: true });
    }),
  ];
  return { counts, stop: () => timers.forEach(clearInterval) };
}

export async function benchSoak(folder: string): Promise<void> {
  if (!existsSync(RECORDINGS)) return console.log('soak: skipped. Install sonic-pi-samples.');
  process.env.SPINDRIFT_HOME = join(folder, 'home');
  writeFileSync(join(folder, 'soak.spindrift'), JSON.stringify(soakPiece()));
  const studio = await openStudio(join(folder, 'soak.spindrift'));
  const loads: Signals['load'][] = [];
  let dropouts = 0;
  studio.connect((message) => {
    // The time lets a dropout be laid beside what else the machine did.
    if (studio.state.dropouts > dropouts) console.log(`dropout: ${new Date().toISOString()}`);
    dropouts = studio.state.dropouts;
    if (message.kind !== 'signal') return;
    if (message.name === 'load') loads.push(message.value as Signals['load']);
    if (message.name === 'notice') console.log(`notice: ${(message.value as Notice).text}`);
  });
  await studio.call('sound.choose', { buffer: BUFFER, sampleRate: SAMPLE_RATE });
  await studio.call('transport.play', {});
  console.log(`Playing on ${studio.state.audio.device?.name ?? 'no device'}, in buffers of ${BUFFER} frames.`);
  const busy = keepBusy(studio, folder);
  const table: Record<string, object> = {};
  for (let row = 1; row <= ROWS; row++) {
    if (row === ROWS / 2 + 1) await studio.call('stage.start', {});
    await sleep((60_000 * MINUTES) / ROWS);
    const seen = loads.splice(0);
    const mean = (field: 'mean' | 'voices'): number => seen.reduce((sum, load) => sum + load[field], 0) / seen.length;
    table[`to minute ${(row * MINUTES) / ROWS}`] = {
      from: studio.state.stage.performing ? 'stage' : 'timeline',
      voices: Math.round(mean('voices')),
      'load, %': Math.round(100 * mean('mean')),
      'worst block, ms': +((Math.max(...seen.map(({ peak }) => peak)) * 1000 * BUFFER) / SAMPLE_RATE).toFixed(1),
      dropouts: studio.state.dropouts,
      shed: seen.reduce((sum, { shed }) => sum + shed, 0),
      MB: Math.round(process.memoryUsage.rss() / 1e6),
    };
    await studio.call('sound.resetDropouts', {});
  }
  busy.stop();
  await studio.close();
  console.table(table);
  console.log(
    Object.entries(busy.counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', '),
  );
}
