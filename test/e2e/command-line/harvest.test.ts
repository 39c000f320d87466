import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Papa from 'papaparse';
import { openCorpus } from '../../../main/material/corpus/open-corpus';
import { hits, signal } from '../../core/base/signal/signals';
import { library, tone, wav } from '../../main/material/corpus/library';
import { spindrift, succeed } from '../../rigs/command-line';
import { describeWith } from '../../rigs/programs';

const text = (path: string) => readFileSync(path, 'utf8');
const rows = (path: string) => Papa.parse(text(path), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

test('an untidy library is harvested, and then only as far as it changes', async () => {
  const root = library({
    '=SUM(A1), "b".wav': tone(220),
    'deep/er/été.WAV': tone(440),
    'deep/twin.wav': tone(440),
    '._twin.wav': 'resource fork',
    '.git/a.wav': tone(100),
    'notes.txt': 'words',
    'broken.wav': tone(440).subarray(0, 20),
    'empty.flac': '',
    'long.wav': tone(100, 1.5),
    'silence.wav': wav(signal(0.2, () => 0)),
  });
  symlinkSync(root, join(root, 'deep/loop'));
  symlinkSync(dirname(root), join(root, 'above'));
  symlinkSync('deep', join(root, 'alias'));
  symlinkSync('circle.wav', join(root, 'circle.wav'));
  symlinkSync(library({ 'far.wav': tone(880) }), join(root, 'linked'));
  writeFileSync(join(root, '../neighbour.wav'), tone(100));
  const [index, table] = [join(root, '../corpus.json'), join(root, 'table.csv')];
  const command = ['harvest', root, '-o', index, '--csv', table, '--max-length', 1];

  const { stdout, stderr } = spindrift(...command);
  expect(stdout).toContain('4 sounds (files: 8 analysed, 0 unchanged, 5 skipped)');
  expect(stderr.match(/(?<=skipped .*\/)[\w.]+: \w+ \w+ \w+ \w+/g)).toEqual([
    'broken.wav: the file is cut',
    'circle.wav: its links lead in',
    'empty.flac: the file is empty',
    'long.wav: it is longer than',
  ]);
  expect(stderr).toContain('silence.wav: it is silent');
  expect(text(table)).toMatch(/^file,duration,amplitude,temporalCentroid,pitch,clarity,centroid,flatness\n/);
  expect(rows(table).map(({ file, pitch }) => [file, Math.round(pitch / 10) * 10])).toEqual([
    ['./=SUM(A1), "b".wav', 220],
    ['deep/er/été.WAV', 440],
    ['deep/twin.wav', 440],
    ['linked/far.wav', 880],
  ]);

  writeFileSync(join(root, 'deep/twin.wav'), tone(330));
  rmSync(join(root, 'deep/er'), { recursive: true });
  expect(succeed(...command)).toContain('3 sounds (files: 1 analysed, 6 unchanged, 5 skipped)');
  const updated = text(index);
  rmSync(index);
  succeed(...command, '--threads', 1);
  expect(text(index)).toBe(updated);

  const moved = `${dirname(root)}-moved`;
  renameSync(dirname(root), moved);
  const { entries } = await openCorpus(join(moved, 'corpus.json'));
  expect(entries.map(({ sound }) => existsSync(sound))).toEqual([true, true, true]);
});

test('long files, compressed or not, are cut at their onsets, and short ones are not analysed again', () => {
  const times = [0.3, 0.9, 1.4];
  const root = library({
    'hits.wav': wav(hits(times, 2)),
    'short.wav': tone(440),
    'z.flac': readFileSync(join(__dirname, '../../main/io/sound-files/fixtures/glide.flac')),
  });
  const [index, table] = [join(root, 'corpus.json'), join(root, 'table.csv')];
  expect(succeed('harvest', root, '-o', index, '--max-length', 0.3)).toContain('2 skipped');
  expect(succeed('harvest', root, '-o', index, '--max-length', 0.3, '--cut', '--csv', table)).toContain(
    '1 unchanged, 0 skipped',
  );
  const found = rows(table);
  for (const time of times)
    expect(found).toContainEqual(expect.objectContaining({ file: 'hits.wav', offset: expect.closeTo(time, 2) }));
  expect(Math.max(...found.map(({ length }) => length))).toBe(0.3);
  expect(found.filter(({ file }) => file === 'z.flac').map(({ offset }) => offset)).toEqual([0, 0.3]);
});

test('a slip is refused, and costs no file', () => {
  const root = library({
    'a.wav': tone(440),
    'hall.json': '{"speakers": []}',
    'quiet/b.wav': wav(signal(0.1, () => 0)),
  });
  const index = join(root, 'corpus.json');
  for (const [args, message] of [
    [[join(root, 'absent'), '-o', index], 'absent: no such file or folder'],
    [[join(root, 'a.wav'), '-o', index], 'Name a folder'],
    [[join(root, 'quiet'), '-o', index], 'b.wav: it is silent'],
    [[root, '-o', index, '--csv', join(root, 'a.wav')], 'ends in .csv'],
    [[root, '-o', join(root, 'hall.json')], 'It was not replaced'],
  ]) {
    expect(spindrift('harvest', ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
  expect([existsSync(index), text(join(root, 'hall.json'))]).toEqual([false, '{"speakers": []}']);
});

describeWith(['sox'], 'formats', () => {
  test('a sound has the same description as WAV, AIFF and FLAC, in mono and in stereo', () => {
    const root = library({ 'a.wav': wav(hits([0], 0.5)) });
    for (const name of ['b.aiff', 'c.flac']) execFileSync('sox', ['a.wav', '-b', '24', '-c', '2', name], { cwd: root });
    succeed('harvest', root, '-o', join(root, 'corpus.json'), '--csv', join(root, 'table.csv'));
    const [a, b, c] = rows(join(root, 'table.csv')).map((row) => Object.values(row).slice(1));
    expect(b).toEqual(c);
    a.forEach((value, index) => expect(c[index] / value).toBeCloseTo(1, 2));
  });
});

test('a file that is rewritten with its old size and date is analysed again', () => {
  const root = library({});
  const [file, index] = [join(root, 'a.wav'), join(root, 'index.json')];
  const pitches = [220, 880].map((pitch) => {
    writeFileSync(file, tone(pitch));
    utimesSync(file, 1000, 1000);
    succeed('harvest', root, '-o', index);
    return Math.round(JSON.parse(text(index)).files[0].segments[0].descriptors.pitch / 10) * 10;
  });
  expect(pitches).toEqual([220, 880]);
});
