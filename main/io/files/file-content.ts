/** A sync folder touches files that it does not change, so versions that matter are told apart by their bytes. */
import { createHash } from 'node:crypto';
import { existsSync, fsync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../../core/base/input-error';
import { fileError } from './file-error';
import { ABSENT, stampFrom, type Stamp } from './file-version';
import { followLinks } from './links';
import { createPendingFile } from './pending-file';
import { writeFully } from './write-fully';

export interface FileVersion {
  stamp: Stamp;
  /** Of its bytes. Empty where there is no ordinary file, or they are not known. */
  digest: string;
}

export const NO_FILE: FileVersion = { stamp: ABSENT, digest: '' };
/** Small enough that hashing one does not hold up the thread. */
const BLOCK_BYTES = 1 << 18;

export async function readVersion(path: string, take?: (block: Buffer, at: number) => void): Promise<FileVersion> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  if (!found) return NO_FILE;
  // Opening a pipe would wait for its writer.
  if (!found.isFile()) return { stamp: stampFrom(found), digest: '' };
  try {
    const file = await open(path, 'r');
    try {
      const stamp = stampFrom(await file.stat({ bigint: true }));
      const hash = createHash('sha256');
      const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
      for (let at = 0, size; (size = (await file.read(buffer, 0, BLOCK_BYTES, at)).bytesRead) > 0; at += size) {
        hash.update(buffer.subarray(0, size));
        take?.(buffer.subarray(0, size), at);
      }
      return { stamp, digest: hash.digest('hex').slice(0, 24) };
    } finally {
      await file.close();
    }
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Makes a new file that holds just that version, or none. */
export async function copyVersion(path: string, { digest }: FileVersion, to: string): Promise<void> {
  const copy = createPendingFile(to, ABSENT);
  try {
    const copied = await readVersion(path, (block, at) => writeFully(copy.descriptor, block, at));
    if (copied.digest !== digest) throw new InputError(`${path}: another program is changing this file. Try again.`);
    await promisify(fsync)(copy.descriptor);
    copy.commit();
  } catch (error) {
    throw fileError(to, error);
  } finally {
    copy.discard();
  }
}

/** A free name for another version of a file. It is in the same folder, so relative paths in it still hold. */
export function nameBeside(path: string, note: 'changed elsewhere' | 'unsaved edits'): string {
  const { dir, name, ext } = parse(followLinks(path));
  const stem = [...name].slice(0, 50).join('');
  for (let number = 1; ; number++) {
    const free = join(dir, `${stem} (${note}${number > 1 ? ` ${number}` : ''})${ext}`);
    if (!existsSync(free)) return free;
  }
}
