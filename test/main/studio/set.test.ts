import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { loadSet, saveSet } from '../../../main/material/pieces/set-file';
import { eventually } from '../../rigs/eventually';
import { writeSet } from '../../rigs/sets';
import { startStudio } from '../../rigs/studio';

jest.setTimeout(120_000);

async function withSet(cues = [{ piece: 'long' }, { piece: 'short' }]) {
  const { place, path } = writeSet(cues);
  const studio = await startStudio();
  await studio.call('set.open', { path });
  return { studio, place, path };
}

test('a set is edited, undone and saved, and unsaved work is neither dropped nor lost with its studio', async () => {
  const { studio, place, path } = await withSet();
  const names = () =>
    studio.state.set.content.cues.map(({ name, piece }) => name ?? piece.slice(place.length + 1, -10));
  await studio.call('set.add', { cues: [{ piece: join(place, 'long.spindrift'), name: 'Encore' }] });
  await studio.call('set.move', { cue: 3, to: 1 });
  await studio.call('set.remove', { cue: 2 });
  await studio.call('set.undo', {});
  expect(names()).toEqual(['Encore', 'long', 'short']);
  await expect(studio.call('set.remove', { cue: 4 })).rejects.toThrow('There is no cue 4');
  await expect(studio.call('set.new', {})).rejects.toThrow(/not saved/);
  await expect(studio.call('set.save', { path: join(place, 'long.spindrift') })).rejects.toThrow(/not a set/);
  await studio.call('set.save', {});
  expect([loadSet(path), studio.state.set.unsaved]).toEqual([studio.state.set.content, false]);
  await studio.call('set.describe', { title: 'Friday' });
  const { content } = studio.state.set;
  await studio.close();
  const next = await startStudio(undefined, studio.home);
  await next.call('set.recover', { id: next.state.set.recoverable[0].id });
  expect(next.state.set).toMatchObject({ content, unsaved: true, recoverable: [] });
});

test('another program’s save is taken up, or kept beside ours if we have edits', async () => {
  const { studio, place, path } = await withSet();
  saveSet(path, { ...loadSet(path), title: 'Theirs' });
  await eventually(() => expect(studio.state.set).toMatchObject({ content: { title: 'Theirs' }, unsaved: false }));
  await studio.call('set.describe', { title: 'Mine' });
  saveSet(path, { ...loadSet(path), title: 'Theirs again' });
  await eventually(() => expect(studio.state.set).toMatchObject({ content: { title: 'Mine' }, fileChange: 'changed' }));
  await studio.call('set.save', {});
  const titles = readdirSync(place).flatMap((name) => (name.endsWith('set') ? loadSet(join(place, name)).title : []));
  expect(titles).toEqual(['Theirs again', 'Mine']);
  rmSync(path);
  await eventually(() => expect(studio.state.set).toMatchObject({ fileChange: 'removed', unsaved: true }));
});

test('a set is checked and performed, goes on after a panic, and its take is listed', async () => {
  const { studio } = await withSet([{ piece: 'long', from: 590 }, { piece: 'short' }]);
  const running = (state) => eventually(() => expect(studio.state.runningSet).toMatchObject(state));
  await studio.call('set.check', {});
  expect(studio.state.setCheck.result.cues.map(({ seconds }) => seconds)).toEqual([10, 0.1]);
  await studio.call('set.start', {});
  expect(studio.state.runningSet).toMatchObject({ standby: 1, ready: true, playing: null });
  await expect(studio.call('set.remove', { cue: 1 })).rejects.toThrow(/being performed/);
  await expect(studio.call('transport.play', {})).rejects.toThrow(/heard in the hall/);
  await studio.call('control.act', { action: { kind: 'go' } });
  await eventually(() => expect(studio.signals('cueTimes').some(({ left }) => left !== null && left < 10)).toBe(true));
  await studio.call('sound.panic', {});
  await running({ standby: 2, playing: null });
  await studio.call('stage.act', { action: { kind: 'go' } });
  await running({ standby: null, playing: 2, played: true });
  await studio.call('stage.stop', {});
  expect([studio.state.runningSet, studio.state.stage.performing]).toEqual([null, null]);
  expect(loadSet(studio.state.stage.takes[0].path).cues).toHaveLength(2);
});
