import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareInput } from '../../../../main/hosts/cli/options/input-options';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { exportReaper } from '../../../../main/outputs/export/reaper/export-reaper';
import { folder, readChannels } from '../../../rigs/command-line';
import { spindrift, succeed } from '../../../rigs/commands';
import { difference, mixedPiece, noise, savePieceOf, saveSound } from './material';

/** Blocks and settings, split into words as REAPER splits them. */
function readProject(path: string) {
  const open = [{ blocks: [] }];
  for (const line of readFileSync(join(folder, path), 'utf8')
    .trimEnd()
    .split(/[\r\n]/)) {
    const [name, ...values] = line
      .match(/"[^"]*"|'[^']*'|`[^`]*`|\S+/g)
      .map((word) => word.replace(/^(["'`])(.*)\1$/, '$2'));
    if (name === '>') open.at(-2).blocks.push(open.pop());
    else if (name.startsWith('<')) open.push({ kind: name.slice(1), blocks: [] });
    else open.at(-1)[name] = values;
  }
  expect(open).toHaveLength(1);
  return open[0].blocks[0];
}

/** As long as `whole`. */
async function played(project, layout: string, whole: Float32Array[]) {
  const sum = whole.map(({ length }) => new Float32Array(length));
  for (const item of project.blocks.flatMap(({ blocks }) => blocks)) {
    const stem = await readChannels(join(layout, item.blocks[0].FILE[0]));
    const at = Math.round(item.POSITION[0] * 48_000);
    expect(item.LENGTH[0] * 48_000).toBeCloseTo(stem[0].length, 5);
    stem.forEach((samples, channel) => samples.forEach((sample, i) => (sum[channel][at + i] += sample)));
  }
  return sum;
}

const sound = saveSound('noise.wav', noise(1, 9600));
const events = [0, 0.05, 0.3].map((time) => ({ time, sound, azimuth: 500 * time, rate: 1 + time }));
const NAMES = ['say "hi"', 'a\n>\n<TRACK', `"'\` ../CON`];
const input = savePieceOf('piece.spindrift', {
  tracks: [{ name: `it's "one"` }, { name: '' }],
  clips: [
    { name: NAMES[0], start: 0.12345, fadeIn: 0.1, gain: 20, events },
    { name: NAMES[1], start: 0.2, offset: 0.02, duration: 0.15, fadeOut: 0.05, events },
    { name: NAMES[2], start: 1, events: events.map((event) => ({ ...event, bus: 'room:?decay=0.1' })) },
    { name: 'Say "Hi"', track: 1, start: 0.5, generator: 'spray', settings: { sound, lengthIn: 'events', events: 5 } },
    { name: 'muted', muted: true, events },
  ],
});

test.each([
  ['ring-8', 8],
  ['binaural', 2],
])('stems for %s, laid where the project says, sum to the render', async (layout, width) => {
  expect(await succeed('export', input, '--format', 'reaper', '--layout', layout, '-o', `${layout}/a.rpp`)).toMatch(
    /4 stems of \d channels[^]*Left out: 1 clip/,
  );
  await succeed('render', input, '--layout', layout, '--bits', '32f', '-o', 'whole.wav');
  const whole = await readChannels('whole.wav');
  const project = readProject(`${layout}/a.rpp`);
  expect([project.MASTER_NCH[0], ...project.blocks.map(({ NCHAN }) => NCHAN[0])].map(Number)).toEqual(
    Array(4).fill(width),
  );
  expect(difference(await played(project, layout, whole), whole)).toBeLessThan(1e-5);
});

test.each(['ring-8', 'binaural'])('stems for %s carry the mix, and the project its markers', async (layout) => {
  const mixed = savePieceOf('mixed.spindrift', mixedPiece(sound));
  const place = `mixed-${layout}`;
  await succeed('export', mixed, '--format', 'reaper', '--layout', layout, '-o', `${place}/a.rpp`);
  await succeed('render', mixed, '--layout', layout, '--bits', '32f', '-o', 'whole.wav');
  const whole = await readChannels('whole.wav');
  expect(difference(whole, [])).toBeGreaterThan(0.05);
  expect(difference(await played(readProject(`${place}/a.rpp`), place, whole), whole)).toBeLessThan(1e-5);
  expect(readFileSync(join(folder, place, 'a.rpp'), 'utf8').match(/MARKER.*/g)).toEqual([
    'MARKER 1 0 "" 0',
    `MARKER 1 0.2 'say "II"' 1`,
    'MARKER 1 0.7 "" 1',
    'MARKER 2 0.5 "a >" 0',
  ]);
});

test('names stay text, overlapping clips get a track each, and an odd number of channels is made even', async () => {
  await succeed('export', input, '--format', 'reaper', '--layout', 'ambix', '--order', 2, '-o', 'Mix');
  const { blocks: tracks, MASTER_NCH } = readProject('Mix/Mix.rpp');
  expect(MASTER_NCH[0]).toBe('10');
  expect(tracks.map(({ NAME, blocks }) => [...NAME, ...blocks.flatMap((item) => item.NAME)])).toEqual([
    [`it's "one"`, NAMES[0], `"'' ../CON`],
    [`it's "one" (2)`, 'a > <TRACK'],
    ['Track 2', 'Say "Hi"'],
  ]);
  expect(readdirSync(join(folder, 'Mix')).sort()).toEqual(['Mix stems', 'Mix.rpp']);
  expect(readdirSync(join(folder, 'Mix', 'Mix stems'))).toHaveLength(4);
});

test('a second export replaces the first, and says where a stem of integers is clipped', async () => {
  const run = (...more) => spindrift('export', input, '--format', 'reaper', '--layout', 'quad', '-o', 'b.rpp', ...more);
  expect((await run()).stderr).toBe('');
  expect(await run('--bits', 24)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/clip "say \\"hi\\"" is clipped/),
  });
});

test('an export that is stopped leaves nothing', async () => {
  const { piece, shelf } = await prepareInput(input, {});
  const venue = loadSpatialiser('quad', { method: 'vbap', sampleRate: 48_000 });
  const stop = new AbortController();
  const job = {
    piece,
    shelf,
    venue,
    output: join(folder, 'stopped'),
    sampleRate: 48_000,
    bits: '32f',
    signal: stop.signal,
  };
  const stopped = exportReaper({ ...job, onProgress: (fraction) => fraction > 0.5 && stop.abort() });
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
  expect(existsSync(job.output)).toBe(false);
});
