import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AWKWARD_NAMES, awkwardWav } from '../../../../../bench/mashup/awkward-sounds';
import { diskUse } from '../../../../../bench/mashup/day';
import { silenceUnder, TROUBLES } from '../../../../../bench/mashup/silence';
import { SimulatedStage } from '../../../../../bench/mashup/simulated-stage';
import { startStandIn } from '../../../../../bench/mashup/stand-in';
import { pieceFiles } from '../../../../../core/piece/piece-sounds';
import { composeMashup } from '../../../../../main/composers/mashup/running/compose';
import { heardCredits } from '../../../../../main/material/pieces/credits-file';
import { loadInput } from '../../../../../main/material/pieces/load-input';
import { env, folder } from '../../../../rigs/command-line';

jest.setTimeout(120_000);
process.env.SPINDRIFT_HOME = env.SPINDRIFT_HOME;
const files = AWKWARD_NAMES.map(awkwardWav);
const newFolder = () => mkdtempSync(join(folder, 'mashup-'));
const closers = [];
afterEach(() => Promise.all(closers.splice(0).map((close) => close())));

async function serve(served = files) {
  const service = await startStandIn(served);
  closers.push(service.close);
  return service;
}

async function install(setup) {
  const home = newFolder();
  const stage = await SimulatedStage.open({ folder: home, seeds: ['rain'], patience: 30, ...setup });
  closers.push(() => stage.installation.close());
  const { mashup } = stage.installation;
  return { stage, mashup, home, playing: () => mashup.conductor.members.map(({ sound }) => sound.sound) };
}

test.each(TROUBLES)('with "%s", the audio is never silent for 3 s', async (trouble) => {
  const ordeal = { trouble, files, troubleFrom: 10, seconds: 60, sampleRate: 8000 };
  const { silence, state } = await silenceUnder(folder, ordeal);
  expect(state).toBe(trouble === 'hanging' ? 'searching' : 'resting');
  expect(silence).toBeLessThan(3);
});

test('it plays on past a day, and holds no more at the end than at the beginning', async () => {
  const { setup } = await serve([awkwardWav('dying')]);
  const composition = { files: 2, renewal: 3600, longestWait: 600, shortestFragment: 3 };
  const { stage, mashup, home } = await install({ ...setup, composition });
  for (let hour = 1; hour <= 25; hour++) {
    await stage.runUntil(3600 * hour, 30);
    expect(readdirSync(join(home, 'downloads')).length).toBeLessThanOrEqual(4);
    expect(Math.max(stage.shelf.files.size, mashup.repository.sounds.length)).toBeLessThanOrEqual(4);
    expect(diskUse(home).bytes).toBeLessThan(1.1e6);
  }
  expect(mashup.repository.genome().generation).toBeGreaterThan(24);
  expect(stage.longestGap).toBeLessThan(1.1);
});

test('a quota that the pool fills does not stop the renewal', async () => {
  const { setup } = await serve([awkwardWav('dying')]);
  const { stage, mashup, playing } = await install({ ...setup, settings: { ...setup.settings, quotaMegabytes: 0.72 } });
  await stage.runUntil(10);
  const first = playing();
  await stage.runUntil(400);
  expect(playing().filter((sound) => first.includes(sound))).toEqual([]);
  expect(mashup.repository.downloadedBytes).toBeLessThanOrEqual(0.72e6);
});

test("a saved piece, a take and the user's own files outlive the retirement of their sounds", async () => {
  const { setup } = await serve();
  const [library, work] = [newFolder(), newFolder()];
  writeFileSync(join(library, 'rain.wav'), files[0]);
  writeFileSync(join(library, 'rain.flac'), readFileSync(join(__dirname, '../../../io/sound-files/fixtures/glide.flac')));
  const composition = { files: 4, renewal: 20 };
  const take = join(work, 'take.spindrift');
  const { stage, home, playing } = await install({ ...setup, composition, libraries: [library], take });
  await stage.runUntil(5);
  const first = playing();
  expect(readdirSync(join(home, '.spindrift-decoded'))).toHaveLength(1);
  await stage.installation.save(join(work, 'saved.spindrift'));
  await stage.runUntil(100);
  await stage.installation.close();
  expect(first.filter((sound) => sound.startsWith(join(work, 'take-sounds')))).toHaveLength(2);
  expect(first.every(existsSync)).toBe(true);
  expect(existsSync(join(home, '.spindrift-decoded'))).toBe(false);

  for (const gone of [home, join(work, 'take-sounds')]) rmSync(gone, { recursive: true });
  const saved = loadInput(join(work, 'saved.spindrift'));
  expect(pieceFiles(saved).map(existsSync)).toEqual([true, true, true, true]);
  expect(heardCredits(saved)).toMatch(/Author: maker \d+\n {2}Licence: CC BY 4.0 \(https:.*\n {2}Address: https:/);
  expect(readFileSync(join(work, 'saved.spindrift'), 'utf8')).not.toContain(setup.access.freesoundKey);
});

test('a composed piece has its downloads beside it', async () => {
  const { setup } = await serve();
  const [home, work] = [newFolder(), newFolder()];
  const output = join(work, 'piece.spindrift');
  const { piece } = await composeMashup({ ...setup, folder: home, seeds: ['rain'], seconds: 130, output });
  rmSync(home, { recursive: true });
  const copies = readdirSync(join(work, 'piece-sounds')).map((name) => join(work, 'piece-sounds', name));
  expect(copies.length).toBeGreaterThan(8);
  expect(pieceFiles(piece).sort()).toEqual(copies.sort());
});
