import { write } from '../../e2e/command-line/material';
import { folder } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

test('a clip takes its id and its mappings to another piece, once', async () => {
  const mappings = [{ from: { kind: 'note', number: 40 }, to: { kind: 'fire', clip: 'bells' } }];
  const clips = [{ id: 'bells', events: [{ time: 0, sound: 'palette:chime' }] }];
  const file = `${folder}/${write('bells.spindrift', JSON.stringify({ format: 'spindrift-piece', version: 3, clips, mappings }))}`;
  const studio = await startStudio(file);
  const paste = () => studio.call('timeline.paste', { start: 0 });
  const fired = () => studio.state.piece.mappings.filter(({ from }) => from.number === 40).map(({ to }) => to.clip);
  await studio.call('timeline.copy', { ids: ['bells'] });
  expect([await paste(), fired()]).toEqual([['clip-1'], ['bells']]);
  await studio.call('piece.new', { discard: true });
  expect([await paste(), await paste(), fired()]).toEqual([['bells'], ['clip-1'], ['bells']]);

  await studio.call('piece.open', { path: file, discard: true });
  expect(await paste()).toEqual(['clip-1']);
  expect(studio.signals('notice').at(-1).text).toMatch('OSC knows the pasted one as "clip-1"');
});

test('a notice tells of automatic ids that are taken, too', async () => {
  const studio = await startStudio('spiral');
  await studio.call('piece.new', {});
  const ids = await studio.call('timeline.addSounds', { sounds: ['palette:wood', 'palette:thud'], start: 0 });
  await studio.call('timeline.copy', { ids });
  await studio.call('piece.new', { discard: true });
  await studio.call('timeline.addSounds', { sounds: ['palette:wing', 'palette:wing'], start: 0 });
  await studio.call('timeline.paste', { start: 9 });
  expect(studio.signals('notice').at(-1).text).toMatch(/id "clip-1".* as "clip-3". New ids were given to 1 more/);
});
