import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../../../../../core/base/input-error';
import { addLayoutCommand } from '../../../../../main/hosts/cli/commands/layout';
import { SAMPLES, SEVERAL_LAYOUTS } from '../../../../core/space/formats/samples';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-layout-'));
const path = join(folder, 'hall.json');
afterAll(() => rmSync(folder, { recursive: true }));

let warnings = '';

function layout(...words: string[]) {
  const warn = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    const program = new Command().exitOverride();
    addLayoutCommand(program);
    program.parse(['layout', ...words], { from: 'user' });
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    warnings = warn.mock.calls.map(([text]) => text).join('');
    warn.mockRestore();
    write.mockRestore();
  }
}

test('list gives each name with its channels', () => {
  expect(layout('list')).toMatch(/^stereo +2 .*^dome-16 +16 .*^binaural +2 .*^ambix /ms);
});

test('show --json prints the real loudspeakers in channel order, and show the marks too', () => {
  const speakers = [
    { channel: 4, azimuth: 0, sub: true },
    { elevation: -90, imaginary: true },
    { channel: 1, azimuth: -30, distance: 2, label: 'door\n\u001b', trim: 0.5 },
  ];
  writeFileSync(path, JSON.stringify({ speakers }));
  expect(JSON.parse(layout('show', path, '--json'))).toEqual({
    name: 'hall',
    speakers: [
      { channel: 1, azimuth: -30, elevation: 0, distance: 2, sub: false },
      { channel: 4, azimuth: 0, elevation: 0, distance: 1, sub: true },
    ],
  });
  expect(layout('show', path)).toMatch(/1 +-30\.0° +0\.0° +2\.00 m +door , trim -6\.0 dB\n.*sub\n.*imaginary\n/);
});

test('what show --json prints loads as a map', () => {
  const printed = layout('show', '7.1.4', '--json');
  writeFileSync(path, printed);
  expect(layout('show', path, '--json')).toBe(printed);
});

test('an unknown layout is an input error', () => {
  expect(() => layout('show', 'nowhere')).toThrow(InputError);
});

const azimuths = (...words: string[]) =>
  JSON.parse(layout('show', '--json', ...words)).speakers.map(({ azimuth }) => azimuth);

test('a table’s assumed reading is told with its flag, until the flag is given', () => {
  writeFileSync(path, Buffer.from(`\uFEFF${SAMPLES.table}`, 'utf16le'));
  expect(layout('show', path)).toMatch(/azimuth positive to the right +assumed +--map-azimuth/);
  expect(azimuths(path)).toEqual([-45, 90]);
  expect(warnings).toMatch(/assumed: azimuth positive to the right \(--map-azimuth\)/);
  expect(azimuths(path, '--map-azimuth', 'left', '--map-rotate', '-5')).toEqual([40, -95]);
  expect(warnings).toBe('');
  expect(azimuths('stereo', '--map-mirror', '--map-axes', 'front,left')).toEqual([30, -30]);
  expect(warnings).toMatch(/--map-axes has no effect/);
});

test('a file of several layouts needs one to be named', () => {
  writeFileSync(path, SEVERAL_LAYOUTS);
  expect(() => layout('show', path)).toThrow(/--map-entry.*one, two/);
  expect([azimuths(`${path}#two`), azimuths(path, '--map-entry', 'one')]).toEqual([[-15, 0], [0]]);
});

test('convert takes the format from the name or the flag, and spares its input', () => {
  for (const [name, begins] of [
    ['a.json', /spindrift-layout/],
    ['a.iem.json', /LoudspeakerLayout/],
    ['a.xml', /SPEAKER_SETUP/],
    ['a.csv', /^channel,/],
  ] as const) {
    layout('convert', '4+5+0', '-o', join(folder, name));
    expect(readFileSync(join(folder, name), 'utf8')).toMatch(begins);
    expect(azimuths(join(folder, name))).toEqual(azimuths('4+5+0'));
  }
  expect(layout('convert', 'quad', '-o', '-', '--format', 'csv')).toMatch(/\n1,-45,0,1,/);
  expect(() => layout('convert', 'quad', '-o', join(folder, 'a.wav'))).toThrow(/--format/);
  expect(() => layout('convert', join(folder, 'a.csv'), '-o', join(folder, 'a.csv'))).toThrow(InputError);
});
