/** How near a render comes to its target and its ceiling, by ffmpeg's meter and by heavy oversampling, and at what cost. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toDecibels } from '../core/base/units';
import { streamOf } from '../core/events/event-stream';
import { soundEvent, type SoundEvent } from '../core/events/sound-event';
import { loudnessWeights } from '../core/space/loudness-weights';
import { render } from '../main/engine/offline/render';
import { survey } from '../main/engine/offline/survey';
import { loadSpatialiser } from '../main/material/layouts/load-spatialiser';
import { openSounds } from '../main/material/sounds/open-sounds';
import { exactPeak } from './exact-peak';
import { evenly, OUTPUT, RECORDINGS, referenceJob, SAMPLE_RATE } from './job';
import { median, peakMemory, readOutput, timeProcess } from './measure';
import { spindrift } from './peers/spindrift';

const SECONDS = 20;
const CEILING = -1;
const ROUNDS = 5;
/** Which recordings, how many of them begin in a second, the layout and the target. */
const CASES: [name: string, files: RegExp, rate: number, layout: string, target: number][] = [
  ['all, dense', /./, 20, 'stereo', -10],
  ['all, dense', /./, 20, 'binaural', -10],
  ['all, dense', /./, 20, '5.1', -7],
  ['all, dense', /./, 20, 'stereo', -6],
  ['bass', /^(bass|bd)_/, 4, 'stereo', -11],
  ['drums', /^(drum_(snare|tom|heavy|bass)|tabla|sn)_/, 6, 'stereo', -11],
  ['cymbals and glitches', /^(drum_cymbal|glitch|elec)_/, 10, 'stereo', -10],
];
const FLAGS = ['', '--ceiling -1', '--gain 15 --ceiling -1', '--target-loudness -5 --ceiling -8'];

function scattered(files: RegExp, rate: number): SoundEvent[] {
  const names = readdirSync(RECORDINGS)
    .filter((name) => name.endsWith('.flac') && files.test(name))
    .sort();
  return Array.from({ length: SECONDS * rate }, (_, i) =>
    soundEvent({
      time: i / rate,
      sound: join(RECORDINGS, names[Math.floor(names.length * evenly(i + 1, Math.SQRT2))]),
      azimuth: 360 * evenly(i + 1, Math.sqrt(3)) - 180,
      rate: 2 ** (evenly(i + 1, Math.sqrt(5)) - 0.5),
      length: 2,
    }),
  );
}

function ffmpegFigures(path: string): number[] {
  const { stderr } = spawnSync('ffmpeg', ['-nostats', '-i', path, '-af', 'ebur128=peak=true', '-f', 'null', '-']);
  return /Summary[^]*I: +(\S+)[^]*Peak: +(\S+)/.exec(String(stderr))?.slice(1).map(Number) ?? [];
}

async function benchAccuracy(folder: string): Promise<void> {
  const rows = [];
  for (const [recordings, files, rate, layout, targetLoudness] of CASES) {
    const events = scattered(files, rate);
    const shelf = await openSounds([...new Set(events.map(({ sound }) => sound))], console.warn);
    const venue = loadSpatialiser(layout, { method: 'vbap', sampleRate: SAMPLE_RATE });
    const {
      files: [output],
      duration,
      limiting,
      passes,
    } = await render({
      events: () => streamOf(events),
      survey: survey(streamOf(events), shelf, SAMPLE_RATE),
      shelf,
      recipe: venue.recipe,
      loudnessWeights: loudnessWeights(venue),
      output: join(folder, OUTPUT),
      sampleRate: SAMPLE_RATE,
      bits: '24',
      threads: 1,
      targetLoudness,
      ceiling: CEILING,
    });
    const [loudness, peak] = ffmpegFigures(output);
    const channels = await readOutput({ folder }, 0, Math.round(duration * SAMPLE_RATE));
    rows.push({
      recordings,
      layout,
      target: targetLoudness,
      'ffmpeg, LUFS': loudness,
      'ffmpeg, dBTP': peak,
      '× 32, dBTP': +toDecibels(Math.max(...channels.map(exactPeak))).toFixed(2),
      'greatest reduction': limiting?.greatestReduction.toFixed(1),
      passes,
    });
  }
  console.table(rows);
}

function benchCost(folder: string): void {
  const job = referenceJob(folder, 10_000);
  const command = spindrift.prepare(job);
  const commands = FLAGS.map((flags) => [...command, ...flags.split(' ').filter(Boolean)]);
  const rounds = Array.from({ length: ROUNDS }, () => commands.map((each) => timeProcess(job, each)));
  console.table(FLAGS.map((flags, i) => ({ flags, seconds: +median(rounds.map((times) => times[i])).toFixed(2) })));
  const memory = [10_000, 50_000].map((events) => {
    spindrift.prepare(referenceJob(folder, events));
    return peakMemory(job, commands[2]).toFixed(0);
  });
  console.log(`Peak memory with ${FLAGS[2]}: ${memory[0]} MB, and ${memory[1]} MB for a list five times as long.`);
}

export async function benchMastering(folder: string): Promise<void> {
  await benchAccuracy(folder);
  benchCost(folder);
}
