import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { segmentSound } from '../../../core/sounds/corpus/segment-sound';
import { openSoundFile } from '../../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../../main/io/sound-files/read-frames';
import { openCorpus } from '../../../main/material/corpus/open-corpus';
import { segmentOf } from '../../../main/material/corpus/segment-of';
import { openSounds } from '../../../main/material/sounds/open-sounds';
import { hits } from '../../core/base/signal/signals';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';
import { library, tone, wav } from '../material/corpus/library';

const finished = (studio) => eventually(() => expect(studio.state.harvesting).toBeNull());

test('the palette is a corpus of sounds that can be opened by name', async () => {
  await startStudio();
  const sounds = (await openCorpus('palette:')).entries.map(({ sound }) => sound);
  expect(sounds).toContain('palette:chime');
  expect((await openSounds(sounds)).files.size).toBe(sounds.length);
});

test('a folder is harvested on demand, once, and again if what was kept is damaged', async () => {
  const { home } = await startStudio();
  const root = library({ 'a.wav': tone(220), 'palette:b.wav': tone(440) });
  const onProgress = jest.fn();
  const first = await openCorpus(root, { onProgress });
  expect(first.entries.map(({ sound }) => sound)).toEqual([join(root, 'a.wav'), join(root, 'palette:b.wav')]);
  expect(await openCorpus(root, { onProgress })).toEqual(first);
  expect(onProgress).toHaveBeenCalledTimes(2);
  writeFileSync(join(home, 'corpora', readdirSync(join(home, 'corpora'))[0]), '{');
  expect(await openCorpus(root)).toEqual(first);
});

test('a cancelled harvest carries on from where it was', async () => {
  await startStudio();
  const sound = tone(220, 1);
  const root = library(Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`${index}.wav`, sound])));
  const stop = new AbortController();
  await expect(openCorpus(root, { threads: 1, signal: stop.signal, onProgress: () => stop.abort() })).rejects.toThrow();
  const onProgress = jest.fn();
  expect((await openCorpus(root, { onProgress })).entries).toHaveLength(12);
  expect(onProgress.mock.calls.length).toBeLessThan(12);
});

test('the studio harvests, cancels, saves and opens', async () => {
  const studio = await startStudio();
  const folder = library({ 'hits.wav': wav(hits([0, 0.5], 1)), 'bad.wav': 'words', 'tone.wav': tone(440) });
  const settings = { folder, maxLength: 0.8, cut: true };
  await studio.call('corpus.harvest', settings);
  await expect(studio.call('corpus.harvest', settings)).rejects.toThrow('Another folder');
  await studio.call('corpus.cancel', {});
  expect(studio.state).toMatchObject({ harvesting: null, corpus: { name: 'palette:' } });

  await studio.call('corpus.harvest', settings);
  await finished(studio);
  const { name } = studio.state.corpus;
  const reading = await studio.call('corpus.read', { name });
  expect(reading).toMatchObject({ cutSounds: [join(folder, 'hits.wav')], skipped: [{ file: 'bad.wav' }] });
  expect(reading.entries).toHaveLength(3);
  expect((await openCorpus(name)).entries).toEqual(reading.entries);

  const path = join(folder, 'corpus.json');
  await studio.call('corpus.save', { path });
  await studio.call('corpus.open', { name: 'palette:' });
  await studio.call('corpus.open', { name: path });
  expect(studio.state.corpus).toMatchObject({ ...settings, name: path, index: path });
  expect(await studio.call('corpus.read', { name: path })).toEqual(reading);

  writeFileSync(path, readFileSync(path, 'utf8').replace(/"pitch": [\d.]+/, '"pitch": 0'));
  await expect(studio.call('corpus.open', { name: path })).rejects.toThrow('files[1].segments[0].descriptors.pitch');
  await studio.call('corpus.open', { name: library({}) });
  await finished(studio);
  expect(studio.signals('notice').at(-1).text).toContain('it has no sounds');
  expect(studio.state.corpus.name).toBe(path);
});

test('the open corpus is there at the next start, unless it has gone', async () => {
  const studio = await startStudio();
  await studio.call('corpus.harvest', { folder: library({ 'a.wav': tone(220, 0.2) }), maxLength: 3, cut: true });
  await finished(studio);
  await studio.close();
  const { corpus } = studio.state;
  const next = await startStudio(undefined, studio.home);
  expect(next.state.corpus).toEqual({ ...corpus, revision: 0 });
  expect((await next.call('corpus.read', { name: corpus.name })).entries).toHaveLength(1);
  rmSync(corpus.folder, { recursive: true });
  expect((await startStudio(undefined, studio.home)).state.corpus.name).toBe('palette:');
});

test('a segment reads as that part of its file, and as silence beyond', async () => {
  const samples = hits([0], 0.5);
  const file = await openSoundFile(join(library({ 'a.wav': wav(samples) }), 'a.wav'));
  const read = new Float32Array(50);
  readFrames(segmentOf([file], { offset: '0.1', length: '0.001' }), 0, read);
  expect([...read]).toEqual([...samples.subarray(4800, 4848), 0, 0]);
  expect(() => segmentOf([file], { offset: '9', length: '1' })).toThrow('no segment');
});

test('a segment that was cut at an onset is a sound that a generator can play', async () => {
  const studio = await startStudio('spiral');
  const samples = hits([0, 0.5], 1);
  await studio.call('corpus.harvest', { folder: library({ 'hits.wav': wav(samples) }), maxLength: 0.8, cut: true });
  await finished(studio);
  const [, entry] = (await openCorpus(studio.state.corpus.name)).entries;
  const sound = segmentSound(entry);
  const file = (await openSounds([sound])).file(sound);
  const [start, read] = [Math.round(entry.offset * 48000), new Float32Array(file.frames)];
  readFrames(file, 0, read);
  expect(entry.offset).toBeCloseTo(0.5, 1);
  expect(read).toEqual(samples.subarray(start, start + Math.round(entry.length * 48000)));
  await studio.call('clip.set', { id: SKETCH, address: 'sound', value: sound });
  await eventually(() => expect(studio.state.sketch.content.eventCount).toBeGreaterThan(0));
  expect(studio.state.sketch.content.problem).toBeNull();
});

test("a folder that becomes a clip's corpus shows its harvest, and a cancel leaves the clip as it was", async () => {
  const studio = await startStudio();
  await studio.call('clip.setGenerator', { id: SKETCH, generator: 'morphgun' });
  const folder = library({ 'a.wav': tone(220), 'b.wav': tone(440) });
  const choose = () => studio.call('clip.set', { id: SKETCH, address: 'corpus', value: folder });
  const cancelled = choose();
  while (!studio.state.harvesting) await new Promise(setImmediate);
  expect(studio.state.harvesting.folder).toBe(folder);
  await studio.call('corpus.cancel', {});
  await cancelled;
  expect(studio.state).toMatchObject({ harvesting: null, sketch: { settings: { corpus: 'palette:' } } });
  await choose();
  expect(studio.state).toMatchObject({ harvesting: null, sketch: { settings: { corpus: folder } } });
});
