import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { symlinkSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createPendingFile, writeFileAtomically } from '../../../../main/io/files/pending-file';

let folder: string;
let target: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'spindrift-test-'));
  target = join(folder, 'piece.txt');
  writeFileSync(target, 'good');
});
afterEach(() => rmSync(folder, { recursive: true }));

const posixTest = process.platform === 'win32' ? test.skip : test;

/** Begins the target in another process, which then runs `ending`. */
function abandon(ending: string) {
  const contents = `require('../../../../main/io/files/pending-file').createPendingFile(process.env.TARGET); ${ending}`;
  const built = buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, platform: 'node', write: false });
  return spawnSync(process.execPath, { input: built.outputFiles[0].text, env: { ...process.env, TARGET: target } });
}

test.each([
  ['commit', 'new'],
  ['discard', 'good'],
] as const)('the target is untouched until %s, and then is the %s file', (ending, text) => {
  const file = createPendingFile(target);
  writeSync(file.descriptor, 'new');
  expect(readFileSync(target, 'utf8')).toBe('good');
  file[ending]();
  file.discard();
  expect(readFileSync(target, 'utf8')).toBe(text);
  expect(readdirSync(folder)).toEqual(['piece.txt']);
});

test('an exit removes what is pending', () => {
  expect(abandon('process.exit(130)').status).toBe(130);
  expect(readdirSync(folder)).toEqual(['piece.txt']);
  expect(readFileSync(target, 'utf8')).toBe('good');
});

test("the next write clears a killed process's leftover, and spares a living one's", () => {
  abandon("process.kill(process.pid, 'SIGKILL')");
  expect(readdirSync(folder)).toHaveLength(2);
  const living = createPendingFile(target);
  writeFileAtomically(target, 'new');
  living.commit();
  expect(readdirSync(folder)).toEqual(['piece.txt']);
});

test('missing folders are made, and the longest names fit', () => {
  const path = join(folder, 'a', 'b', `${'音'.repeat(80)}.txt`);
  writeFileAtomically(path, Buffer.from('new'));
  expect(readFileSync(path, 'utf8')).toBe('new');
});

posixTest.each(['piece.txt', 'not-there-yet.txt'])('a link to %s is written through', (name) => {
  const link = join(folder, 'link');
  symlinkSync(name, link);
  writeFileAtomically(link, 'new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, name), 'utf8')).toBe('new');
});

posixTest('a replaced file keeps its permissions', () => {
  chmodSync(target, 0o640);
  writeFileAtomically(target, 'new');
  expect(statSync(target).mode & 0o777).toBe(0o640);
});

posixTest('what is not an ordinary file is refused by name', () => {
  const [pipe, circle] = [join(folder, 'pipe'), join(folder, 'circle')];
  spawnSync('mkfifo', [pipe]);
  symlinkSync('circle', circle);
  expect(() => createPendingFile(pipe)).toThrow(`${pipe}: this is a device or a pipe`);
  expect(() => createPendingFile(circle)).toThrow(`${circle}: its links lead in a circle`);
  expect(() => createPendingFile(folder)).toThrow(`${folder}: this is a folder`);
  expect(() => createPendingFile(`${folder}/new/`)).toThrow('this is a folder');
  expect(() => createPendingFile(join(target, 'a'))).toThrow(`${join(target, 'a')}: part of this path is a file`);
  expect(readdirSync(folder).sort()).toEqual(['circle', 'piece.txt', 'pipe']);
});

test('folders made for files go with the last of them, also when the program ends early', () => {
  target = join(folder, 'tour', 'hall', 'piece.txt');
  const files = [createPendingFile(target), createPendingFile(join(folder, 'tour', 'sheet.txt'))];
  for (const file of files) file.discard();
  expect(readdirSync(folder)).toEqual(['piece.txt']);
  expect(abandon('process.exit(130)').status).toBe(130);
  expect(readdirSync(folder)).toEqual(['piece.txt']);
});
