import { existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { PortableNames } from '../../../../main/outputs/export/portable-names';
import { folder, readChannels, spindrift, succeed } from '../../../rigs/command-line';
import { difference, noise, saveFile, savePieceOf, saveSound } from './material';

const NAMES = ['a/bell.wav', 'b/bell.wav', 'c/Bell.WAV', 'd/caf\u00e9.wav', 'e/cafe\u0301.wav', 'f/bell (2).wav'];
if (process.platform !== 'win32') NAMES.push('aux.wav', 'what?: "a|b".wav', '.hidden.wav', 'dot.');

test('a collected piece sounds the same once it is moved and its sources are gone', async () => {
  const sounds = NAMES.map((name, index) => saveSound(`source/${name}`, noise(1, 480, index)));
  symlinkSync(join(folder, 'source/a'), join(folder, 'source/link'), 'junction');
  const events = [...sounds, join(folder, 'source/link/bell.wav')].map((sound, index) => ({
    time: index / 100,
    sound,
  }));
  const field = saveSound('source/field.wav', noise(4, 480));
  const input = savePieceOf('source/My piece.spindrift', {
    clips: [
      { events },
      { files: [field], madeFor: { ambisonics: 'ambix', order: 1 } },
      { events: [{ time: 0, sound: 'derived:ambisonic-feeds?from=fuma&order=1|field.wav', channel: 3 }] },
      { muted: true, generator: 'spray', settings: { sound: 'palette:chirp' } },
    ],
  });
  const rendered = (piece: string) => {
    succeed('render', piece, '--layout', 'quad', '--bits', '32f', '-o', 'out.wav');
    return readChannels('out.wav');
  };
  const before = await rendered(input);
  expect(succeed('collect', input, '-o', 'tour')).toMatch(/b.bell.wav is now sounds\/bell \(2\).wav/);
  rmSync(join(folder, 'source'), { recursive: true });
  renameSync(join(folder, 'tour'), join(folder, 'moved'));

  const copies = readdirSync(join(folder, 'moved', 'sounds'));
  expect(new Set(copies.map((name) => name.normalize().toLowerCase())).size).toBe(NAMES.length + 2);
  expect(copies).toContain('chirp.wav');
  expect(readdirSync(join(folder, 'moved')).sort()).toEqual(['My piece.spindrift', 'sounds']);
  expect(readFileSync(join(folder, 'moved', 'My piece.spindrift'), 'utf8')).not.toMatch(/source\/|palette|\.\.\//);
  // As a Mac's disk would spell them.
  for (const name of copies)
    renameSync(join(folder, 'moved/sounds', name), join(folder, 'moved/sounds', name.normalize('NFD')));
  expect(difference(await rendered('moved/My piece.spindrift'), before)).toBe(0);
});

test('every sound that cannot be read is named, and nothing is written', () => {
  saveFile('notes.txt', 'These are not sounds, and are nobody else’s business.');
  const input = saveFile('list.csv', 'time,file\n0,gone.wav\n1,notes.txt\n2,palette:chime\n');
  const { status, stderr } = spindrift('collect', input, '-o', 'broken');
  expect(stderr).toMatch(/2 sounds cannot be read.*\n.*line 2: .*gone.wav: no such file.*\n.*line 3: .*not a sound/);
  expect([status, existsSync(join(folder, 'broken'))]).toEqual([1, false]);
});

test('a folder that is in use is left alone', () => {
  saveFile('used/spiral.spindrift', 'mine');
  expect(spindrift('collect', 'spiral', '-o', 'used').stderr).toMatch(/used: this folder already has files/);
  expect(spindrift('collect', 'spiral', '-o', 'used/spiral.spindrift').stderr).toMatch(/this is a file/);
  expect(readFileSync(join(folder, 'used/spiral.spindrift'), 'utf8')).toBe('mine');
});

test('names are legal and distinct on every system', () => {
  const awkward = [
    'CON',
    'nul',
    'com1',
    'LPT²',
    '.',
    ' ',
    '.wav',
    'ß',
    'SS',
    'é',
    'e\u0301',
    '\u200d',
    ':',
    '\\',
    '\n',
    '音'.repeat(40),
  ];
  const name = fc.array(fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary', maxLength: 2 })), {
    maxLength: 4,
  });
  const property = fc.property(fc.array(name, { maxLength: 12 }), (wanted) => {
    const names = new PortableNames();
    const given = wanted.map((parts) => names.take(parts.join('')));
    for (const each of given) {
      expect(each).not.toMatch(/^$|^\.|[. ]$|[<>:"/\\|?*\p{Cc}]|^(con|prn|aux|nul|com[\d²]|lpt[\d²]) *(\.|$)/iu);
      expect(each).toBe(each.normalize());
      expect(Buffer.byteLength(each.normalize('NFD'))).toBeLessThan(255);
    }
    expect(new Set(given.map((each) => each.toUpperCase().normalize('NFD'))).size).toBe(given.length);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a venue’s decoder and SOFA file are collected, and what is neither is named and left', () => {
  const matrix = JSON.stringify({ Decoder: { ExpectedInputNormalization: 'sn3d', Matrix: [[1, 0, 0, 0]] } });
  const files = { decoder: saveFile('halls/graz.json', matrix), sofa: saveFile('halls/head.sofa', 'ears') };
  const tour = [{ routing: files }, { routing: { decoder: saveFile('halls/diary.json', '{}') } }];
  const input = savePieceOf('toured.spindrift', { version: 3, tour, clips: [{ sound: 'palette:wood' }] });
  expect(spindrift('collect', input, '-o', 'venues').stderr).toMatch(
    /diary.json, which a venue uses, .* not collected/,
  );
  const read = (path: string) => readFileSync(join(folder, 'venues', path), 'utf8');
  const { decoder, sofa } = JSON.parse(read('toured.spindrift')).tour[0].routing;
  expect([decoder, read(decoder), sofa, read(sofa)]).toEqual(['sounds/graz.json', matrix, 'sounds/head.sofa', 'ears']);
  expect(readdirSync(join(folder, 'venues/sounds')).sort()).toEqual(['graz.json', 'head.sofa', 'wood.wav']);
});
