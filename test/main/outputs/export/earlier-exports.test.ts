import { succeed, spindrift } from '../../../rigs/commands';
import { noise, savePieceOf, saveSound } from './material';

const sound = saveSound('noise.wav', noise(1, 480));
const pieceOf = (...names: string[]) =>
  savePieceOf('piece.spindrift', { clips: names.map((name) => ({ name, events: [{ time: 0, sound }] })) });

test('a REAPER project names what it replaced, and the stems that are left over', async () => {
  const flags = ['--format', 'reaper', '--layout', 'stereo', '-o', 'set.rpp'];
  expect(await succeed('export', pieceOf('one', 'two'), ...flags)).not.toMatch('Replaced');
  const { stdout, stderr } = await spindrift('export', pieceOf('one'), ...flags);
  expect(stdout).toMatch('Replaced "set.rpp", "one.wav".');
  expect(stderr).toMatch(/Left from before.*: "two.wav"\./);
});

test('an ADM file names the one that it replaced', async () => {
  const exported = () => succeed('export', pieceOf('one'), '--format', 'adm', '-o', 'objects.wav');
  expect(await exported()).not.toMatch('Replaced');
  expect(await exported()).toMatch('Replaced "objects.wav".');
});
