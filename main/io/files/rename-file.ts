import { renameSync } from 'node:fs';

const PAUSES_MS = [5, 20, 50, 125, 300];
const IN_USE = ['EPERM', 'EBUSY', 'EACCES'];

/** Windows refuses while any program has the file open, as its virus scanner and indexer have every new one for a moment. */
export function renameFile(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
