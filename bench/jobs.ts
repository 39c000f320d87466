/** The jobs on which Spindrift might lose, each beside the peers. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Gain } from '../core/base/units';
import type { SoundEvent } from '../core/events/sound-event';
import { createSpatialiser } from '../core/space/recipe';
import { openSoundFile } from '../main/io/sound-files/open-sound-file';
import { readFrames } from '../main/io/sound-files/read-frames';
import { loadSpatialiser, type SpatialiserOptions } from '../main/material/layouts/load-spatialiser';
import { evenly, RECORDINGS, referenceJob, SAMPLE_RATE, writeSource, type Job, type Output, type Source } from './job';
import { median } from './measure';
import { installedRenderers, race } from './race';

const GRAIN = 0.03;
const ROUNDS = 5;
const PATIENCE = 6;

/** Each event feeds its `count` loudest channels, by Spindrift's own gains. */
function outputFor(layout: string, count: number, flags: string[], options: Partial<SpatialiserOptions> = {}): Output {
  const { panner } = createSpatialiser(
    loadSpatialiser(layout, { method: 'vbap', sampleRate: SAMPLE_RATE, ...options }).recipe,
  );
  const gains = new Float32Array(panner.channels);
  function sends({ azimuth, elevation, spread }: SoundEvent): [number, Gain][] {
    panner.pan({ azimuth, elevation, distance: 1, spread }, gains);
    return [...gains.entries()].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1])).slice(0, count);
  }
  return { flags: ['--layout', layout, ...flags], channels: panner.channels, sends };
}

function changed(job: Job, change: (event: SoundEvent, index: number) => Partial<SoundEvent>): Job {
  return { ...job, events: job.events.map((event, index) => ({ ...event, ...change(event, index) })) };
}

/** 0.6 ms apart, from all over the sound. */
function grains(folder: string): Job {
  return changed(referenceJob(folder, 100_000), ({ time, rate }, index) => ({
    time: time / 10,
    offset: 0.1 + 1.7 * evenly(index + 1, Math.sqrt(7)),
    length: GRAIN * rate,
    attack: GRAIN / 2,
    release: GRAIN / 2,
  }));
}

/** Evenly over a sphere. */
function manyLoudspeakers(folder: string): Job {
  const speakers = Array.from({ length: 124 }, (_, index) => ({
    channel: index + 1,
    azimuth: 360 * evenly(index, (Math.sqrt(5) - 1) / 2) - 179,
    elevation: (Math.asin((2 * index + 1) / 124 - 1) * 180) / Math.PI,
  }));
  const path = join(folder, 'sphere-124.json');
  writeFileSync(path, JSON.stringify(speakers));
  return { ...referenceJob(folder, 5000), output: outputFor(path, 3, []) };
}

/** As mono WAV files, which all three can read. */
async function manySources(folder: string): Promise<Job | undefined> {
  if (!existsSync(RECORDINGS)) return undefined;
  const sources: Source[] = [];
  for (const name of readdirSync(RECORDINGS).filter((each) => each.endsWith('.flac'))) {
    const file = await openSoundFile(join(RECORDINGS, name));
    const samples = new Float32Array(file.frames);
    readFrames(file, 0, samples);
    sources.push(writeSource(folder, `${sources.length}.wav`, file.sampleRate, samples));
  }
  return changed({ ...referenceJob(folder, 10_000), sources }, (_, index) => ({
    sound: sources[index % sources.length].name,
  }));
}

export const JOBS: Record<string, (folder: string) => Job | Promise<Job | undefined>> = {
  '100,000 grains of 30 ms': grains,
  'fully spread': (folder) => ({
    ...changed(referenceJob(folder, 10_000), () => ({ spread: 1 })),
    output: outputFor('dome-16', 16, []),
  }),
  'third-order ambisonics': (folder) => ({
    ...referenceJob(folder, 10_000),
    output: outputFor('ambix', 16, ['--order', '3'], { order: 3 }),
  }),
  '124 loudspeakers': manyLoudspeakers,
  '165 sources': manySources,
  '50 events': (folder) => referenceJob(folder, 50),
};

export async function benchJobs(folder: string): Promise<void> {
  const renderers = installedRenderers();
  const table: Record<string, object> = {};
  for (const [name, make] of Object.entries(JOBS)) {
    const job = await make(folder);
    if (!job) continue;
    const runs = await race(renderers, job, { rounds: ROUNDS, patience: PATIENCE });
    const [ours, ...peers] = runs.map(({ times }) => median(times));
    table[name] = {
      ...Object.fromEntries(runs.map(({ times }, i) => [`${renderers[i].name}, s`, +median(times).toFixed(2)])),
      'faster peer ÷ ours': +(Math.min(...peers) / ours).toFixed(1),
      'levels, dB': runs.map(({ level }) => level).join(', '),
    };
  }
  console.table(table);
}
