import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardWav } from '../../../bench/mashup/awkward-sounds';
import { startStandIn } from '../../../bench/mashup/stand-in';
import { Installation } from '../../../main/composers/mashup/running/installation';
import { loadInput } from '../../../main/material/pieces/load-input';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';
import { layOut } from '../../rigs/word-library';
import { only } from '../composers/mashup/repository/rig';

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

test('the web is asked only while the switch is on, and all but the switch and the key is remembered', async () => {
  const service = await startStandIn([awkwardWav('dying')]);
  const { bases, network, access } = service.setup;
  const open = Installation.open;
  const opening = jest.spyOn(Installation, 'open').mockImplementation((setup) => open({ ...setup, bases, network }));
  try {
    const studio = await startStudio();
    const generation = () => studio.state.mashup.view.genome.generation;
    async function evolve(word: string) {
      const before = generation();
      await studio.call('mashup.steer', { how: 'add', word });
      await eventually(() => expect(generation()).toBeGreaterThan(before));
    }
    const kept = { words: 'rain', recording: true, libraries: [layOut({ 'rain.wav': awkwardWav('dying') })] };
    const repository = { shares: only({ library: 1, freesound: 1 }) };
    await studio.call('sound.choose', { device: 'none' });
    await studio.call('mashup.choose', { ...kept, repository, freesoundKey: access.freesoundKey });
    await studio.call('mashup.start', {});
    await evolve('roof');
    expect([opening.mock.calls.length, service.requests]).toEqual([1, 0]);

    await studio.call('mashup.choose', { online: true });
    await studio.call('mashup.steer', { how: 'add', word: 'gutter' });
    const authors = () => studio.state.mashup.view.pool.map(({ credit }) => credit.author);
    await eventually(() => expect(authors()).toContain('maker 0'));
    await studio.call('mashup.choose', { online: false });
    await evolve('drain');
    const { requests } = service;
    await evolve('puddle');
    expect(service.requests).toBe(requests);

    await studio.call('mashup.stop', {});
    await studio.call('mashup.choose', { online: true });
    await studio.close();
    const files = readdirSync(studio.home, { recursive: true }).map((name) => join(studio.home, name));
    const written = [...files, studio.state.stage.takes[0].path].filter((path) => statSync(path).isFile());
    expect(written.filter((path) => readFileSync(path).includes(access.freesoundKey))).toEqual([]);
    expect(JSON.stringify(studio.messages)).not.toContain(access.freesoundKey);
    const { choice } = (await startStudio(undefined, studio.home)).state.mashup;
    expect(choice).toMatchObject({ ...kept, repository, online: false, hasFreesoundKey: false });
  } finally {
    opening.mockRestore();
    service.close();
  }
}, 60_000);
