import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardWav } from '../../../bench/mashup/awkward-sounds';
import { loadInput } from '../../../main/pieces/load-input';
import { only } from '../mashup/repository/rig';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

test('a mashup can be stopped before it sounds, started again with a take, and ended by a panic', async () => {
  const library = join(folder, 'library');
  mkdirSync(library);
  writeFileSync(join(library, 'rain.wav'), awkwardWav('dying'));
  const studio = await startStudio();
  await studio.call('sound.choose', { device: 'none' });
  await expect(studio.call('mashup.start', {})).rejects.toThrow('Give a word');
  await studio.call('mashup.choose', { words: 'rain', recording: true, repository: { shares: only({ library: 1 }) } });
  await expect(studio.call('mashup.start', {})).rejects.toThrow('Choose a library');
  await studio.call('mashup.choose', { libraries: [library] });
  await Promise.all([studio.call('mashup.start', {}), studio.call('mashup.stop', {})]);
  expect(studio.state.mashup.status).toBe('stopped');

  await studio.call('mashup.start', {});
  expect(studio.state.stage.performing).toBe('mashup');
  await eventually(() => expect(studio.signals('performance').at(-1).time).toBeGreaterThan(0.2));
  await studio.call('sound.panic', {});
  await eventually(() => expect(studio.state.mashup.status).toBe('stopped'));
  expect(loadInput(studio.state.stage.takes[0].path).clips[0].events[0].sound).toBe(join(library, 'rain.wav'));
});
