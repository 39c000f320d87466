import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../../../core/base/random/random';
import { createSpatialiser, layoutRecipe } from '../../../../core/space/recipe';
import { prepareInput } from '../../../../main/hosts/cli/options/input-options';
import { loadLayout } from '../../../../main/material/layouts/load-layout';
import { bw64Layout } from '../../../../main/outputs/export/adm/bw64';
import { exportAdm } from '../../../../main/outputs/export/adm/export-adm';
import { folder, readChannels } from '../../../rigs/command-line';
import { spindrift, succeed } from '../../../rigs/commands';
import { readAdm, renderAdm } from './adm-reader';
import { difference, mixedPiece, noise, saveFile, savePieceOf, saveSound } from './material';

const sound = saveSound('noise.wav', noise(1, 24_000));
const { panner } = createSpatialiser(layoutRecipe(loadLayout('dome-16'), 'vbap'));

async function exported(events: object[], ...options: (string | number)[]) {
  const input = savePieceOf('in.spindrift', {
    clips: [{ events: events.map((event) => ({ time: 0, sound, ...event })) }],
  });
  const run = await spindrift('export', input, '--format', 'adm', '-o', 'adm.wav', ...options);
  expect(run.status).toBe(0);
  const adm = readAdm(join(folder, 'adm.wav'));
  for (const blocks of adm.tracks) {
    expect(blocks.map(({ from }) => from)).toEqual([0, ...blocks.slice(0, -1).map(({ to }) => to)]);
    expect(blocks.every(({ from, to, azimuth }) => to > from && Math.abs(azimuth) <= 180)).toBe(true);
    expect(blocks.at(-1).to).toBe(adm.end);
  }
  return { ...run, ...adm };
}

async function differenceFromRender(tracks, ...options) {
  await succeed('render', 'in.spindrift', '--layout', 'dome-16', '--bits', '32f', '-o', 'render.wav', ...options);
  return difference(renderAdm(tracks, await readChannels('adm.wav'), panner), await readChannels('render.wav'));
}

function scattered(count: number, step: number, fields = {}) {
  const random = createRandom(3, 'places');
  return Array.from({ length: count }, (_, index) => ({
    ...{ time: index * step, azimuth: 360 * random.uniform() - 180, elevation: 60 * random.uniform() },
    ...{ distance: 3 * random.uniform(), rate: 0.5 + random.uniform(), ...fields },
  }));
}

test('objects that are rendered as the file says sound as the piece does', async () => {
  const { tracks, chunks, stdout } = await exported([...scattered(40, 0.02, { length: 0.1 }), { offset: 9 }]);
  expect(stdout).toMatch(/40 events on \d+ object tracks.*\n.*Nothing was merged/);
  expect(tracks.length).toBeLessThan(12);
  expect([0, 2, 14].map((at) => chunks['fmt '].readUInt16LE(at))).toEqual([1, tracks.length, 24]);
  expect(await differenceFromRender(tracks)).toBeLessThan(1e-5);
});

test('all 128 tracks can be used, and each holds its own event alone', async () => {
  const { tracks, stderr } = await exported(scattered(128, 0, { length: 0.02, gain: 0.2 }));
  expect([tracks.length, stderr]).toEqual([128, '']);
  expect(await differenceFromRender(tracks)).toBeLessThan(1e-5);
});

test('a moving event follows its path, behind the listener and away from them', async () => {
  const path = [
    { time: 0.2, azimuth: -150, elevation: 20, distance: 4 },
    { time: 0.9, azimuth: -60, elevation: 0, distance: 1 },
  ];
  const { tracks } = await exported([
    { azimuth: 150, path },
    { time: 0.6, azimuth: 10, path },
  ]);
  expect(tracks).toHaveLength(1);
  expect(await differenceFromRender(tracks)).toBeLessThan(0.002);
});

test('a fit moves the objects as it moves a render', async () => {
  const fit = ['--mirror', '--rotate', 40, '--squeeze', 2, '--lift', 10];
  const moving = { time: 0.2, azimuth: 20, path: [{ time: 0.4, azimuth: 90, elevation: 60 }] };
  const { tracks, stderr } = await exported([...scattered(5, 0.02, { length: 0.05 }), moving], ...fit);
  expect(stderr).toBe('');
  expect(await differenceFromRender(tracks, ...fit)).toBeLessThan(0.002);
});

test('a leap in a path is not glided', async () => {
  const path = [
    [0.1, 0],
    [0.1, 90],
    [0.4, 90],
  ].map(([time, azimuth]) => ({ time, azimuth }));
  const [blocks] = (await exported([{ path }])).tracks;
  expect(blocks.find(({ azimuth }) => azimuth === -90)).toMatchObject({ from: 10_000, to: 10_001 });
});

test('azimuth is positive to the left, spread is extent, and events in one place share a track', async () => {
  const place = { azimuth: 30, elevation: 10, spread: 1 };
  const { tracks, stderr } = await exported([place, { ...place, time: 0.1, distance: 2 }]);
  expect(tracks).toMatchObject([[{ azimuth: -30, elevation: 10, width: 360 }]]);
  expect(stderr).toBe('');
});

test('merging is reported as it happened', async () => {
  const { tracks, stderr } = await exported(
    [0, 90, 100, 7].map((azimuth, index) => ({ azimuth, time: index / 10 })),
    '--tracks',
    2,
  );
  expect(tracks.map(([{ azimuth }]) => azimuth)).toEqual([0, -90]);
  expect(stderr).toMatch(
    /2 of the 4 events were merged.* 8\.5° out of place on average, and 10\.0° at worst \(at 0\.20 s\)/,
  );
});

test('a track that would clip is lowered, and its object makes up for it', async () => {
  const { tracks, stderr } = await exported([{ gain: 20 }]);
  expect(stderr).toMatch(/stored 12\.0 dB lower/);
  expect(await differenceFromRender(tracks)).toBeLessThan(1e-5);
});

test('a title stays text', async () => {
  savePieceOf('title.spindrift', { title: 'é"/><x>&\u0001\n\ud800', clips: [{ events: [{ time: 0, sound }] }] });
  await succeed('export', 'title.spindrift', '--format', 'adm', '-o', 'title.wav');
  expect(readAdm(join(folder, 'title.wav')).xml).toContain('audioProgrammeName="é&#34;/&#62;&#60;x&#62;&#38;   "');
});

test('past 4 GB the sizes move into ds64, and the audio stays where it was', () => {
  const format = { tracks: 128, sampleRate: 48_000, frames: 11_000_000 };
  const [small, large] = [bw64Layout(format, 1000), bw64Layout(format, 100_000_001)];
  expect(small.header.toString('latin1', 0, 16)).toMatch(/^RIFF.{4}WAVEJUNK$/s);
  expect(large.header.toString('latin1', 0, 16)).toBe('BW64\xff\xff\xff\xffWAVEds64');
  expect([20, 28].map((at) => Number(large.header.readBigUInt64LE(at)))).toEqual([large.fileBytes - 8, 4_224_000_000]);
  expect([large.header.length, large.xmlAt, large.fileBytes % 2]).toEqual([small.header.length, small.xmlAt, 0]);
});

test('an export that is stopped leaves the earlier one', async () => {
  const output = saveFile('stopped/adm.wav', 'earlier');
  const { piece, shelf } = await prepareInput('spiral', { seconds: 1 });
  const stop = new AbortController();
  const job = { piece, shelf, output, sampleRate: 48_000, tracks: 128, threads: 1, signal: stop.signal };
  await expect(exportAdm({ ...job, onProgress: () => stop.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  expect([readdirSync(join(folder, 'stopped')), readFileSync(output, 'utf8')]).toEqual([['adm.wav'], 'earlier']);
});

test.each([
  [['-o', 'noise.wav'], /noise.wav: this file is an input/],
  [['-o', 'a.flac'], /ends in \.wav/],
  [['-o', 'a.wav', '--bits', '32f'], /always written at 24 bits/],
])('%j is refused', async (options, message) => {
  const { status, stderr } = await spindrift('export', 'spiral', '--sound', sound, '--format', 'adm', ...options);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

/** On the loudspeakers of the bed, where even the rooms are the render's. */
async function differenceOnBed(...options) {
  const { tracks } = readAdm(join(folder, 'adm.wav'));
  const bed = createSpatialiser(layoutRecipe(loadLayout('4+7+0'), 'vbap')).panner;
  await succeed('render', 'in.spindrift', '--layout', '4+7+0', '--bits', '32f', '-o', 'render.wav', ...options);
  const rendered = await readChannels('render.wav');
  return difference(renderAdm(tracks, await readChannels('adm.wav'), bed), rendered) / difference(rendered, []);
}

test.each([1, 40, 400])(
  'passages are in the audio of the objects, and their rooms on the bed, at gain %d',
  async (gain) => {
    const path = [
      { time: 0, gain: 0.5, cutoff: 500, delay: 0.01, send: 1 },
      { time: 0.3, bass: 2, gain: 0.2 },
    ];
    const { tracks, stdout, stderr } = await exported([{ path, gain, bus: 'room:hall?decay=0.3' }]);
    expect(stdout).toContain('The rooms are on a 7.0.4 bed');
    expect(tracks.map(([{ label }]) => label).slice(0, 3)).toEqual([undefined, 'M+030', 'M-030']);
    expect(/The bed would have clipped/.test(stderr)).toBe(gain === 400);
    expect(await differenceOnBed()).toBeLessThan(1e-4);
  },
);

test.each([[[]], [['--rotate', 30]]])('objects and the bed carry the whole mix, under %j', async (fit) => {
  savePieceOf('in.spindrift', mixedPiece(sound));
  expect(await succeed('export', 'in.spindrift', '--format', 'adm', '-o', 'adm.wav', ...fit)).toMatch(
    /4 events on 4 object/,
  );
  expect(await differenceOnBed(...fit)).toBeLessThan(1e-4);
});

test('the bed leaves fewer tracks for objects', async () => {
  const { tracks, stderr } = await exported(scattered(120, 0, { length: 0.02, gain: 0.2, bus: 'room:?decay=0.1' }));
  expect(tracks.length).toBeLessThanOrEqual(128);
  expect(stderr).toContain('than 117 tracks can hold');
});
