/** What the studio keeps by itself. */
import { shippedPath } from '../../main/io/files/package-root';
import { loadAudioSettings, saveAudioSettings } from '../../main/io/settings/audio-settings';
import { CONTROL_SETTINGS } from '../../main/io/settings/control-settings';
import { OwnMaps } from '../../main/studio/speakers/own-maps';
import { folder } from '../rigs/command-line';
import { startStudio } from '../rigs/studio';
import { asNewer, contentOf, expectUntouched, folderWith, NEWER, textOf } from './examples';

const PLACES = {
  'alloy.json': 'alloy-1.json',
  'audio.json': 'audio-1.json',
  'control.json': 'control-1.json',
  'layout.json': 'layout-1.json',
  'library.json': 'library-1.json',
  'maps.json': 'maps-1.json',
  'mashup.json': 'mashup-1.json',
  'sketches.spindrift': 'piece-1-scan.spindrift',
  'stage.json': 'stage-1.json',
  'studio.json': 'studio-1.json',
  'takes.json': 'takes-1.json',
  'words.json': 'words-1.json',
  'recovery/a/about.json': 'recovery-1.json',
  'recovery/a/piece.spindrift': 'piece-1-saved.spindrift',
};

const stored = (change = (text: string) => text) =>
  Object.fromEntries(Object.entries(PLACES).map(([name, example]) => [name, change(textOf(example))]));

test('the studio starts as it was left', async () => {
  const studio = await startStudio(undefined, folderWith(stored()));
  const { recentFiles, routing, corpus } = contentOf('studio-1.json');
  expect(studio.state).toMatchObject({
    ...{ recentFiles, routing, corpus },
    alloy: contentOf('alloy-1.json').draft,
    layout: contentOf('layout-1.json'),
    library: contentOf('library-1.json'),
    stage: { choice: { recording: true, folder: '/music/takes', input: { name: 'Interface' }, inputChannel: 3 } },
    mashup: { choice: { ...contentOf('mashup-1.json'), online: false } },
    wordLibrary: contentOf('words-1.json').library,
    sketch: { generator: 'scan' },
    piece: { title: 'Unsaved', clips: [{ name: 'Rise' }, { id: 'b' }] },
    document: { path: contentOf('recovery-1.json').path, unsaved: true },
  });
  expect(new OwnMaps(jest.fn()).layouts).toMatchObject(
    contentOf('maps-1.json').maps.map(({ format, version, ...map }) => map),
  );
  expect(loadAudioSettings(jest.fn())).toMatchObject(contentOf('audio-1.json'));
  expect(CONTROL_SETTINGS.load(jest.fn())).toMatchObject(contentOf('control-1.json'));
});

test("a newer studio's files are each named, and outlast a run that changes everything", async () => {
  const newer = stored(asNewer);
  const studio = await startStudio(undefined, folderWith(newer));
  await studio.call('piece.describe', { title: 'Changed' });
  await studio.call('sketch.load', { preset: 'swirls' });
  await studio.call('layout.setName', { name: 'Crypt' });
  await studio.call('layout.save', { path: `${folder}/crypt.json` });
  await studio.call('routing.set', { rotate: 30 });
  await studio.call('alloy.set', { a: 'palette:thud' });
  await studio.call('stage.choose', { inputChannel: 2 });
  await studio.call('mashup.choose', { words: 'wind' });
  await studio.call('sound.level', { level: -3 });
  await expect(studio.call('library.add', { paths: [shippedPath('presets', 'sounds')] })).rejects.toThrow(NEWER);
  const warn = jest.fn();
  saveAudioSettings(loadAudioSettings(jest.fn()), warn);
  CONTROL_SETTINGS.save(CONTROL_SETTINGS.defaults, warn);
  await studio.close();

  expect(warn.mock.calls).toEqual([[expect.stringMatching(NEWER)], [expect.stringMatching(NEWER)]]);
  const told = studio.signals('notice').flatMap(({ text }) => (NEWER.test(text) ? text : []));
  const untold = Object.keys(PLACES).filter((name) => !told.some((text) => text.includes(name.split('/')[0])));
  expect(untold).toEqual([]);
  expectUntouched(studio.home, newer);
});

test('unsaved work in a newer piece format is named and kept', async () => {
  const files = {
    'recovery/a/about.json': textOf('recovery-1.json'),
    'recovery/a/piece.spindrift': asNewer(textOf('piece-1-saved.spindrift')),
  };
  const studio = await startStudio(undefined, folderWith(files));
  await studio.call('piece.describe', { title: 'Changed' });
  await studio.close();
  expect(studio.signals('notice')).toContainEqual(expect.objectContaining({ text: expect.stringMatching(NEWER) }));
  expectUntouched(studio.home, files);
});
