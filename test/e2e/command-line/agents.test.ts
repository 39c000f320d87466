import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defaultSettings } from '../../../core/base/parameters/parameters';
import { LISTENER_PARAMETERS } from '../../../core/generators/kits/agents/parameters';
import { Ear } from '../../../core/sounds/listening/ear';
import { openSoundFile } from '../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../main/io/sound-files/read-frames';
import { soundPath } from '../../../main/material/sound-paths';
import { PHRASE_TIMES } from '../../../scripts/palette/phrase';
import { env } from '../../rigs/command-line';
import { succeed } from '../../rigs/commands';
import { bytesIn, writePiece, writeSound } from './material';

/** Where Debian's sonic-pi-samples puts them. */
const RECORDINGS = '/usr/share/sonic-pi/samples';
const { listening } = defaultSettings(LISTENER_PARAMETERS);
process.env.SPINDRIFT_HOME = env.SPINDRIFT_HOME;

async function read(path) {
  const file = await openSoundFile(path);
  const samples = new Float32Array(file.frames);
  readFrames(file, 0, samples);
  return { samples, sampleRate: file.sampleRate };
}

const entriesIn = (samples, sampleRate) =>
  new Ear(listening, sampleRate, '').push(samples).flatMap((heard) => heard.entry ?? []);

async function eventsOf(...words) {
  await succeed('events', ...words, '-o', 'events.csv');
  const [header, ...rows] = String(bytesIn('events.csv'))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, Number(row[column])])));
}

test('each note of the phrase’s recipe is heard in its file as one sound', async () => {
  const { samples, sampleRate } = await read(soundPath('palette:phrase'));
  expect(samples.length / sampleRate).toBeCloseTo(PHRASE_TIMES.at(-1), 3);
  const notes = entriesIn(samples, sampleRate).map(({ offset }) =>
    PHRASE_TIMES.findLastIndex((time) => time < offset + 0.01),
  );
  expect(notes).toEqual([...PHRASE_TIMES.keys()].slice(0, -1));
});

test('a preset ends by itself after its tail, and goes on for as long as --seconds says', async () => {
  const last = async (...words) => (await eventsOf('exploration', ...words)).at(-1).time;
  expect(Math.abs((await last()) - 46)).toBeLessThan(2);
  expect(await last('--seconds', 120)).toBeGreaterThan(117);
});

test('a silent input is refused with the likely cause', async () => {
  const silence = writeSound('silence.wav', new Float32Array(48_000));
  await expect(eventsOf('guitar-piece', '--input-file', silence)).rejects.toThrow('loud enough to hear');
});

(existsSync(RECORDINGS) ? describe : describe.skip)('on real recordings', () => {
  const RATE = 44_100;
  const HITS = [
    'drum_snare_hard',
    'drum_cowbell',
    'tabla_na',
    'drum_tom_lo_hard',
    'perc_snap',
    'tabla_ke1',
    'drum_heavy_kick',
    'drum_cymbal_closed',
    'tabla_tun1',
    'drum_tom_hi_hard',
    'tabla_te1',
    'drum_snare_soft',
  ];

  /** Each hit is placed so that it first reaches a tenth of its peak at its time. */
  async function drumming(apart) {
    const samples = new Float32Array(Math.ceil((HITS.length * apart + 3) * RATE));
    const onsets = HITS.map((_, index) => 0.5 + index * apart);
    for (const [index, name] of HITS.entries()) {
      const hit = (await read(join(RECORDINGS, `${name}.flac`))).samples;
      const peak = hit.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
      const start = Math.round(onsets[index] * RATE) - hit.findIndex((sample) => Math.abs(sample) > peak / 10);
      hit.forEach((sample, at) => (samples[start + at] += (0.5 * sample) / peak));
    }
    return { samples, onsets };
  }

  test.each([1.5, 0.4])('hits %d s apart are each found within 10 ms, and nothing else is', async (apart) => {
    const { samples, onsets } = await drumming(apart);
    const entries = entriesIn(samples, RATE);
    expect(entries).toHaveLength(HITS.length);
    entries.forEach(({ offset }, index) => expect(Math.abs(offset - onsets[index])).toBeLessThan(0.01));
  });

  test('with --input-file and a full duck, agents play the hits back only between them', async () => {
    const { samples } = await drumming(0.6);
    const entries = entriesIn(samples, RATE);
    const piece = writePiece('ducked.spindrift', {
      generator: 'exploration',
      settings: { duck: 0, wait: 0.05, tail: 0 },
    });
    const events = await eventsOf(piece, '--input-file', writeSound('drums.wav', samples, RATE));
    expect(events.length).toBeGreaterThan(20);
    for (const { time, offset } of events) {
      const source = entries.find((entry) => Math.abs(entry.offset - offset) < 0.001);
      expect(source.offset + source.length).toBeLessThan(time);
      expect(entries.some((entry) => time > entry.offset + 0.01 && time < entry.offset + entry.length)).toBe(false);
    }
  });
});
