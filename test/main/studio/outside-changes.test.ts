/** Other programs write the open piece, and other studios the user folder. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { isKept } from '../../../core/piece/variations';
import { fileStamp } from '../../../main/io/files/file-version';
import { shippedPath } from '../../../main/io/files/package-root';
import { createPendingText } from '../../../main/io/files/pending-file';
import { hasEnded } from '../../../main/io/files/temporary-names';
import { STAGE_SETTINGS } from '../../../main/io/settings/stage-settings';
import { loadInput } from '../../../main/material/pieces/load-input';
import { EarlierSaves, MOST_SAVES } from '../../../main/studio/document/earlier-saves';
import { distinctName } from '../../../renderer/files/file-names';
import { folder } from '../../rigs/command-line';
import { eventually } from '../../rigs/eventually';
import { startStudio } from '../../rigs/studio';

jest.setTimeout(60_000);

const newFolder = () => mkdtempSync(join(folder, 'place-'));
const write = (path, title, clips = []) =>
  writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 2, title, clips }));
const titles = (path) =>
  Object.fromEntries(readdirSync(dirname(path)).map((name) => [name, loadInput(join(dirname(path), name)).title]));
const wood = shippedPath('presets', 'sounds', 'wood.wav');
const playing = (sound) => [{ events: [{ time: 0, sound }] }];

async function onPiece(edited?: string, home?: string) {
  const path = join(newFolder(), 'p.spindrift');
  write(path, 'First');
  const studio = await startStudio(path, home);
  if (edited) await studio.call('piece.describe', { title: edited });
  return { path, studio };
}

test('a writer does not replace a version that came while it was writing', () => {
  const path = join(newFolder(), 'p.spindrift');
  write(path, 'First');
  const file = createPendingText(path, 'ours', fileStamp(path));
  write(path, 'Another');
  expect(() => file.commit()).toThrow(/another program is changing this file/);
  expect(titles(path)).toEqual({ 'p.spindrift': 'Another' });
});

describe('a piece that changes on disk', () => {
  test('is taken up if there are no edits, even by a save, and that can be undone', async () => {
    const { path, studio } = await onPiece();
    write(path, 'Second');
    await eventually(() =>
      expect(studio.state).toMatchObject({ piece: { title: 'Second' }, document: { unsaved: false } }),
    );
    write(path, 'The third');
    await studio.call('piece.save', {});
    expect([studio.state.piece.title, titles(path)]).toEqual(['The third', { 'p.spindrift': 'The third' }]);
    await studio.call('edit.undo', {});
    expect(studio.state).toMatchObject({ piece: { title: 'Second' }, document: { unsaved: true } });
  });

  test('twice running is taken up as it ends, with no question', async () => {
    const { path, studio } = await onPiece();
    const { keep } = EarlierSaves.prototype;
    const keeping = jest.spyOn(EarlierSaves.prototype, 'keep').mockImplementationOnce(function (...given) {
      write(path, 'The third');
      return keep.apply(this, given);
    });
    write(path, 'Second');
    await eventually(() => expect(studio.state).toMatchObject({ piece: { title: 'The third' }, fileChange: null }));
    keeping.mockRestore();
  });

  test('waits for a choice during a performance', async () => {
    const { path, studio } = await onPiece();
    await studio.call('timeline.addPreset', { name: 'spiral', start: 0 });
    await studio.call('piece.save', {});
    await studio.call('sound.choose', { device: 'none' });
    await studio.call('stage.choose', { recording: false });
    await studio.call('stage.start', {});
    write(path, 'Theirs');
    await eventually(() => expect(studio.state).toMatchObject({ fileChange: 'changed', piece: { title: 'First' } }));
  });

  test('brings its loop along', async () => {
    const { path, studio } = await onPiece();
    const loop = { from: 1, to: 2 };
    writeFileSync(path, JSON.stringify({ format: 'spindrift-piece', version: 3, loop, clips: [] }));
    await eventually(() => expect(studio.state.transport.loop).toEqual([1, 2]));
    await studio.call('piece.save', {});
    expect(loadInput(path).loop).toEqual(loop);
  });

  test('is kept beside a plain save of edits, but one that was only touched is not', async () => {
    const { path, studio } = await onPiece('Mine');
    utimesSync(path, 1, 1);
    await studio.call('piece.save', {});
    await studio.call('piece.describe', { title: 'Mine again' });
    write(path, 'Theirs');
    await studio.call('piece.save', { path });
    expect(titles(path)).toEqual({ 'p.spindrift': 'Mine again', 'p (changed elsewhere).spindrift': 'Theirs' });
    expect(studio.signals('notice')).toEqual([
      { level: 'warning', text: expect.stringContaining('changed elsewhere') },
    ]);
  });

  test('waits for a choice, and keeps the edits beside it if it is chosen', async () => {
    const { path, studio } = await onPiece('Mine');
    write(path, 'Theirs');
    await eventually(() => expect(studio.state).toMatchObject({ fileChange: 'changed', piece: { title: 'Mine' } }));
    await studio.call('piece.reload', {});
    expect(studio.state).toMatchObject({ fileChange: null, piece: { title: 'Theirs' }, document: { unsaved: false } });
    expect(titles(path)).toEqual({ 'p.spindrift': 'Theirs', 'p (unsaved edits).spindrift': 'Mine' });
  });

  test('counts as unsaved while its file is gone or half written', async () => {
    const { path, studio } = await onPiece();
    rmSync(path);
    await eventually(() => expect(studio.state).toMatchObject({ fileChange: 'removed', document: { unsaved: true } }));
    writeFileSync(path, '{"format": "spindrift-pie');
    await eventually(() => expect(studio.state).toMatchObject({ fileChange: 'unreadable', piece: { title: 'First' } }));
    write(path, 'Whole');
    await eventually(() => expect(studio.state).toMatchObject({ fileChange: null, piece: { title: 'Whole' } }));
  });
});

test('a save holds the piece as it was when asked for, and an edit during an opening is not discarded', async () => {
  const { path, studio } = await onPiece('Asked');
  await Promise.all([studio.call('piece.save', {}), studio.call('piece.describe', { title: 'Later' })]);
  expect([loadInput(path).title, studio.state.document.unsaved]).toEqual(['Asked', true]);
  const opening = studio.call('piece.open', { path: 'spiral', discard: true });
  await studio.call('piece.describe', { title: 'Meanwhile' });
  await expect(opening).rejects.toThrow(/edited meanwhile/);
  expect(studio.state.piece.title).toBe('Meanwhile');
});

test('the last few saves can be brought back in a later run, with their sounds', async () => {
  const path = join(newFolder(), 'p.spindrift');
  copyFileSync(wood, join(dirname(path), 'near.wav'));
  write(path, '0', playing('near.wav'));
  const first = await startStudio(path);
  for (let save = 1; save <= MOST_SAVES + 1; save++) {
    await first.call('piece.describe', { title: `${save}` });
    await first.call('piece.save', {});
  }
  await first.close();
  const studio = await startStudio(undefined, first.home);
  expect(studio.state.earlierSaves).toHaveLength(MOST_SAVES - 1);
  await studio.call('piece.restore', { id: studio.state.earlierSaves.at(-1).id });
  expect(studio.state).toMatchObject({ piece: { title: '2' }, document: { path, unsaved: true }, missingSounds: [] });
  await expect(studio.call('piece.restore', { id: '../p' })).rejects.toThrow(/no longer there/);
});

describe('a recovery copy', () => {
  test('that is older than its file is only offered, and replaces nothing if it is brought back', async () => {
    const { path, studio: first } = await onPiece('Old edit');
    await first.close();
    const second = await startStudio(path, first.home);
    await second.call('piece.describe', { title: 'Newer' });
    await second.call('piece.save', {});
    await second.close();
    const third = await startStudio(undefined, first.home);
    expect(third.state).toMatchObject({
      piece: { title: 'Newer' },
      recoverable: [{ title: 'Old edit', outdated: true }],
    });
    await third.call('recovery.open', { id: third.state.recoverable[0].id });
    expect(third.state.fileChange).toBe('changed');
    await third.call('piece.save', {});
    expect(titles(path)).toEqual({ 'p.spindrift': 'Old edit', 'p (changed elsewhere).spindrift': 'Newer' });
  });

  test.each(['by itself', 'at exit'])('that could not be written is tried again %s', async (when) => {
    const { studio } = await onPiece();
    const recovery = join(studio.home, 'recovery');
    writeFileSync(recovery, '');
    await studio.call('piece.describe', { title: 'Edited' });
    await eventually(() => expect(studio.signals('notice')).toMatchObject([{ level: 'error' }]));
    rmSync(recovery);
    if (when === 'at exit') await studio.close();
    await eventually(() =>
      expect(loadInput(join(recovery, readdirSync(recovery)[0], 'piece.spindrift')).title).toBe('Edited'),
    );
  });

  (process.platform === 'linux' ? test : test.skip)(
    'is left by a process that is killed but not yet reaped',
    async () => {
      const child = spawn('sleep', ['60']);
      expect(hasEnded(child.pid)).toBe(false);
      child.kill('SIGKILL');
      // Node reaps a child only in its event loop.
      expect([process.kill(child.pid, 0), hasEnded(child.pid)]).toEqual([true, true]);
      await once(child, 'exit');
    },
  );
});

test('a last piece that has gone is named, and the demo opens', async () => {
  const { path, studio } = await onPiece();
  await studio.close();
  rmSync(path);
  const next = await startStudio(undefined, studio.home);
  expect([next.state.document.path, next.state.piece.clips.length > 0]).toEqual([null, true]);
  expect(next.signals('notice')).toMatchObject([{ text: expect.stringContaining(path) }]);
});

test('through a link, sounds are beside the real file, or beside the link if they are only there', async () => {
  const [real, link] = [join(newFolder(), 'p.spindrift'), join(newFolder(), 'link.spindrift')];
  const sounds = [join(dirname(real), 'a.wav'), join(dirname(link), 'b.wav')];
  for (const sound of [...sounds, join(dirname(link), 'a.wav')]) copyFileSync(wood, sound);
  write(real, '', [...playing('a.wav'), ...playing('b.wav')]);
  symlinkSync(real, link);
  const studio = await startStudio(link);
  await studio.call('piece.save', {});
  expect(loadInput(real).clips.map(({ events }) => events[0].sound)).toEqual(sounds);
  await studio.call('piece.open', { path: real });
  expect(studio.state.recentFiles).toEqual([real]);
});

test('recent files of one name are told apart by their folders', () => {
  const paths = ['/a/x/p', '/b/x/p', 'C:\\a\\y\\p', '/a/q', '/p'];
  expect(paths.map((path) => distinctName(path, paths))).toEqual(['p (a/x)', 'p (b/x)', 'p (y)', 'q', 'p (/)']);
});

describe('two studios with one user folder', () => {
  async function keep(studio, seed) {
    await studio.call('clip.setSeed', { id: studio.state.sketch.id, seed });
    await studio.call('variation.keep', { id: studio.state.sketch.id, kept: true });
  }

  test("keep each other's variations, sketch, recent files, settings and layout", async () => {
    const { studio: earlier } = await onPiece();
    for (const seed of [10, 11]) await keep(earlier, seed);
    await earlier.close();
    const { home } = earlier;
    const [{ studio: a, path: pathA }, { studio: b, path: pathB }] = [await onPiece('', home), await onPiece('', home)];
    await keep(a, 20);
    await a.call('variation.delete', { id: a.state.variations.find(({ seed }) => seed === 10).id });
    await a.call('clip.setSeed', { id: a.state.sketch.id, seed: 21 });
    await a.call('routing.set', { rotate: 30 });
    await a.call('alloy.set', { a: 'palette:thud' });
    await a.call('layout.setName', { name: 'Crypt' });
    await a.close();
    await keep(b, 30);
    await b.call('alloy.set', { b: 'palette:thud' });
    await b.call('layout.setName', { name: 'Nave' });
    await b.close();

    const { state } = await startStudio('spiral', home);
    const variations = state.variations.map((variation) => `${variation.seed}${isKept(variation) ? ' kept' : ''}`);
    expect(variations.sort()).toEqual(['11 kept', '20 kept', '21', '30 kept']);
    expect(new Set(state.variations.map(({ id }) => id)).size).toBe(4);
    expect(state).toMatchObject({ sketch: { seed: 30 }, routing: { rotate: 30 }, layout: { name: 'Nave' } });
    expect(state.alloy).toMatchObject({ a: 'palette:thud', b: 'palette:thud' });
    expect(state.recentFiles).toEqual(expect.arrayContaining([pathA, pathB]));
    expect(readFileSync(join(home, 'layout (changed elsewhere).json'), 'utf8')).toContain('Crypt');
  });

  test('each write only the choices that they changed', () => {
    const path = join((process.env.SPINDRIFT_HOME = join(newFolder(), 'home')), 'stage.json');
    const loaded = STAGE_SETTINGS.load(jest.fn());
    mkdirSync(dirname(path));
    writeFileSync(path, JSON.stringify({ format: 'spindrift-stage', version: 1, folder: '/takes' }));
    for (const inputChannel of [2, 3]) STAGE_SETTINGS.save({ ...loaded, inputChannel }, jest.fn());
    expect(STAGE_SETTINGS.load(jest.fn())).toMatchObject({ folder: '/takes', inputChannel: 3 });
  });
});
