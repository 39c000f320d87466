import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { loadInput } from '../../../../main/material/pieces/load-input';
import { folder, readChannels } from '../../../rigs/command-line';
import { spindrift, succeed } from '../../../rigs/commands';
import { difference, noise, saveFile, savePieceOf, saveSound } from '../../outputs/export/material';

async function rendered(input: string, layout: string, ...options: (string | number)[]) {
  await succeed('render', input, '--layout', layout, '--bits', '32f', '-o', 'out.wav', ...options);
  return readChannels('out.wav');
}

const eight = noise(8, 20_000);
saveSound('old.wav', eight);

test('a file comes back exactly on its own layout, and on the same loudspeakers of a larger one', async () => {
  expect(difference(await rendered('old.wav', 'ring-8', '--made-for', 'ring-8'), eight)).toBe(0);
  expect(difference(await rendered('old.wav', 'dome-16', '--made-for', 'ring-8'), eight)).toBe(0);
});

test('a set of mono files is found from one of them, or from the name that --split was given', async () => {
  await succeed(
    'render',
    'old.wav',
    '--made-for',
    'ring-8',
    '--layout',
    'dome-16',
    '--bits',
    '32f',
    '--split',
    '-o',
    'set/a.wav',
  );
  for (const name of ['set/a.wav', 'set/a_16_0_07.wav']) {
    expect(difference(await rendered(name, 'dome-16', '--made-for', 'dome-16'), eight)).toBe(0);
  }
  rmSync(join(folder, 'set/a_16_0_03.wav'));
  const { stderr } = await spindrift('import', 'set/a.wav', '--made-for', 'dome-16', '-o', 'a.spindrift');
  expect(stderr).toMatch(/a_16_0_03.wav: this is channel 3 of 16, and it is missing/);
});

test('import keeps the map inside the piece, and undoes the order that a shell gives', async () => {
  const channels = noise(10, 500);
  const speakers = channels.map((_, index) => ({
    channel: index + 1,
    azimuth: 36 * index,
    distance: 7,
    trim: 1 / (1 + index),
  }));
  const map = saveFile('hall.json', JSON.stringify({ speakers }));
  const files = channels.map((samples, index) => saveSound(`Tide ${index + 1}.wav`, [samples]));
  await succeed('import', ...[...files].sort(), '--made-for', map, '-o', 'tide.spindrift');
  saveFile('copy.json', readFileSync(map));
  rmSync(map);
  expect(loadInput(join(folder, 'tide.spindrift'))).toMatchObject({
    title: 'Tide',
    clips: [{ kind: 'recording', files }],
  });
  expect(difference(await rendered('tide.spindrift', 'copy.json'), channels)).toBeLessThan(1e-7);
});

test('any other order of files is kept', async () => {
  const files = ['ch2', 'ch1'].map((name) => saveSound(`${name}.wav`, noise(1, 10)));
  expect(await succeed('import', ...files, '--made-for', 'stereo', '-o', 'b.spindrift')).toMatch(
    /1: ch2.wav\n +2: ch1.wav/,
  );
});

const withOutlets = saveFile(
  'outlets.json',
  JSON.stringify([
    ...[-30, 30, 110, -110, 0, 180].map((azimuth, index) => ({ channel: index + 1, azimuth })),
    { channel: 7, sub: true },
    { channel: 8, sub: true, trim: 0.5 },
    { channel: 9, azimuth: 90, direct: true },
  ]),
);
const nine = noise(9, 500);
saveSound('nine.wav', nine);
const silence = new Float32Array(500);

test('subwoofers and direct outs come back exactly, through an event list too', async () => {
  expect(difference(await rendered('nine.wav', withOutlets, '--made-for', withOutlets), nine)).toBe(0);
  await succeed('events', 'nine.wav', '--made-for', withOutlets, '-o', 'nine.csv');
  expect(difference(await rendered('nine.csv', withOutlets), nine)).toBe(0);
  const decoded = await rendered('nine.csv', withOutlets, '--method', 'hoa', '--order', 1, '--align');
  expect(difference(decoded.slice(6), nine.slice(6))).toBe(0);
});

test("elsewhere, bass goes to the venue's subwoofers or else to its loudspeakers, and a direct out is panned", async () => {
  saveSound('outlets.wav', [...Array(6).fill(silence), ...nine.slice(6)]);
  const bass = nine[6].map((sample, i) => sample + 2 * nine[7][i]);
  const cinema = await rendered('outlets.wav', '7.1', '--made-for', withOutlets, '--crossover', 80);
  expect(difference([cinema[3]], [bass])).toBeLessThan(0.02);
  const ring = saveFile(
    'cross.json',
    JSON.stringify([0, 90, 180, -90].map((azimuth, i) => ({ channel: i + 1, azimuth }))),
  );
  expect(difference(await rendered('outlets.wav', ring, '--made-for', withOutlets), [bass, nine[8]])).toBeLessThan(
    1e-7,
  );
  saveSound('film.wav', Array(6).fill(silence).with(3, bass));
  const shared = (await rendered('film.wav', withOutlets, '--made-for', '5.1')).slice(6);
  expect(
    difference(
      shared,
      [2, 4].map((part) => bass.map((sample) => sample / part)),
    ),
  ).toBeLessThan(1e-7);
});

test.each(['stereo', 'ring-8', 'dome-16', 'dome-64'])('a first-order field keeps its power on %s', async (layout) => {
  // A click from each of six sides in turn, whose mean is that of the whole sphere.
  const axes = [0, 1, 2].map((axis) => [0, 1, 2, 3, 4, 5].map((side) => (side >> 1 === axis ? (-1) ** side : 0)));
  saveSound('sides.wav', [Array(6).fill(1), ...axes]);
  for (const method of ['vbap', 'hoa']) {
    const channels = await rendered('sides.wav', layout, '--made-for', 'ambix', '--method', method);
    expect(channels.flatMap((samples) => [...samples]).reduce((sum, x) => sum + x * x, 0) / 6).toBeCloseTo(1, 3);
  }
});

test('import reads a table as it is told to', async () => {
  const table = saveFile('old-hall.csv', 'channel,azimuth\n1,30\n2,-30\n');
  await succeed(
    'import',
    saveSound('pair.wav', noise(2, 10)),
    '--made-for',
    table,
    '--map-azimuth',
    'left',
    '-o',
    'c.spindrift',
  );
  expect(loadInput(join(folder, 'c.spindrift')).clips[0].madeFor.speakers[0].azimuth).toBe(-30);
});

test.each([
  [1, 3],
  [1, 5],
  [3, 3],
  [7, 7],
])('AmbiX of order %i comes back the same at order %i', async (order, output) => {
  const field = noise((order + 1) ** 2, order === 7 ? 500 : 20_000);
  saveSound('field.wav', field);
  expect(
    difference(await rendered('field.wav', 'ambix', '--made-for', 'ambix', '--order', output), field),
  ).toBeLessThan(2e-6);
});

test('trims and fades work on every channel alike', async () => {
  const field = noise(4, 24_000);
  const files = field.map((samples, index) => saveSound(`part-${index}.wav`, [samples]));
  const placement = { start: 0.1, offset: 0.1, duration: 0.3, fadeIn: 0.1, fadeOut: 0.1, gain: 0.5 };
  const input = savePieceOf('faded.spindrift', {
    clips: [{ ...placement, files, madeFor: { ambisonics: 'ambix', order: 1 } }],
  });
  const fade = (i: number) => 0.5 * Math.max(0, Math.min(1, i / 4800 - 1, 4 - i / 4800));
  const wanted = field.map((samples) => samples.map((sample, i) => sample * fade(i)));
  // The engine softens the first 2 ms of any cut, which is under the fade here.
  expect(difference(await rendered(input, 'ambix'), wanted)).toBeLessThan(5e-4);
});

test.each(['100% a,b.wav', 'no extension'])(
  'the event list of an ambisonic file called %s renders the same',
  async (name) => {
    const field = noise(4, 500);
    saveSound(name, field);
    await succeed('events', name, '--made-for', 'ambix', '-o', 'lists/field.csv');
    expect(readFileSync(join(folder, 'lists/field.csv'), 'utf8')).not.toContain(folder);
    expect(difference(await rendered('lists/field.csv', 'ambix'), field)).toBeLessThan(1e-6);
  },
);

test.each([
  [['old.wav', '--made-for', 'dome-16'], /old.wav: it has 8 channels, but dome-16 has 16/],
  [['old.wav', '--made-for', 'ambix'], /old.wav: AmbiX has 4, 9, .* but this has 8/],
  [['old.wav', '--made-for', 'binaural'], /made for stereo/],
  [['old.wav', 'old.wav', '--made-for', 'stereo'], /one multichannel file, or only mono files/],
  [['gone.wav', '--made-for', 'stereo'], /gone.wav: no such file/],
])('import %j is refused', async (args, message) => {
  const { status, stderr } = await spindrift('import', ...args, '-o', 'no.spindrift');
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});
