import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { wavHeader } from '../../../../../main/io/sound-files/wav-header';
import { repositoryRig } from './rig';

const rig = repositoryRig();
const library = rig.library(['rain on roof.wav', 'roof pigeons.wav', 'pigeons in square.wav', 'drill.wav', 'gong.wav']);
writeFileSync(join(library, 'rain broken.wav'), 'not a sound');
const names = (sounds: { path: string }[]) => sounds.map(({ path }) => basename(path));

test('moves by association from the seed, through the words of each sound', async () => {
  const { step, words } = await rig.open({ libraries: [library], settings: { shares: { wordnet: 0 } } });
  const [first] = await step();
  expect(first).toMatchObject({ own: true, query: 'rain', tags: ['rain', 'roof'], credit: { title: 'rain on roof' } });
  expect(words()).toEqual(expect.arrayContaining(['rain', 'roof']));
  expect(names(await step())).toEqual(['roof pigeons.wav']);
  expect(names(await step())).toEqual(['pigeons in square.wav']);
});

test("a file's comment feeds the genome, unless it is an editor's signature", async () => {
  const folder = rig.newFolder();
  for (const comment of ['Processed by SoX', 'Under the old bridge']) {
    const { header } = wavHeader({ channels: 1, sampleRate: 8000, bits: '16', frames: 100, comment });
    writeFileSync(join(folder, `rain ${comment.length}.wav`), Buffer.concat([header, Buffer.alloc(200, 9)]));
  }
  const { step, words } = await rig.open({ libraries: [folder], settings: { shares: { wordnet: 0 } } });
  expect(await step()).toHaveLength(2);
  expect(words().sort()).toEqual(['bridge', 'rain']);
});

test('WordNet widens the genome without any sounds', async () => {
  const { step, words } = await rig.open();
  expect(await step()).toEqual([]);
  expect(words()).toContain('rainfall');
});

test('never runs dry, never gives a sound that is in the pool, and deletes nothing', async () => {
  const { repository, step } = await rig.open({ libraries: [library], seeds: ['xyzzy'] });
  const heard = new Set<string>();
  for (let generation = 0; generation < 12; generation++) {
    const before = repository.sounds;
    const sounds = await step(2);
    expect(sounds.length).toBeGreaterThan(0);
    for (const { path } of sounds) heard.add(path);
    expect(before.filter(({ path }) => sounds.some((sound) => sound.path === path))).toEqual([]);
    for (const sound of before) repository.release(sound);
  }
  expect([...heard].filter(existsSync)).toHaveLength(5);
});

test('an added word is searched for next, and a banned one keeps its sounds out', async () => {
  const { repository, step, words } = await rig.open({ libraries: [library] });
  await step();
  repository.add('Gong!');
  expect(names(await step(1))).toEqual(['gong.wav']);
  expect(names(repository.ban('roof'))).toEqual(['rain on roof.wav']);
  for (const sound of repository.sounds) repository.release(sound);
  for (let generation = 0; generation < 6; generation++) {
    const sounds = await step();
    expect([...names(sounds), ...words()].join()).not.toMatch(/\broof\b/);
    for (const sound of sounds) repository.release(sound);
  }
});

test('resumes after a restart, and begins anew from other seeds', async () => {
  const { repository, folder, step } = await rig.open();
  await step();
  repository.favour('thunder');
  repository.ban('snow');
  await step();
  await repository.close();
  const again = (await rig.open({ folder })).repository;
  expect(again.resumed).toBe(true);
  expect(again.genome(Infinity)).toEqual(repository.genome(Infinity));
  await again.close();
  const other = await rig.open({ folder, seeds: ['train', 'night'] });
  expect(other.words()).toEqual(['train', 'night']);
  expect(other.repository.genome().banned).toEqual(['snow']);
  expect(readFileSync(join(folder, 'genome.previous.json'), 'utf8')).toContain('thunder');
});

test('a damaged genome is put aside with a warning', async () => {
  const folder = rig.newFolder();
  writeFileSync(join(folder, 'genome.json'), '{"format":');
  const { warnings, words } = await rig.open({ folder });
  expect(warnings).toEqual([expect.stringMatching(/genome\.json: not valid JSON/)]);
  expect(words()).toEqual(['rain']);
  expect(readFileSync(join(folder, 'genome.previous.json'), 'utf8')).toBe('{"format":');
});

test.each([
  [{ seeds: [] }, /no genome to resume/],
  [{ seeds: ['?!'] }, /has no letters/],
  [{ settings: { shares: { soundcloud: 1 } } }, /shares, soundcloud: there is no such field/],
  [{ settings: { online: true } }, /online: there is no such field/],
])('refuses %j', (setup, message) => expect(rig.open(setup as never)).rejects.toThrow(message));

test("a sound that names its maker and no licence is not credited as the user's own", async () => {
  const borrowed = rig.library(['rain.wav']);
  writeFileSync(join(borrowed, 'library.csv'), 'file,author\nrain.wav,A maker\n');
  const { step } = await rig.open({ libraries: [borrowed], settings: { licences: 'public-domain' } });
  expect(await step(1)).toMatchObject([{ credit: { author: 'A maker', licence: { name: 'rights unknown' } } }]);
});
