import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { openCorpus } from '../../../main/material/corpus/open-corpus';
import { correlation } from '../../core/statistics';
import { peakOf } from '../../native-audio/rig';
import { env, folder, readChannels, succeed as succeedAsProgram } from '../../rigs/command-line';
import { spindrift, succeed } from '../../rigs/commands';
import { bytesIn, spray, write, writePiece, writeSound } from './material';

/** Where Debian's sonic-pi-samples puts them. */
const RECORDINGS = '/usr/share/sonic-pi/samples';
const PALETTE = shippedPath('presets', 'sounds');
process.env.SPINDRIFT_HOME = env.SPINDRIFT_HOME;

const morph = (settings = {}) => ({ generator: 'morphgun', settings: { seconds: 2, longest: 0.1, ...settings } });
const render = (input, output, ...flags) =>
  spindrift('render', input, '--layout', 'quad', '--bits', '32f', '-o', output, ...flags);

function library(name, from = PALETTE, files = ['thud.wav', 'wood.wav', 'crack.wav']) {
  for (const file of files) cpSync(join(from, file), join(folder, name, file));
  return name;
}

async function eventsOf(...words) {
  await succeed('events', ...words, '-o', 'events.csv');
  const [header, ...rows] = String(bytesIn('events.csv'))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) =>
    Object.fromEntries(
      header.map((name, column) => [name, name === 'file' ? basename(row[column]) : Number(row[column])]),
    ),
  );
}

beforeAll(() => writePiece('morph.spindrift', morph()));

(existsSync(RECORDINGS) ? describe : describe.skip)('on real recordings', () => {
  test('--library takes a preset from the darkest drum to the brightest', async () => {
    const drums = library(
      'drums',
      RECORDINGS,
      readdirSync(RECORDINGS).filter((name) => name.startsWith('drum_')),
    );
    const events = await eventsOf('dark-to-bright', '--library', drums);
    const { entries } = await openCorpus(join(folder, drums));
    const ranked = entries
      .toSorted((a, b) => a.descriptors.centroid - b.descriptors.centroid)
      .map(({ sound }) => basename(sound));
    const ranks = events.map(({ file }) => ranked.indexOf(file));
    expect(new Set(ranks).size).toBeGreaterThan(0.8 * ranked.length);
    expect(
      correlation(
        events.map(({ time }) => time),
        ranks,
      ),
    ).toBeGreaterThan(0.95);
    expect(await render('dark-to-bright', 'drums.wav', '--library', drums)).toMatchObject({ status: 0, stderr: '' });
  });

  test('--sound is scanned from end to end by ASGScan, and cut at its onsets by MorphGun', async () => {
    const loop = join(RECORDINGS, 'loop_amen_full.flac');
    const scanned = await eventsOf('slow-choir', '--sound', loop);
    expect([scanned[0].offset, scanned.at(-1).offset]).toEqual([0, expect.closeTo(6.25, 0)]);
    const cut = await eventsOf('dark-to-bright', '--sound', loop);
    expect(new Set(cut.map(({ file }) => file))).toEqual(new Set(['loop_amen_full.flac']));
    expect(new Set(cut.map(({ offset }) => offset)).size).toBeGreaterThan(20);
    expect(await render('dark-to-bright', 'cut.wav', '--sound', loop)).toMatchObject({ status: 0, stderr: '' });
  });
});

test('a scanned segment sounds as a rise, a level and a fall', async () => {
  writeSound('level.wav', new Float32Array(96000).fill(0.5));
  const settings = {
    ...{ sound: 'level.wav', lengthIn: 'events', events: 1, gain: 1, envelope: { attack: 0.2, release: 0.4 } },
    ...{ scan: { position: { add: 0.5 } }, size: { position: { add: 1 } } },
  };
  await succeed(
    'render',
    writePiece('one.spindrift', { generator: 'scan', settings }),
    '--layout',
    'ambix',
    '--order',
    1,
    '-o',
    'one.wav',
  );
  const [sum] = await readChannels('one.wav');
  const levels = [0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 0.9].map((time) => sum[Math.round(time * 48000)] / 0.5);
  expect(levels).toEqual([0.25, 0.5, 1, 1, 1, 0.5, 0.25].map((level) => expect.closeTo(level, 2)));
});

test('a corpus reaches every command that makes audio, on any number of threads', async () => {
  const flags = ['--library', library('three')];
  await render('morph.spindrift', 'single.wav', ...flags);
  succeedAsProgram(
    'render',
    'morph.spindrift',
    ...flags,
    '--layout',
    'quad',
    '--bits',
    '32f',
    '--threads',
    2,
    '-o',
    'double.wav',
  );
  expect(peakOf((await readChannels('single.wav'))[0])).toBeGreaterThan(0.05);
  expect(bytesIn('double.wav').equals(bytesIn('single.wav'))).toBe(true);
  expect(await succeed('export', 'morph.spindrift', ...flags, '--format', 'adm', '-o', 'adm.wav')).toMatch('20 events');
  expect(await succeed('export', 'morph.spindrift', ...flags, '--format', 'reaper', '-o', 'stems.rpp')).toMatch(
    '1 stem',
  );
  await succeed('deliver', 'morph.spindrift', ...flags, '--layout', 'quad', '-o', 'tour');
  const delivered = readdirSync(join(folder, 'tour'), { recursive: true }).find((name) => name.endsWith('.wav'));
  expect(peakOf((await readChannels(join('tour', delivered)))[0])).toBeGreaterThan(0.05);
});

test('a collected piece sounds the same without its corpora, though one of them is also a sound', async () => {
  const [corpus, sound] = [library('source'), 'source/wood.wav'];
  const clips = [morph({ corpus }), morph({ corpus: sound }), morph(), spray({ sound, seconds: 1 })];
  await render(writePiece('all.spindrift', ...clips), 'before.wav');
  succeedAsProgram('collect', 'all.spindrift', '-o', 'packed');
  rmSync(join(folder, corpus), { recursive: true });
  renameSync(join(folder, 'packed'), join(folder, 'moved'));
  expect(await render('moved/all.spindrift', 'after.wav')).toMatchObject({ status: 0, stderr: '' });
  expect(bytesIn('after.wav').equals(bytesIn('before.wav'))).toBe(true);
});

test('an index whose sounds have changed is warned of, and one whose sounds are gone is refused', async () => {
  succeedAsProgram('harvest', library('aging'), '-o', 'aging.json');
  const run = () => render('morph.spindrift', 'aged.wav', '--library', 'aging.json');
  cpSync(join(PALETTE, 'glass.wav'), join(folder, 'aging', 'wood.wav'));
  expect(await run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/aging.json is out of date: wood.wav has/),
  });
  rmSync(join(folder, 'aging', 'thud.wav'));
  expect(await run()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/thud.wav: no such file.*harvest its folder again/),
  });
});

describe('what cannot be played is named, and nothing is written', () => {
  beforeAll(() => {
    mkdirSync(join(folder, 'empty'));
    write('cut-off.json', '{');
    write('text.wav', 'not a sound');
    writePiece('lost.spindrift', morph({ corpus: 'lost' }));
    writePiece(
      'loop.spindrift',
      spray({ rate: { extent: { follows: 'spread' } }, spread: { position: { follows: 'rate' } } }),
    );
    writePiece('leader.spindrift', spray({ spread: { position: { follows: 'pitch' } } }));
  });

  test.each([
    ['morph.spindrift --library nowhere', /--library: .*nowhere: no such file/],
    ['morph.spindrift --library empty', /--library: .*empty: it has no sounds/],
    ['morph.spindrift --library cut-off.json', /--library: .*cut-off.json: not valid JSON/],
    ['morph.spindrift --sound text.wav', /--sound: .*text.wav: this is not a sound file/],
    ['lost.spindrift', /clips\[0\].settings.corpus: .*lost: no such file/],
    ['loop.spindrift', /loop.spindrift.*that is a loop/],
    ['leader.spindrift', /spread.position.follows.*rate/],
  ])('%s', async (words, message) => {
    const [input, ...flags] = words.split(' ');
    expect(await render(input, 'refused.wav', ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(join(folder, 'refused.wav'))).toBe(false);
  });
});
