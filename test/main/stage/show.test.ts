import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../core/input-error';
import { pieceOfEvents } from '../../../core/piece/piece-json';
import { LiveEngine } from '../../../main/live/live-engine';
import { SoundShelf } from '../../../main/sounds/sound-shelf';
import { Show } from '../../../main/stage/show';
import { recipeOf } from '../live/rig';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-show-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('a show is refused if its engine closes while the take is being opened, and leaves no empty take', async () => {
  const format = { sampleRate: 48000, channels: 8, blockFrames: 256 };
  const engine = await LiveEngine.start({ format, recipe: recipeOf('ring-8') });
  const take = join(folder, 'take.spindrift');
  const plan = { piece: pieceOfEvents('', []), shelf: new SoundShelf(), staysOpen: true, take };
  const beginning = Show.begin(engine, plan).catch((error) => error);
  await engine.close();
  expect(await beginning).toBeInstanceOf(InputError);
  await expect(Show.begin(engine, plan)).rejects.toThrow(/engine has stopped/);
  expect(readdirSync(folder)).toEqual([]);
});
