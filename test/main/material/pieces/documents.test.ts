import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { streamOf } from '../../../../core/events/event-stream';
import { pieceEvents } from '../../../../core/piece/piece-events';
import { pieceSounds } from '../../../../core/piece/piece-sounds';
import { loadInput, openInput } from '../../../../main/material/pieces/load-input';
import { printEventList, saveEventList, savePiece } from '../../../../main/material/pieces/save';
import { soundPath } from '../../../../main/material/sound-paths';
import { at, pieceOf, played, sounds } from '../../../core/piece/clips';

let folder;
beforeEach(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), 'spindrift-pieces-')))));
afterEach(() => rmSync(folder, { recursive: true }));

function file(name, content: string | Buffer = '') {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

test('a piece moves with its folder, and opens although its sounds are missing', () => {
  const events = [at(0, { sound: join(folder, 'old/sounds/a.wav') }), at(1, { sound: join(folder, 'old/palette:b') })];
  savePiece(join(folder, 'old/piece.csv'), pieceOf([{ generator: 'spray' }, { events }]));
  renameSync(join(folder, 'old'), join(folder, 'new'));
  const { piece, path, whereNamed } = openInput(join(folder, 'new/piece.csv'));
  const named = pieceSounds(piece);
  expect(named).toEqual(['palette:chime', join(folder, 'new/sounds/a.wav'), join(folder, 'new/palette:b')]);
  expect(readFileSync(path, 'utf8')).toContain('"sounds/a.wav"');
  expect(whereNamed(named[0])).toBe(`${path}: clips[0].settings.sound`);
  expect(whereNamed(named[2])).toBe(`${path}: clips[1].events[1].sound`);
});

test('a path that leads up is right however the folder was reached', () => {
  const sound = file('a.wav');
  file('deep/down/keep');
  symlinkSync(join(folder, 'deep/down'), join(folder, 'link'), 'junction');
  savePiece(join(folder, 'link/p.spindrift'), pieceOf([{ events: [at(0, { sound })] }]));
  for (const way of ['link', 'deep/down'])
    expect(pieceSounds(loadInput(join(folder, way, 'p.spindrift')))).toEqual([sound]);
});

test('a list finds its sounds through backslashes and either spelling of an accent', () => {
  const sound = file('été/café.wav'.normalize('NFD'), 'found');
  const { piece, path, whereNamed } = openInput(
    file('list', 'time,file\n1,été\\café.wav\n0,gone.wav'.normalize('NFC')),
  );
  const [found, gone] = pieceSounds(piece);
  expect(readFileSync(found)).toEqual(readFileSync(sound));
  expect(whereNamed(gone)).toBe(`${path}: line 3`);
});

test('a missing name in a legacy code page comes with a hint', () => {
  const { piece, whereNamed } = openInput(file('list.csv', Buffer.from('time,file\n0,caf\x8e.wav', 'latin1')));
  expect(whereNamed(pieceSounds(piece)[0])).toMatch(/line 2 .*UTF-8/);
});

test('an exported list plays as its piece, with real paths for the palette', async () => {
  const piece = pieceOf([{ generator: 'spray', settings: { seconds: 200 }, offset: 1, fadeIn: 2, fadeOut: 3 }]);
  const wanted = played(piece).map((event) => ({ ...event, sound: realpathSync(soundPath(event.sound)) }));
  const path = join(folder, 'list.csv');
  expect(await saveEventList(path, () => pieceEvents(piece, sounds))).toBe(wanted.length);
  expect(played(loadInput(path))).toEqual(wanted);

  const output = new PassThrough();
  const printed = text(output);
  await printEventList(output, pieceEvents(piece, sounds));
  output.end();
  expect(played(loadInput(file('elsewhere/list.csv', await printed)))).toHaveLength(wanted.length);
  expect(await printed).toContain(soundPath('palette:chime').replaceAll('\\', '/'));
});

test('a failure half-way leaves the earlier list as it was', async () => {
  const path = file('list.csv', 'earlier');
  const good = streamOf(Array(10_000).fill(at(0)));
  const failing = { finished: false, next: (until) => good.next(until) ?? JSON.parse('broken') };
  await expect(saveEventList(path, failing)).rejects.toThrow(/broken/);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['list.csv'], 'earlier']);
});

test('a preset is found by its name', () => {
  expect(openInput('spiral').path).toMatch(/presets.spiral\.spindrift$/);
  expect(() => loadInput('spirel')).toThrow('spirel: no such file or preset. Did you mean "spiral"?');
});

test.each([
  ['RIFF\0\0\0\0WAVEfmt ', /wrong: this is a sound.*--sound/],
  [Buffer.of(0xff, 0xfb, 0x90, 0), /--sound/],
  ['{"name": "hall", "speakers": []}', /wrong: this is a loudspeaker layout.*--layout/],
  ['<?xml version="1.0"?>', /XML/],
  ['\n \n', /wrong: the file is empty/],
  ['{"format": "spindrift-piece",', /wrong: not valid JSON at line 1, column 30/],
  ['time,file\n-1,a', /wrong: line 2/],
])('%j is explained', (content, message) => expect(() => loadInput(file('wrong', content))).toThrow(message));
