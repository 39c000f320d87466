import { folder, succeed } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

test('on stage the population follows a moved target, and the take needs no more than the source', async () => {
  const studio = await startStudio();
  const set = (address, value) => studio.call('clip.set', { id: '@sketch', address, value });
  await studio.call('sketch.load', { preset: 'evolving-ears' });
  await set('score', []);
  await set('period', 0.02);
  await studio.call('stage.choose', { recording: true, folder });
  await studio.call('stage.start', { what: 'sketch' });
  await set('target/localisation', -0.9);
  await eventually(() => expect(studio.signals('insights').at(-1)['@sketch'].best.localisation).toBeLessThan(-0.4));
  await eventually(() => expect(Math.max(...studio.signals('meters').flat())).toBeGreaterThan(0.001));
  await studio.call('stage.stop', {});

  const [{ path, events }] = studio.state.stage.takes;
  expect(events).toBeGreaterThan(4);
  expect(succeed('render', path, '--layout', 'stereo', '-o', 'take.wav')).toMatch(/peak -\d/);
  await studio.call('piece.open', { path, discard: true });
  expect(studio.state.piece.clips.map(({ content }) => content.problem)).not.toContainEqual(expect.any(String));
  expect(studio.state.sounds.filter(({ sound }) => !sound.startsWith('palette:'))).toEqual([]);
});
