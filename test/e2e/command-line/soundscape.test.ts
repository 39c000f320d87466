import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toDecibels } from '../../../core/base/units';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';
import { succeed as succeedHere } from '../../rigs/commands';
import { fieldLibrary } from '../../rigs/word-library';

const library = fieldLibrary();

test('a few words give a report, and a piece that renders at a sensible level', async () => {
  const own = { format: 'spindrift-behaviours', version: 1, behaviours: [{ name: 'animals', motion: 'still' }] };
  writeFileSync(join(folder, 'own.json'), JSON.stringify(own));
  const flags = ['--library', library, '-o', 'scene.spindrift', '--seconds', 5, '--behaviours', 'own.json'];
  const report = succeed('soundscape', 'rain, distant dog, footsteps, unicorn', ...flags);
  expect(report).toContain('  * Animals/terrierBark01.wav  ("terrier" in its name, a kind of it)');
  expect(report).toContain('unicorn: found nothing');
  const { sources } = JSON.parse(readFileSync(join(folder, 'scene.spindrift'), 'utf8')).clips[0].settings.scene;
  expect(sources.map(({ kind }) => kind)).toEqual(['atmosphere', 'fixed', 'roaming']);
  expect(sources[2].atoms[0].credit).toEqual({ author: 'Test', licence: 'CC0' });

  await succeedHere('render', join(folder, 'scene.spindrift'), '--layout', 'stereo', '-o', join(folder, 'scene.wav'));
  const channels = (await readChannels('scene.wav')).map((samples) => samples.subarray(0, 4 * 48_000));
  const power = channels.reduce((sum, samples) => sum + samples.reduce((all, x) => all + x * x, 0) / samples.length, 0);
  const peak = Math.max(...channels.map((samples) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0)));
  expect(toDecibels(Math.sqrt(power))).toBeGreaterThan(-36);
  expect(toDecibels(peak)).toBeLessThan(-1);
});

test('words that find nothing are a failure, and write nothing', () => {
  const { status, stderr } = spindrift('soundscape', 'unicorn', '--library', library, '-o', 'none.spindrift');
  expect([status, existsSync(join(folder, 'none.spindrift'))]).toEqual([1, false]);
  expect(stderr).toMatch(/no sound here can be used for "unicorn"/);
});
