/** A long time of playing beside a bare PortAudio loop, while the studio is edited, saved, renders and harvests. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Seconds } from '../core/base/units';
import { PIECE_FORMAT } from '../core/piece/piece-json';
import type { Notice, Signals } from '../core/protocol/protocol';
import { openStudio, type Studio } from '../main/studio/studio';
import { addonPath } from '../native-audio/devices/portaudio';
import { startPulse, until } from '../test/rigs/pulse-server';
import { DropoutCounter, startControl } from './dropouts';
import { RECORDINGS } from './job';

const MINUTES = Number(process.env.SPINDRIFT_SOAK_MINUTES ?? 60);
const ROWS = 10;
const BUFFER = Number(process.env.SPINDRIFT_SOAK_BUFFER ?? 512);
const STARTING: Seconds = 3;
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

async function soak(folder: string, ours: DropoutCounter, control: DropoutCounter): Promise<void> {
  process.env.SPINDRIFT_HOME = join(folder, 'home');
  writeFileSync(join(folder, 'soak.spindrift'), JSON.stringify(soakPiece()));
  const studio = await openStudio(join(folder, 'soak.spindrift'));
  const loads: Signals['load'][] = [];
  studio.connect((message) => {
    if (message.kind !== 'signal') return;
    if (message.name === 'load') loads.push(message.value as Signals['load']);
    if (message.name === 'notice') console.log(`notice: ${(message.value as Notice).text}`);
  });
  await studio.call('sound.choose', {
    device: { hostApi: 'ALSA', name: 'pulse' },
    buffer: BUFFER,
    sampleRate: SAMPLE_RATE,
  });
  /** The silence before a start is no dropout, so neither side is counted until both sound. */
  async function start(command: 'transport.play' | 'stage.start'): Promise<void> {
    await studio.call(command, {});
    await sleep(1000 * STARTING);
    await until(() => ours.sounds && control.sounds, 'the sound');
    for (const counter of [ours, control]) counter.read();
  }
  await start('transport.play');
  console.log(`Playing on ${studio.state.audio.device?.name ?? 'no device'}, in buffers of ${BUFFER} frames.`);
  const busy = keepBusy(studio, folder);
  const totals = { ours: 0, control: 0 };
  const table: Record<string, object> = {};
  for (let row = 1; row <= ROWS; row++) {
    if (row === ROWS / 2 + 1) await start('stage.start');
    await sleep((60_000 * MINUTES) / ROWS);
    const [heard, beside] = [ours.read(), control.read()];
    totals.ours += heard.dropouts;
    totals.control += beside.dropouts;
    const seen = loads.splice(0);
    const mean = (field: 'mean' | 'voices'): number => seen.reduce((sum, load) => sum + load[field], 0) / seen.length;
    table[`to minute ${(row * MINUTES) / ROWS}`] = {
      from: studio.state.stage.performing ? 'stage' : 'timeline',
      voices: Math.round(mean('voices')),
      'load, %': Math.round(100 * mean('mean')),
      'worst block, ms': +((Math.max(...seen.map(({ peak }) => peak)) * 1000 * BUFFER) / SAMPLE_RATE).toFixed(1),
      'recorded, s': Math.round(heard.recorded / SAMPLE_RATE),
      dropouts: heard.dropouts,
      'silent, ms': Math.round((1000 * heard.silent) / SAMPLE_RATE),
      'control dropouts': beside.dropouts,
      'control silent, ms': Math.round((1000 * beside.silent) / SAMPLE_RATE),
      shed: seen.reduce((sum, { shed }) => sum + shed, 0),
      MB: Math.round(process.memoryUsage.rss() / 1e6),
    };
  }
  busy.stop();
  await studio.close();
  console.table(table);
  console.log(`Dropouts in the recordings: ${totals.ours}, and ${totals.control} of the control.`);
  console.log(
    Object.entries(busy.counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', '),
  );
}

export async function benchSoak(folder: string): Promise<void> {
  if (!existsSync(RECORDINGS) || !addonPath() || spawnSync('pulseaudio', ['--version']).error) {
    return console.log('soak: skipped. It needs sonic-pi-samples, PulseAudio and naudiodon.');
  }
  const pulse = await startPulse();
  const usual = { ...process.env };
  Object.assign(process.env, pulse.env);
  pulse.addSink('control');
  const control = startControl('control', SAMPLE_RATE, BUFFER);
  try {
    await soak(folder, new DropoutCounter(pulse.listen('hall')), new DropoutCounter(pulse.listen('control')));
  } finally {
    control.kill('SIGKILL');
    await pulse.stop();
    for (const name of Object.keys(pulse.env)) delete process.env[name];
    Object.assign(process.env, usual);
  }
}
