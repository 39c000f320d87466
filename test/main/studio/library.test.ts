import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { folder, readChannels } from '../../rigs/command-line';
import { startStudio } from '../../rigs/studio';

const sounds = join(folder, 'sounds');
const inside = (...names: string[]) => names.map((name) => join(sounds, name));

beforeAll(() => {
  mkdirSync(join(sounds, 'deep'), { recursive: true });
  for (const path of inside('take 10.wav', 'take 2.WAV', '._take 2.wav', 'deep/é.wav'))
    copyFileSync(shippedPath('presets', 'sounds', 'glass.wav'), path);
  copyFileSync(shippedPath('test', 'main', 'io', 'sound-files', 'fixtures', 'glide.flac'), join(sounds, 'glide.flac'));
  for (const path of inside('notes.txt', 'broken.wav')) writeFileSync(path, 'These are words, and not a sound.');
  symlinkSync(sounds, join(sounds, 'deep', 'circle'), 'junction');
});

test('a folder is listed at any depth, in order, without hidden files or circles', async () => {
  const { call } = await startStudio('spiral');
  expect(await call('library.list', { folder: sounds })).toEqual({
    sounds: inside('broken.wav', 'deep/é.wav', 'glide.flac', 'take 2.WAV', 'take 10.wav'),
    complete: true,
  });
  await expect(call('library.list', { folder: join(folder, 'nowhere') })).rejects.toThrow('no such');
});

test('what is added is remembered once, and a bad file does not keep the good ones out', async () => {
  const first = await startStudio('spiral');
  const paths = [sounds, sounds, ...inside('broken.wav', 'glide.flac')];
  await expect(first.call('library.add', { paths })).rejects.toThrow('broken.wav');
  const second = await startStudio('spiral', first.home);
  expect(second.state.library).toMatchObject({ folders: [sounds], files: inside('glide.flac') });
  expect(second.state.library.palette).toContain('palette:glass');

  await second.call('library.remove', { path: sounds });
  await first.call('library.add', { paths: inside('deep') });
  expect(first.state.library.folders).toEqual(inside('deep'));
});

test('a newer version’s file is left as it is', async () => {
  const home = mkdtempSync(join(folder, 'home-'));
  const text = '{"format": "spindrift-library", "version": 2}';
  writeFileSync(join(home, 'library.json'), text);
  const studio = await startStudio('spiral', home);
  expect(studio.signals('notice')[0].text).toContain('library.json');
  await expect(studio.call('library.add', { paths: [sounds] })).rejects.toThrow('library.json');
  expect(readFileSync(join(home, 'library.json'), 'utf8')).toBe(text);
});

test('a waveform has the peaks of the sound, and one that fails holds up no other', async () => {
  const { call } = await startStudio('spiral');
  const [broken, glass, glide] = await Promise.allSettled(
    inside('broken.wav', 'take 10.wav', 'glide.flac').map((sound) => call('library.waveform', { sound, points: 10 })),
  );
  expect(broken.reason.message).toContain('broken.wav');
  expect(glide.value.peaks).toHaveLength(10);
  const [samples] = await readChannels(join(sounds, 'take 10.wav'));
  const peak = (part) => part.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  for (const [index, drawn] of glass.value.peaks.entries()) {
    const part = samples.subarray((index * samples.length) / 10, ((index + 1) * samples.length) / 10);
    expect(Math.abs(drawn - (100 * peak(part)) / peak(samples))).toBeLessThan(1);
  }
});

test('every preset has a description, and can be put on the timeline', async () => {
  const studio = await startStudio('spiral');
  const presets = await studio.call('library.presets', {});
  expect(presets.length).toBeGreaterThan(10);
  for (const { name, description } of presets) {
    expect(description).not.toBe('');
    await studio.call('timeline.addPreset', { name, start: 0 });
    expect(studio.state.piece.clips.at(-1).content.eventCount).toBeGreaterThan(0);
  }
  expect(studio.state.piece.tracks).toHaveLength(presets.length + 1);
});
