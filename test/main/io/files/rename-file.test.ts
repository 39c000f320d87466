import { renameSync } from 'node:fs';
import { renameFile } from '../../../../main/io/files/rename-file';

jest.mock('node:fs', () => ({ renameSync: jest.fn() }));

const { platform: real } = process;
const runOn = (value: string) => void Object.defineProperty(process, 'platform', { value });
afterEach(() => runOn(real));

function failing(platform: string, code: string, times: number) {
  runOn(platform);
  renameSync.mockReset().mockImplementation(() => {
    if (times-- > 0) throw Object.assign(new Error(code), { code });
  });
}

test('on Windows, a file that is held for a moment is waited for', () => {
  failing('win32', 'EPERM', 2);
  renameFile('a', 'b');
  expect(renameSync).toHaveBeenCalledTimes(3);
});

test.each([
  ['win32', 'EBUSY', 6],
  ['win32', 'ENOENT', 1],
  ['linux', 'EPERM', 1],
])('on %s, %s is passed on after %i tries', (platform, code, tries) => {
  failing(platform, code, Infinity);
  expect(() => renameFile('a', 'b')).toThrow(code);
  expect(renameSync).toHaveBeenCalledTimes(tries);
});
