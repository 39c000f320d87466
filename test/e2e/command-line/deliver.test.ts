import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { CREDITS_HEADING } from '../../../core/piece/credits';
import { noise, residue } from '../../native-audio/rig';
import { CLI, env, folder, readChannels } from '../../rigs/command-line';
import { spindrift, succeed } from '../../rigs/commands';
import { describeWith } from '../../rigs/programs';
import { bytesIn, write, writeList, writeSound } from './material';

const words = (line) => line.split(' ');
const listing = (name) => readdirSync(join(folder, name), { recursive: true }).sort();
const figures = (name) => JSON.parse(bytesIn(`${name}/piece-figures.json`).toString());
const map = (file, name, ...azimuths) =>
  write(
    file,
    JSON.stringify({ name, speakers: azimuths.map((azimuth, i) => ({ channel: i + 1, azimuth, label: `S${i + 1}` })) }),
  );

beforeAll(() => {
  writeSound('hiss.wav', noise(24000));
  writeList('piece.csv', 'time,file,azimuth', '0,hiss.wav,20', '0.4,hiss.wav,-100');
  map('a.json', 'Hall', -30, 30);
  map('b.json', 'hall', -90, 0, 90);
});

test('each venue gets its own audio, sheet and figures, by the shared options and its own', async () => {
  const said = await succeed(
    ...words(
      'deliver piece.csv --layout ring-8 --with method=hoa --layout a.json --with split,bits=24,name=Graz --bits 16 -o tour',
    ),
  );
  expect(said).toMatch(/ring-8.piece\.wav: 8 channels, .* true peak -[\d.]+ dBTP, loudness -[\d.]+ LUFS/);
  expect(listing('tour/ring-8')).toEqual(['piece-channel-sheet.html', 'piece-figures.json', 'piece.wav']);
  await succeed(...words('render piece.csv --layout ring-8 --method hoa --bits 16 -o plain.wav'));
  expect(residue(await readChannels('tour/ring-8/piece.wav'), await readChannels('plain.wav'))).toBe(0);

  const graz = figures('tour/Graz');
  expect(graz).toMatchObject({
    venue: 'Graz',
    bits: '24',
    dithered: false,
    files: ['piece_2_0_1.wav', 'piece_2_0_2.wav'],
  });
  const { bext, fmt } = new WaveFile(bytesIn('tour/Graz/piece_2_0_2.wav'));
  expect(fmt).toMatchObject({ numChannels: 1, bitsPerSample: 24 });
  expect(bext).toMatchObject({
    description: expect.stringMatching(/^Channel 2 of 2 \(S2\)\. piece: Loudspeaker feeds for Hall/),
    originationDate: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    loudnessValue: Math.round(100 * graz.integratedLoudness) & 0xffff,
    loudnessRange: 0x7fff,
  });
});

test('venues of one name keep their own folders, in one job and over several', async () => {
  map('c.json', 'Hall', 0);
  map('d.json', '../Hall: 1/2', 0);
  await succeed(...words('deliver piece.csv --layout a.json --layout b.json --layout d.json -o same'));
  await succeed(...words('deliver piece.csv --layout c.json --layout ./b.json --bits 16 -o same'));
  const found = readdirSync(join(folder, 'same')).map((name) => [name, figures(`same/${name}`)]);
  const summary = Object.fromEntries(found.map(([name, { channels, bits }]) => [name, `${channels.length}×${bits}`]));
  expect(summary).toEqual({ Hall: '2×24', 'hall-2': '3×16', 'Hall-3': '1×16', '_Hall_ 1_2': '1×24' });
});

test.each([
  ['--layout quad --layout absent.xml', /absent\.xml/],
  ['--layout quad --layout hiss.wav', /hiss\.wav/],
  ['--layout quad --layout stereo --with from=5', /stereo: There is nothing to render from 5 s/],
  ['--layout quad --layout stereo --with bit=16', /--layout stereo --with bit=16: .* bits\?/],
  ['--with split --layout quad', /after the --layout/],
])('%s is refused before anything is rendered', async (venues, message) => {
  const { status, stderr } = await spindrift(...words(`deliver piece.csv ${venues} -o refused`));
  expect([status, existsSync(join(folder, 'refused'))]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});

test("a last venue's files that cannot be written stop the first from being rendered", async () => {
  mkdirSync(join(folder, 'blocked'));
  write('blocked/stereo', 'a file');
  expect((await spindrift(...words('deliver piece.csv --layout quad --layout stereo -o blocked'))).stderr).toMatch(
    /stereo.*not a folder/,
  );
  expect(listing('blocked')).toEqual(['stereo']);
});

describeWith(['bash'], 'on a disk that takes no more', () => {
  // In the second, the audio fits and the sheet does not.
  test.each([
    ['piece.wav', 100, []],
    ['piece-channel-sheet.html', 3, ['--to', '0.001']],
  ])('%s fails with a clear error, and the earlier delivery is whole', async (file, kilobytes, more) => {
    const job = words('deliver piece.csv --layout quad -o full');
    await succeed(...job);
    const contents = () => listing('full/quad').map((name) => [name, bytesIn(`full/quad/${name}`).toString('base64')]);
    const before = contents();
    const limited = ['-c', `ulimit -f ${kilobytes}; exec "$@"`, 'bash', process.execPath, CLI, ...job, ...more];
    const { status, stderr } = spawnSync('bash', limited, { cwd: folder, env, encoding: 'utf8' });
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`${file}: the file would be too large for this disk`),
    ]);
    expect(contents()).toEqual(before);
  });
});

test('a render tells what it replaced, what it left, and whether it is silent', async () => {
  const render = (more) => spindrift(...words(`render piece.csv -o again.wav --split --layout ${more}`));
  expect(await render('quad')).toMatchObject({ stderr: '', stdout: expect.not.stringContaining('Replaced') });
  expect((await render('quad --to 0.3')).stdout).toMatch(/, 1 event, .*\n +Replaced 4 files, "again_4_0_1.wav" to/);
  write('again-credits.txt', `${CREDITS_HEADING}\n`);
  const { status, stdout, stderr } = await render('stereo --from 5 --to 6');
  expect([status, stdout]).toEqual([0, expect.stringContaining(', 0 events,')]);
  expect(stderr).toMatch(/silent throughout[^]*Left from before.*5 files, "again_4_0_1.wav" to "again-credits.txt"/);
});
