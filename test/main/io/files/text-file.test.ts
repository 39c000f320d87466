import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTextFile } from '../../../../main/io/files/text-file';

const folder = mkdtempSync(join(tmpdir(), 'spindrift-text-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes) {
  writeFileSync(join(folder, 'a.txt'), bytes);
  return readTextFile(join(folder, 'a.txt'));
}

const TEXT = 'café – 30°\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['Windows-1252', Buffer.from('caf\xe9 \x96 30\xb0\n', 'latin1')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('café – 30'), Buffer.of(0xb0, 10)])],
])('%s', (_, bytes) => expect(read(bytes)).toBe(TEXT));

test('a letter may lie across two blocks', () => {
  expect(read('€'.repeat(100_000))).toBe('€'.repeat(100_000));
});

test('what is not text is refused by name', () => {
  expect(() => read(Buffer.alloc(100))).toThrow(/a.txt: this is not a text file/);
  expect(() => read('PK\x03\x04')).toThrow(/save it as CSV/);
  expect(() => readTextFile(folder)).toThrow(/this is a folder/);
  expect(() => readTextFile(join(folder, 'none'))).toThrow(/none: no such file/);
});
