import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../../main/io/files/package-root';
import { loadInput } from '../../../main/material/pieces/load-input';
import { exampleRules, loadRules } from '../../../main/material/pieces/rule-files';
import { folder, readChannels, spindrift, succeed } from '../../rigs/command-line';

const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const SHORTEN = ['--where', 'rate < 0.5', '--change', 'length *= 0.5'];
writeFileSync(join(folder, 'low.csv'), 'time,file,rate\n0,palette:glass,1\n0.1,palette:glass,0.4\n');

test('a shortened event is heard for half as long, and the same until then', async () => {
  expect(succeed('edit', 'low.csv', ...SHORTEN, '-o', 'short.spindrift')).toContain('1 of 2 events taken');
  for (const name of ['low.csv', 'short.spindrift']) succeed('render', name, '--layout', 'ring-8', '-o', `${name}.wav`);
  const [[before], [after]] = [await readChannels('low.csv.wav'), await readChannels('short.spindrift.wav')];
  expect((after.length - 4800) / (before.length - 4800)).toBeCloseTo(0.5, 2);
  const difference = after
    .subarray(0, -480)
    .reduce((most, sample, at) => Math.max(most, Math.abs(sample - before[at])), 0);
  expect(difference).toBeLessThan(1e-6);
});

test('only the chosen clip is frozen, and only if it changes', () => {
  const demo = loadInput('demo');
  succeed('edit', 'demo', '--clip', demo.clips[1].name, '--change', 'spread = 1', '-o', 'one.spindrift');
  const { clips } = loadInput(join(folder, 'one.spindrift'));
  expect(clips.toSpliced(1, 1)).toEqual(demo.clips.toSpliced(1, 1));
  expect(new Set(clips[1].events.map(({ spread }) => spread))).toEqual(new Set([1]));
  expect(spindrift('edit', 'demo', '--where', 'rate > 999', '--delete', '-o', 'same.spindrift').stderr).toContain(
    'no event matches',
  );
  expect(loadInput(join(folder, 'same.spindrift'))).toEqual(demo);
});

test('saved rules name their sound from where they lie, and do what the flags did', () => {
  mkdirSync(join(folder, 'rules'));
  copyFileSync(shippedPath('presets', 'sounds', 'wood.wav'), join(folder, 'my wood.wav'));
  const flags = ['--chance', '0 to 1', '--layer', 'my wood.wav', '--change', 'azimuth ~= 30', '--rule-seed', 7];
  succeed('edit', 'spiral', ...flags, '--save-rules', 'rules/wood.json', '-o', 'a.csv');
  succeed('edit', 'spiral', '--rules', 'rules/wood.json', '-o', 'b.csv');
  expect(read('rules/wood.json')).toContain('"../my wood.wav"');
  expect(read('a.csv')).toContain('my wood.wav');
  expect(read('b.csv')).toBe(read('a.csv'));
});

test('the examples can be read by name', () => {
  expect(exampleRules().map((name) => loadRules(name).rules[0].action)).toEqual(['change', 'replace']);
});

test.each([
  [['--where', 'rate <> 1', '--delete'], '--where: column 6'],
  [['--where', 'rate < 1'], 'say what to do'],
  [['--clip', 'lwo', '--delete'], 'Did you mean "low"?'],
  [['--replace', 'absent.wav'], '--replace: '],
  [['--delete'], 'no events would be left'],
  [[...SHORTEN, '-o', 'low.csv'], 'is an input'],
])('%j is refused, and nothing is written', (flags, message) => {
  const { status, stderr } = spindrift('edit', 'low.csv', '-o', 'never.csv', ...flags);
  expect([status, stderr, existsSync(join(folder, 'never.csv'))]).toEqual([1, expect.stringContaining(message), false]);
});

test('a recording that a rule passes over is named', () => {
  const recording = {
    name: 'Tape',
    files: [shippedPath('presets', 'sounds', 'wood.wav')],
    madeFor: { name: 'mono', speakers: [{ channel: 1, azimuth: 0, elevation: 0 }] },
  };
  const clips = [{ events: [{ time: 0, sound: 'palette:wood' }] }, recording];
  writeFileSync(join(folder, 'mixed.spindrift'), JSON.stringify({ format: 'spindrift-piece', version: 2, clips }));
  const { stderr } = spindrift('edit', 'mixed.spindrift', '--change', 'gain -= 6 dB', '--dry-run');
  expect(stderr).toContain('clip "Tape" was passed over: it is a recording');
});

test('flags take units and m:ss, and refuse a unit that does not fit', async () => {
  succeed(
    'render',
    'low.csv',
    '--layout',
    'stereo',
    '--from',
    '250 ms',
    '--to',
    '0:00.5',
    '--sample-rate',
    '8 kHz',
    '-o',
    'part.wav',
  );
  expect((await readChannels('part.wav'))[0]).toHaveLength(2000);
  expect(spindrift('render', 'low.csv', '--layout', 'stereo', '--from', '3 dB', '-o', 'no.wav').stderr).toContain(
    '"dB" is not a unit that fits',
  );
});

test('a command says when its output replaces an earlier file, and only then', () => {
  const runs = [1, 2].map(() => spindrift('events', 'spiral', '-o', 'twice.csv').stderr);
  expect(runs).toEqual(['', 'Replaced twice.csv.\n']);
});
