import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { distinctNames } from '../../../core/events/sound-name';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { openCorpus } from '../../../main/material/corpus/open-corpus';
import { loadInput } from '../../../main/material/pieces/load-input';
import { hits } from '../../core/base/signal/signals';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';
import { library, tone, wav } from '../material/corpus/library';

const list = (...files: string[]) => `time,file\n${files.map((file, time) => `${time},${file}\n`).join('')}`;
const missing = (studio) => studio.state.missingSounds.map(({ sound }) => sound);
const harvested = (studio) => eventually(() => expect(studio.state.harvesting).toBeNull());

function morphPiece(path: string, corpus: string) {
  const piece = JSON.parse(readFileSync(join(__dirname, '../../formats/examples/piece-1-morphgun.spindrift'), 'utf8'));
  for (const clip of piece.clips) if (clip.generator === 'morphgun') clip.settings.corpus = corpus;
  writeFileSync(path, JSON.stringify(piece));
  return path;
}

describe('relinking', () => {
  const days = list('Day1/ZOOM0001.WAV', 'Day2/ZOOM0001.WAV', 'Day1/ZOOM0002.WAV', 'Day2/ZOOM0003.WAV');
  const card = (day: string) => Object.fromEntries([1, 2, 3].map((take) => [`${day}/ZOOM000${take}.WAV`, tone(220)]));

  test.each([
    ['one day alone', card('moved/Day1'), 'moved/Day1/ZOOM0001.WAV', ['Day2/ZOOM0001.WAV', 'Day2/ZOOM0003.WAV']],
    ['both days', { ...card('moved/Day1'), ...card('moved/Day2') }, 'moved/Day1/ZOOM0001.WAV', []],
    [
      'another take',
      card('Day9'),
      'Day9/ZOOM0003.WAV',
      ['Day2/ZOOM0001.WAV', 'Day1/ZOOM0002.WAV', 'Day2/ZOOM0003.WAV'],
    ],
  ])('to %s finds only what was moved along', async (_, files, to, left) => {
    const root = library({ 'days.csv': days, ...files });
    const studio = await startStudio(join(root, 'days.csv'));
    await studio.call('sounds.relink', { sound: join(root, 'Day1/ZOOM0001.WAV'), to: join(root, to) });
    expect(missing(studio)).toEqual(left.map((file) => join(root, file)));
  });

  test('reaches the Alloy page, and passes over a file that is not the sound that was there', async () => {
    const root = library({ 'l.csv': list('a/1.wav', 'a/2.wav'), 'a/1.wav': tone(220), 'a/2.wav': tone(330) });
    const studio = await startStudio(join(root, 'l.csv'));
    await studio.call('alloy.set', { a: join(root, 'a/1.wav') });
    renameSync(join(root, 'a'), join(root, 'b'));
    writeFileSync(join(root, 'b/2.wav'), tone(330, 0.5));
    await studio.call('sounds.refresh', {});
    await studio.call('sounds.relink', { sound: join(root, 'a/1.wav'), to: join(root, 'b/1.wav') });
    expect([studio.state.alloy.a, ...missing(studio)]).toEqual([join(root, 'b/1.wav'), join(root, 'a/2.wav')]);
  });
});

test('sounds of one name are listed with what tells them apart', () => {
  const sounds = ['/r/Day1/Z.WAV', '/r/Day2/Z.WAV', '/r/bell.wav', '/r/a.wav', '/r/a.flac', '/x/t/b.wav', '/y/t/b.wav'];
  expect([...distinctNames(sounds).values()]).toEqual([
    'Day1/Z',
    'Day2/Z',
    'bell',
    'a.wav',
    'a.flac',
    'x/t/b',
    'y/t/b',
  ]);
});

test('a sound that only a variation uses is not called missing', async () => {
  const sound = join(library({ 'a.wav': tone(220) }), 'a.wav');
  const studio = await startStudio();
  await studio.call('clip.set', { id: SKETCH, address: 'sound', value: sound });
  await studio.call('variation.fire', { id: SKETCH });
  rmSync(sound);
  await eventually(() => expect(missing(studio)).toEqual([sound]));
  await studio.call('clip.set', { id: SKETCH, address: 'sound', value: 'palette:wood' });
  expect(studio.state.variations[0].settings.sound).toBe(sound);
  expect(missing(studio)).toEqual([]);
});

test('windows are told of a changed sound behind a link, an alloy source, a drawn sound and a folder', async () => {
  const root = library({ 'l.csv': list('link.wav'), 'far/a.wav': tone(220), 'b.wav': tone(330), 'c.wav': tone(440) });
  symlinkSync(join(root, 'far/a.wav'), join(root, 'link.wav'));
  const studio = await startStudio(join(root, 'l.csv'));
  await studio.call('alloy.set', { a: join(root, 'b.wav') });
  await studio.call('library.waveform', { sound: join(root, 'c.wav'), points: 4 });
  await studio.call('library.list', { folder: root });
  for (const file of ['far/a.wav', 'b.wav', 'c.wav', 'far/new.wav']) writeFileSync(join(root, file), tone(220, 0.5));
  const changed = ['b.wav', 'c.wav', 'far', 'link.wav'].map((file) => join(root, file));
  await eventually(() => expect(Object.keys(studio.state.changedFiles).sort()).toEqual(changed));
  expect(studio.state.sounds).toContainEqual(expect.objectContaining({ sound: changed[3], duration: 0.5 }));
});

describe('a corpus that was cut at onsets', () => {
  async function cutCorpus() {
    const studio = await startStudio();
    const folder = library({ 'hits.wav': wav(hits([0, 0.5], 1)) });
    await studio.call('corpus.harvest', { folder, maxLength: 0.8, cut: true });
    await harvested(studio);
    return { studio, folder, path: join(dirname(folder), 'piece.spindrift') };
  }

  test.each(['by its settings', 'by its kept index'])('and is named %s opens elsewhere once saved', async (how) => {
    const { studio, folder, path } = await cutCorpus();
    const kept = join(studio.home, 'corpora', readdirSync(join(studio.home, 'corpora'))[0]);
    await studio.call('piece.open', {
      path: morphPiece(path, how.endsWith('index') ? kept : studio.state.corpus.name),
    });
    expect(missing(studio)).toEqual([]);
    const { entries } = await openCorpus(kept);
    await studio.call('piece.save', {});
    expect(readFileSync(path, 'utf8')).toContain('"derived:harvest?maxLength=0.8&cut=true|sounds"');
    await studio.close();

    const there = library({});
    cpSync(dirname(folder), there, { recursive: true });
    for (const gone of [studio.home, folder]) rmSync(gone, { recursive: true });
    expect(missing(await startStudio(join(there, 'piece.spindrift')))).toEqual([]);
    const { corpus } = loadInput(join(there, 'piece.spindrift')).clips[0].settings;
    const sound = join(there, 'sounds', 'hits.wav');
    expect((await openCorpus(corpus)).entries).toEqual(entries.map((entry) => ({ ...entry, sound })));
  });

  test('keeps its settings when it is relinked', async () => {
    const { studio, folder, path } = await cutCorpus();
    morphPiece(path, studio.state.corpus.name);
    renameSync(folder, `${folder} 2`);
    await studio.call('piece.open', { path });
    await studio.call('sounds.relink', { sound: missing(studio)[0], to: `${folder} 2` });
    expect(studio.state.piece.clips[0].settings.corpus).toBe(`derived:harvest?maxLength=0.8&cut=true|${folder} 2`);
    await expect(openCorpus(`derived:harvest?cut=yes|${folder} 2`)).rejects.toThrow('cut=true or cut=false');
  });

  test('and saved as an index is written again by an update, which its clips take up', async () => {
    const { studio, folder, path } = await cutCorpus();
    const index = join(dirname(folder), 'index.json');
    await studio.call('corpus.save', { path: index });
    await studio.call('piece.open', { path: morphPiece(path, index) });
    mkdirSync(join(folder, 'more'));
    writeFileSync(join(folder, 'more', 'tone.wav'), tone(440));
    rmSync(join(folder, 'hits.wav'));
    await studio.call('corpus.update', { maxLength: 0.8, cut: true });
    await harvested(studio);
    expect(studio.state.corpus).toMatchObject({ name: index, index });
    expect((await openCorpus(index)).entries).toMatchObject([{ sound: join(folder, 'more', 'tone.wav') }]);
    const { id } = studio.state.piece.clips[0];
    const sounds = async () => (await studio.call('events.overview', { id })).rows.sounds;
    await eventually(async () => expect(await sounds()).toEqual([join(folder, 'more', 'tone.wav')]));
  });
});
