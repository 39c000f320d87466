import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { pieceOfEvents } from '../../../../core/piece/piece-json';
import { LiveEngine } from '../../../../main/engine/live/live-engine';
import { LivePerformance } from '../../../../main/engine/live/live-performance';
import { SoundShelf } from '../../../../main/material/sounds/sound-shelf';
import { recipeOf } from './rig';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-live-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a performance is refused if its engine closes while the take is being opened, and leaves no empty take', async () => {
  const format = { sampleRate: 48000, channels: 8, blockFrames: 256 };
  const engine = await LiveEngine.start({ format, recipe: recipeOf('ring-8') });
  const take = join(folder, 'take.spindrift');
  const plan = { piece: pieceOfEvents('', []), shelf: new SoundShelf(), staysOpen: true, take };
  const beginning = LivePerformance.begin(engine, plan).catch((error) => error);
  await engine.close();
  expect(await beginning).toBeInstanceOf(InputError);
  await expect(LivePerformance.begin(engine, plan)).rejects.toThrow(/engine has stopped/);
  expect(readdirSync(folder)).toEqual([]);
});
