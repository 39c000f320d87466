import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { startStudio } from '../../../rigs/studio';
import { fieldLibrary } from '../../../rigs/word-library';

test('composing can be cancelled, is one edit, leaves the scene alone if nothing is found, and sees new files', async () => {
  const studio = await startStudio();
  const { id } = studio.state.sketch;
  const library = fieldLibrary();
  const compose = (words) => studio.call('words.compose', { id, words, library });
  const names = () => studio.state.sketch.settings.scene.sources.map(({ name }) => name);
  await expect(compose('rain')).rejects.toThrow(/is not a soundscape/);
  await studio.call('clip.setGenerator', { id, generator: 'soundscape' });
  const before = names();

  const cancelled = compose('rain');
  await expect(compose('dog')).rejects.toThrow(/Another scene/);
  await studio.call('words.cancel', {});
  await cancelled;
  expect([names(), studio.state.composing]).toEqual([before, null]);

  await compose('rain, bird');
  await compose('unicorn');
  expect([names(), studio.state.composed.report[0].count]).toEqual([['Rain', 'Bird'], 0]);
  await studio.call('edit.undo', {});
  expect([names(), studio.state.composed]).toEqual([before, null]);
  await compose('bird');
  await compose('rain');
  await studio.call('edit.undo', {});
  expect(studio.state.composed.words).toBe('bird');
  await studio.call('edit.redo', {});
  expect(studio.state.composed.words).toBe('rain');
  copyFileSync(studio.state.sketch.settings.scene.sources[0].atoms[0].sound, join(library, 'unicorn.wav'));
  await compose('unicorn');
  expect(names()).toEqual(['Unicorn']);
  expect((await startStudio(undefined, studio.home)).state.wordLibrary).toBe(library);
});
