/** The reference job through a mix, beside the same job dry; and such tracks live. */

import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SoundEvent } from '../core/events/sound-event';
import { PIECE_FORMAT, pieceFromDocument, storedEvent } from '../core/piece/piece-json';
import { layoutRecipe } from '../core/space/recipe';
import { LiveEngine } from '../main/engine/live/live-engine';
import type { LiveStatus } from '../main/engine/live/messages';
import { openSounds } from '../main/material/sounds/open-sounds';
import { DOME, evenly, referenceJob, SAMPLE_RATE, SOURCE } from './job';
import { median, peakMemory, processorTime, timeProcess } from './measure';
import { renderCommand, spindrift } from './peers/spindrift';

const ROUNDS = 7;
const LIVE_SECONDS = 20;
const LIMITER = ['--ceiling', '-1'];

/** The events, dealt over so many tracks. With a mix, each has a lane of gain, four bands, and a send to one room. */
function dealt(events: readonly SoundEvent[], count: number, mixed: boolean): object {
  const end = events[events.length - 1].time;
  const tracks = Array.from({ length: count }, (_, track) => ({
    room: 'hall',
    send: 0.2,
    eq: [
      { type: 'highpass', frequency: 60 + 5 * track },
      { type: 'peak', frequency: 300 + 40 * track, gain: 0.7, q: 1.5 },
      { type: 'peak', frequency: 2500, gain: 1.4, q: 1 },
      { type: 'highshelf', frequency: 8000, gain: 0.8 },
    ],
    lanes: {
      gain: Array.from({ length: 13 }, (_, i) => ({
        time: (i * end) / 12,
        value: 0.5 + evenly(i + track, Math.SQRT2),
      })),
    },
  }));
  const clips = tracks.map((_, track) => ({
    track,
    events: events.filter((_event, i) => i % count === track).map(storedEvent),
  }));
  return mixed ? { rooms: [{ name: 'hall', decay: 2 }], tracks, clips } : { clips };
}

async function offline(folder: string): Promise<void> {
  const job = referenceJob(folder, 10_000);
  const flags = ['--layout', 'dome-16'];
  const commands = {
    'dry, from a list': spindrift.prepare(job),
    'dry, on eight tracks': renderCommand(folder, dealt(job.events, 8, false), flags, 'dry'),
    mixed: renderCommand(folder, dealt(job.events, 8, true), flags, 'mixed'),
    'mixed, through the limiter': renderCommand(folder, dealt(job.events, 8, true), [...flags, ...LIMITER], 'mixed'),
  };
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.values(commands).map((command) => timeProcess(job, command)),
  );
  const times = Object.keys(commands).map((_, index) => median(rounds.map((round) => round[index])));
  console.table(
    Object.entries(commands).map(([name, command], index) => ({
      'the reference job': name,
      'median, s': +times[index].toFixed(2),
      '× the first': +(times[index] / times[0]).toFixed(2),
      'processor, s': +processorTime(job, command).toFixed(2),
    })),
  );

  const sparse = (stretch: number): SoundEvent[] =>
    job.events.slice(0, 2000).map((event) => ({ ...event, time: event.time * stretch }));
  const memory = [5, 50].map((stretch) =>
    peakMemory(job, renderCommand(folder, dealt(sparse(stretch), 8, true), [...flags, ...LIMITER])),
  );
  console.log(`Mixed, a minute takes ${memory[0].toFixed(0)} MB, and ten minutes take ${memory[1].toFixed(0)} MB.`);
}

async function live(folder: string): Promise<void> {
  const sound = join(folder, SOURCE);
  const events = referenceJob(folder, 10_000).events.map((event) => ({ ...event, sound }));
  const piece = pieceFromDocument({ format: PIECE_FORMAT, version: 3, ...dealt(events, 16, true) });
  const format = { sampleRate: SAMPLE_RATE, channels: 16, blockFrames: 256 };
  const engine = await LiveEngine.start({ format, recipe: layoutRecipe(DOME, 'vbap'), watched: true, keepsAll: true });
  engine.play('bench', { piece, shelf: await openSounds([sound]) });
  while (((await once(engine, 'status'))[0] as LiveStatus).players.every(({ time }) => time < 5));
  const before = process.cpuUsage();
  await sleep(1000 * LIVE_SECONDS);
  const { user, system } = process.cpuUsage(before);
  await engine.close();
  const share = (user + system) / 1e4 / LIVE_SECONDS;
  console.log(
    `The same events on sixteen such tracks, live in blocks of 256 frames: ${share.toFixed(1)}% of one core, all threads.`,
  );
}

export async function benchMix(folder: string): Promise<void> {
  await offline(folder);
  await live(folder);
}
