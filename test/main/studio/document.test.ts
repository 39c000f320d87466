import { copyFileSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { History } from '../../../main/studio/history';
import { undoWeight } from '../../../main/studio/undo-weight';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

test('a gesture is undone as one, and an edit after an undo drops the redo', () => {
  const history = new History(0);
  history.record('a', 1);
  for (const state of [2, 3, 4]) history.record('drag', state, 'g');
  history.undo();
  expect([history.current, history.labels]).toEqual([1, { undo: 'a', redo: 'drag' }]);
  history.record('drag', 5, 'g');
  history.redo();
  expect(history.current).toBe(5);
  history.undo();
  expect(history.current).toBe(1);
});

test('the oldest steps go when the history weighs too much, but never the last', () => {
  const history = new History(0, (before, after) => after - before, 10);
  const undoAll = () => {
    while (history.labels.undo) history.undo();
    return history.current;
  };
  for (const state of [4, 8]) history.record('step', state);
  for (const state of [9, 10, 11]) history.record('drag', state, 'g');
  expect(undoAll()).toBe(4);
  history.redo();
  history.record('huge', 100);
  expect(undoAll()).toBe(8);
});

test('a step weighs as much as the frozen events that only it holds', () => {
  const events = Array.from({ length: 1000 }, (_, at) => ({ time: at >> 1 }));
  const work = (...lists) => ({ piece: { clips: lists.map((list, id) => ({ id, kind: 'events', events: list })) } });
  const weight = (...lists) => undoWeight(work(events), work(...lists));
  const whole = weight();
  expect([weight(events), weight([], events)]).toEqual([0, 0]);
  expect(weight(events.map((event) => ({ ...event })))).toBe(whole);
  expect(undoWeight(work(events, events), work())).toBe(whole);
  for (const touched of [events.slice(1), events.with(7, { time: 3 }), [{ time: 0 }, ...events]]) {
    expect(weight(touched)).toBeGreaterThan(0);
    expect(weight(touched)).toBeLessThan(whole / 20);
  }
});

test('unsaved work is never dropped unasked, and undoing to the saved state is saved', async () => {
  const studio = await startStudio('spiral');
  await studio.call('piece.describe', { title: 'Changed' });
  await expect(studio.call('piece.new', {})).rejects.toThrow(/unsaved/);
  await expect(studio.call('piece.open', { path: join(folder, 'none.spindrift'), discard: true })).rejects.toThrow(
    /none/,
  );
  expect(studio.state.piece.title).toBe('Changed');
  await studio.call('edit.undo', {});
  expect(studio.state.document).toEqual({ path: null, unsaved: false });
});

test('a preset is never saved over, and a saved piece is remembered', async () => {
  const studio = await startStudio(shippedPath('presets', 'spiral.spindrift'));
  await expect(studio.call('piece.save', {})).rejects.toThrow(/no file yet/);
  await studio.call('piece.save', { path: join(folder, 'saved') });
  await studio.close();
  expect((await startStudio('spiral', studio.home)).state.recentFiles).toEqual([join(folder, 'saved.spindrift')]);
});

test('unsaved work waits while another piece is open, and keeps its file', async () => {
  const path = join(folder, 'first.spindrift');
  const first = await startStudio('spiral');
  await first.call('piece.save', { path });
  await first.call('piece.describe', { title: 'Later' });
  await first.close();

  const second = await startStudio('swirls', first.home);
  expect(second.state.recoverable).toMatchObject([{ title: 'Later' }]);
  await expect(second.call('recovery.delete', { id: '..' })).rejects.toThrow(/no longer there/);
  await second.call('recovery.open', { id: second.state.recoverable[0].id });
  expect(second.state).toMatchObject({ document: { path, unsaved: true }, piece: { title: 'Later' }, recoverable: [] });
  await second.call('piece.save', {});
  expect(readdirSync(join(first.home, 'recovery'))).toEqual([]);
});

test("a newer release's settings are reported and left untouched", async () => {
  const home = mkdtempSync(join(folder, 'home-'));
  const newer = '{"format": "spindrift-studio", "version": 99}';
  writeFileSync(join(home, 'studio.json'), newer);
  const studio = await startStudio('spiral', home);
  await studio.call('piece.save', { path: join(folder, 'other') });
  await studio.close();
  expect(studio.signals('notice').map(({ text }) => text)).toContainEqual(expect.stringContaining('newer Spindrift'));
  expect(readFileSync(join(home, 'studio.json'), 'utf8')).toBe(newer);
});

test('a sound that is put back is found again', async () => {
  writeFileSync(join(folder, 'list.csv'), 'time,file\n0,late.wav\n');
  const studio = await startStudio(join(folder, 'list.csv'));
  expect(studio.state.missingSounds).toMatchObject([{ sound: join(folder, 'late.wav') }]);
  copyFileSync(shippedPath('presets', 'sounds', 'wood.wav'), join(folder, 'late.wav'));
  await studio.call('sounds.refresh', {});
  expect(studio.state.missingSounds).toEqual([]);
  expect((await studio.call('clip.events', { id: 'clip-1' })).time).toEqual([0]);
});

test('a sound that another program saves, removes or puts back is taken up unasked', async () => {
  const path = join(mkdtempSync(join(folder, 'sounds-')), 'take.wav');
  const bytes = readFileSync(shippedPath('presets', 'sounds', 'wood.wav'));
  writeFileSync(path, bytes);
  writeFileSync(join(folder, 'takes.csv'), `time,file\n0,${path}\n`);
  const studio = await startStudio(join(folder, 'takes.csv'));
  const content = () => studio.state.piece.clips[0].content;
  const { revision } = content();
  writeFileSync(path, Buffer.from(bytes).fill(0, 1000, 2000));
  await eventually(() => expect(content().revision).toBeGreaterThan(revision));
  rmSync(path);
  await eventually(() => expect(studio.state.missingSounds).toMatchObject([{ sound: path }]));
  writeFileSync(path, bytes);
  await eventually(() => expect(content()).toMatchObject({ eventCount: 1, problem: null }));
  expect(studio.state.document.unsaved).toBe(false);
});

test('a drag that is called off leaves nothing, even of its late edits, and takes back no other edit', async () => {
  const studio = await startStudio('spiral');
  const [{ id }] = studio.state.piece.clips;
  const move = (start, gesture) => studio.call('timeline.place', { changes: [{ id, start }], gesture });
  await move(1, 'first');
  await studio.call('edit.cancel', { gesture: 'empty' });
  for (const start of [2, 3]) await move(start, 'second');
  await studio.call('edit.cancel', { gesture: 'second' });
  await move(4, 'second');
  expect(studio.state.piece.clips[0].start).toBe(1);
});

test('events are thinned evenly for drawing', async () => {
  const studio = await startStudio('spiral');
  const [{ id, content }] = studio.state.piece.clips;
  const [all, few] = await Promise.all([undefined, 10].map((most) => studio.call('clip.events', { id, most })));
  expect(all.time).toHaveLength(content.eventCount);
  expect(few.time).toHaveLength(10);
  expect(few.time.at(-1)).toBeGreaterThan(0.8 * all.time.at(-1));
});

test("a dropped file's name stays a name, and a lost chunk leaves no file", async () => {
  const studio = await startStudio('spiral');
  const upload = (name, offset, last) =>
    studio.call('files.upload', { batch: 'drop', name, offset, data: btoa('abc'), last });
  await upload('../../x.wav', 0, false);
  const path = await upload('../../x.wav', 3, true);
  expect([path, readFileSync(path, 'utf8')]).toEqual([join(studio.home, 'dropped', 'drop', '_.._x.wav'), 'abcabc']);
  await upload('y.wav', 0, false);
  await expect(upload('y.wav', 6, true)).rejects.toThrow(/lost/);
  expect(existsSync(join(studio.home, 'dropped', 'drop', 'y.wav'))).toBe(false);
});

test('undo says when it begins to drop steps, and when it has reached the last that it kept', async () => {
  const studio = await startStudio();
  const told = () => studio.signals('notice').flatMap(({ text }) => (text.startsWith('Undo') ? text : []));
  await studio.call('piece.new', {});
  for (let step = 1; step <= 500; step++) await studio.call('piece.describe', { title: `${step}` });
  expect(told()).toEqual([]);
  for (const title of ['501', '502']) await studio.call('piece.describe', { title });
  expect(told()).toEqual([expect.stringMatching(/oldest steps/)]);
  while (studio.state.history.undo) await studio.call('edit.undo', {});
  expect([studio.state.piece.title, told().slice(1)]).toEqual(['2', [expect.stringMatching(/no further/)]]);
});
