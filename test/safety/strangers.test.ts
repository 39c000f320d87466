/** Pieces as a stranger might write them. */
import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { join, win32 } from 'node:path';
import * as xmlLibrary from '@rgrove/parse-xml';
import Papa from 'papaparse';
import { pieceSounds } from '../../core/piece/piece-sounds';
import { openLibrary } from '../../main/composers/words/open-library';
import { shippedPath } from '../../main/io/files/package-root';
import { refuseStrangeServer } from '../../main/material/network-paths';
import { loadInput } from '../../main/material/pieces/load-input';
import { openSounds } from '../../main/material/sounds/open-sounds';
import { collect } from '../../main/outputs/export/collect';
import { folder } from '../rigs/command-line';
import { succeed } from '../rigs/commands';

const posixTest = process.platform === 'win32' ? test.skip : test;
const WOOD = shippedPath('presets', 'sounds', 'wood.wav');
beforeAll(() => void (process.env.SPINDRIFT_HOME = join(folder, 'home')));
afterEach(() => jest.restoreAllMocks());

function writePiece(name: string, fields: object) {
  writeFileSync(join(folder, name), JSON.stringify({ format: 'spindrift-piece', version: 2, ...fields }));
  return join(folder, name);
}
const openAll = async (clip: object) =>
  openSounds(pieceSounds(loadInput(writePiece('a.spindrift', { clips: [clip] }))));
const textIn = (path: string) => readFileSync(join(folder, path), 'utf8');

describe('names that look like paths, markup or formulas', () => {
  const NAMES = [
    '../../escaped',
    '..\\..\\escaped',
    '=1+1',
    '+1',
    '-1',
    '@SUM(1)',
    'a"b\'c`d,=2',
    '<script>x</script>&amp;]]>',
    'two\n>\n<EXTENSIONS\r\n=3',
    '__proto__',
    'NUL',
  ];
  const files = () => readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => !/^out/.test(name));

  test('stay text, inside the output, with no connection made and no program started', async () => {
    const event = (bus) => ({ time: 0, sound: 'palette:wood', length: 0.02, gain: 0.05, bus });
    const piece = writePiece('odd.spindrift', {
      title: NAMES.join(' '),
      tracks: NAMES.map((name) => ({ name })),
      // Without a name, a stem is named after its clip's id.
      clips: NAMES.flatMap((name, track) => [
        { name, track, events: [event(name)] },
        { id: name, track, start: 1, events: [event(name)] },
      ]),
    });
    const speakers = NAMES.map((label, at) => ({ channel: at + 1, azimuth: 30 * at - 150, elevation: 0, label }));
    const layout = { format: 'spindrift-layout', version: 1, name: '../../<script>', speakers };
    writeFileSync(join(folder, 'hall.json'), JSON.stringify(layout));
    const before = files();
    const refuse = () => {
      throw new Error('forbidden');
    };
    const ways = [
      jest.spyOn(Socket.prototype, 'connect').mockImplementation(refuse),
      jest.spyOn(dgram.Socket.prototype, 'send').mockImplementation(refuse),
      jest.spyOn(childProcess.ChildProcess.prototype as never, 'spawn').mockImplementation(refuse as never),
    ];

    await succeed('render', piece, '--layout', 'hall.json', '--split', '-o', 'out/a/b/render/a.wav');
    await succeed('events', piece, '-o', 'out/a/b/events/a.csv');
    await succeed('deliver', piece, '--layout', 'hall.json', '-o', 'out/a/b/deliver');
    await succeed('export', piece, '--format', 'adm', '-o', 'out/a/b/adm/a.wav');
    await succeed('export', piece, '--format', 'reaper', '--layout', 'hall.json', '-o', 'out/a/b/reaper/a.rpp');
    await collect({ piece: loadInput(piece), name: NAMES[0], output: join(folder, 'out/a/b/collect') });

    for (const way of ways) expect(way).not.toHaveBeenCalled();
    expect(files()).toEqual(before);
    expect(readdirSync(join(folder, 'out'))).toEqual(['a']);
    expect(readdirSync(join(folder, 'out/a'))).toEqual(['b']);
    expect(readdirSync(join(folder, 'out/a/b'))).toHaveLength(6);
    expect(readdirSync(join(folder, 'out/a/b/reaper/a stems'))).toHaveLength(2 * NAMES.length);

    const cells = Papa.parse<string[]>(textIn('out/a/b/events/a.csv')).data.flat();
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    const [list] = loadInput(join(folder, 'out/a/b/events/a.csv')).clips;
    expect(list.events.slice(0, 8).map(({ bus }) => bus)).toEqual(NAMES.slice(0, 8));

    const blocks = new Set(textIn('out/a/b/reaper/a.rpp').match(/(?<=^\s*<)\w+/gm));
    expect([...blocks]).toEqual(['REAPER_PROJECT', 'TRACK', 'ITEM', 'SOURCE']);

    const [axml] = /<\?xml[^]*<\/ebuCoreMain>/.exec(textIn('out/a/b/adm/a.wav'));
    expect(axml).not.toContain('<script');
    expect(JSON.stringify(xmlLibrary.parseXml(axml))).toContain('<script>x</script>&amp;]]>');

    const [venue] = readdirSync(join(folder, 'out/a/b/deliver'));
    expect(textIn(`out/a/b/deliver/${venue}/odd-channel-sheet.html`)).not.toMatch(/<script|<EXTENSIONS/);
  });
});

test.each([
  '"__proto__": {"polluted": 1}, "clips": []',
  '"clips": [{"generator": "spray", "settings": {"__proto__": {"polluted": 1}}}]',
  '"clips": [{"generator": "spray", "settings": {"rate": {"constructor": {"prototype": {"polluted": 1}}}}}]',
  '"clips": [{"generator": "constructor"}]',
  '"clips": [{"generator": "soundscape", "settings": {"scene": {"sources": [{"kind": "__proto__"}]}}}]',
  '"clips": [{"events": [{"time": 0, "sound": "derived:constructor|palette:wood"}]}]',
  '"clips": [{"events": [{"time": 0, "sound": "derived:alloy?__proto__=1|palette:wood|palette:wood"}]}]',
])('%s is refused', async (fields) => {
  writeFileSync(join(folder, 'a.spindrift'), `{"format": "spindrift-piece", "version": 2, ${fields}}`);
  const opening = async () => openSounds(pieceSounds(loadInput(join(folder, 'a.spindrift'))));
  await expect(opening()).rejects.toMatchObject({ name: 'InputError' });
  expect({}).not.toHaveProperty('polluted');
});

posixTest('a pipe is never opened, as a sound, a corpus, or a part of a library', async () => {
  mkdirSync(join(folder, 'pipes'));
  childProcess.execFileSync('mkfifo', ['a.wav', 'index.json', 'library.csv'], { cwd: join(folder, 'pipes') });
  copyFileSync(WOOD, join(folder, 'pipes', 'wood.wav'));
  await expect(openAll({ events: [{ time: 0, sound: 'pipes/a.wav' }] })).rejects.toThrow(/device or a pipe/);
  for (const corpus of ['pipes/a.wav', 'pipes/index.json']) {
    await expect(openAll({ generator: 'harvester', settings: { corpus } })).rejects.toThrow(/device or a pipe/);
  }
  const warn = jest.fn();
  await openLibrary(join(folder, 'pipes'), { warn });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/a\.wav: this is a device or a pipe/)]]);
});

describe('on Windows', () => {
  const named =
    (name: string, from = 'C:\\Music') =>
    () =>
      refuseStrangeServer(name, from, win32);
  afterEach(() => delete process.env.SPINDRIFT_SERVERS);

  test.each([
    '//far.example/s/a.wav',
    '\\\\far.example\\s\\a.wav',
    '/\\far.example/s',
    '\\\\?\\UNC\\far.example\\s\\a.wav',
    '//./unc/far.example/s/a.wav',
  ])('%s is refused, unless the piece lies there or the user lists the server', (name) => {
    expect(named(name)).toThrow(/another computer, "far.example"/);
    expect(named(name, '\\\\near\\s')).toThrow(/another computer/);
    expect(named(name, '\\\\FAR.example\\pieces\\tour')).not.toThrow();
    process.env.SPINDRIFT_SERVERS = 'near, Far.example';
    expect(named(name)).not.toThrow();
  });

  test.each(['\\\\.\\pipe\\a', '//?/GLOBALROOT/Device/Mup/far/s'])('%s is refused as a device', (name) => {
    expect(named(name)).toThrow(/device/);
  });

  test.each(['//3405803777/s', '//far@SSL/s', '//192.168.1.9.example/s', '//172.32.0.1/s'])(
    '%s is not local',
    (name) => {
      expect(named(name)).toThrow(/another computer/);
    },
  );

  test('a path cannot climb from a drive or a share to a server', () => {
    expect(named('//?/C:/../UNC/far.example/s/a.wav')).toThrow();
    expect(named('//?/UNC/near/../far.example/s/a.wav', '\\\\near\\s')).toThrow();
  });

  test.each([
    'a.wav',
    '../a.wav',
    'Z:/a.wav',
    '/a.wav',
    '\\\\?\\D:\\a.wav',
    '//nas/s/a.wav',
    '//Studio-2.local/s',
    '//192.168.1.9/s',
  ])('%s is let through', (name) => {
    expect(named(name)).not.toThrow();
  });
});
