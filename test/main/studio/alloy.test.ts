import { copyFileSync, fstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { soundName } from '../../../core/events/sound-name';
import { SKETCH } from '../../../core/protocol/subjects/clips';
import { draftSound } from '../../../core/sounds/alloy/draft';
import { ALLOY_DEFAULTS } from '../../../core/sounds/alloy/settings';
import { soundPath } from '../../../main/material/sound-paths';
import { affordableCost } from '../../../main/material/sounds/derived/made-sounds';
import { openSound } from '../../../main/material/sounds/open-sounds';
import { folder, readChannels } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

const small = (seed) => `derived:alloy?seed=${seed}|palette:ceramic|palette:chirp`;

test('the draft is checked, undone by gesture, and kept for the next run', async () => {
  const studio = await startStudio('spiral');
  const before = studio.state.alloy;
  for (const cells of [5, 6]) await studio.call('alloy.set', { settings: { cells }, gesture: 'drag' });
  await studio.call('edit.undo', {});
  expect(studio.state.alloy).toBe(before);
  await expect(studio.call('alloy.set', { settings: { rule: '300' } })).rejects.toThrow(/settings, rule: .*255/);
  await expect(studio.call('alloy.set', { a: join(folder, 'gone.wav') })).rejects.toThrow(/no such file/);
  await studio.call('alloy.set', { a: 'palette:wood', settings: { cells: 7 } });
  await studio.close();
  const { alloy } = (await startStudio('spiral', studio.home)).state;
  expect(alloy).toEqual({ ...before, a: 'palette:wood', settings: { ...before.settings, cells: 7 } });
});

test("a newer version's draft is left as it is", async () => {
  const { home } = await startStudio('spiral');
  const text = '{"format": "spindrift-alloy", "version": 9}';
  writeFileSync(join(home, 'alloy.json'), text);
  const studio = await startStudio('spiral', home);
  await studio.call('alloy.set', { spatial: true });
  await studio.close();
  expect(studio.signals('notice')[0].text).toMatch(/alloy.json: .*newer Spindrift/);
  expect(readFileSync(join(home, 'alloy.json'), 'utf8')).toBe(text);
});

test('pictures follow the rule and a source that is saved again; the WAV file spares its sources', async () => {
  const studio = await startStudio('spiral');
  const a = join(folder, 'a.wav');
  copyFileSync(soundPath('palette:wood'), a);
  await studio.call('alloy.set', { a, b: 'palette:wing', settings: { rule: '0', steps: 1000, cutoff: 1000 } });
  const tail = ({ levels, rows }) => levels.slice(rows);
  const first = await studio.call('alloy.pictures', {});
  expect(tail(first.result)).toBe(tail(first.a));
  await studio.call('alloy.set', { settings: { rule: '255' } });
  copyFileSync(soundPath('palette:glass'), a);
  const second = await studio.call('alloy.pictures', {});
  expect(second.duration).not.toBe(first.duration);
  expect(tail(second.result)).toBe(tail(second.b));
  await expect(studio.call('alloy.save', { path: a })).rejects.toThrow(/is an input/);
  await studio.call('alloy.save', { path: join(folder, 'out.wav') });
  expect((await readChannels('out.wav'))[0].length / 48000).toBe(second.duration);
  expect(soundName(`derived:convolve|${draftSound(studio.state.alloy).replaceAll('|', '%7C')}|/x/y.aif`)).toBe(
    '(a × wing) ∗ y',
  );
});

test('alloys that were only tried give their room back, and undo makes one again', async () => {
  const studio = await startStudio('spiral');
  const use = (value) => studio.call('clip.set', { id: SKETCH, address: 'sound', value });
  await studio.call('timeline.addSounds', { sounds: [small(0)], start: 0 });
  await use(small(1));
  await use('palette:wood');
  const files = [await openSound(small(0)), await openSound(small(1))];
  const descriptors = new Set();
  for (let seed = 2; seed < 50; seed++) {
    descriptors.add((await openSound(small(seed))).scratch);
    // Room is given back only while nothing is being made.
    await pause(5);
  }
  expect(descriptors.size).toBeLessThan(40);
  expect(await openSound(small(0))).toBe(files[0]);
  expect(fstatSync(files[0].scratch).size).toBe(4 * files[0].frames);
  await studio.call('edit.undo', {});
  await eventually(() => expect(studio.state.sketch.content.eventCount).toBeGreaterThan(0));
  expect(await openSound(small(1))).not.toBe(files[1]);
});

test('work is weighed before it is begun', () => {
  const minutes = (count) => Array(2).fill({ channels: 2, sampleRate: 48000, frames: count * 60 * 48000 });
  const alloy = (places) => ({ method: 'alloy', settings: { ...ALLOY_DEFAULTS, places } });
  expect(affordableCost(alloy(null), minutes(45))).toBeGreaterThan(0);
  expect(() => affordableCost(alloy(16), minutes(6))).toThrow(/360 s, 16 channels.* too large/);
  expect(() => affordableCost({ method: 'convolve' }, minutes(5))).toThrow(/spindrift convolve/);
});

test('a piece with more alloys than are kept spare opens with all of them', async () => {
  const events = Array.from({ length: 40 }, (_, index) => ({ time: index, sound: small(100 + index) }));
  const path = join(folder, 'many.spindrift');
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 1, clips: [{ events }] }));
  const studio = await startStudio(path);
  await eventually(() => expect(studio.state.piece.clips[0].content).toMatchObject({ eventCount: 40, problem: null }));
  const files = await Promise.all(events.map(({ sound }) => openSound(sound)));
  expect(new Set(files.map(({ scratch }) => scratch)).size).toBe(40);
  expect(files.map(({ scratch, frames }) => fstatSync(scratch).size / frames)).toEqual(Array(40).fill(4));
});
