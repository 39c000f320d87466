/** Samples are where a header said only for as long as the file stays as it was, so every read ends with a check. */
import { fstatSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';
import { strictStamp } from '../files/file-watch';
import { readFully } from './file-bytes';
import type { FileVersion } from './sound-file';

const header = new Uint8Array(2048);

export class SoundChangedError extends InputError {
  constructor(
    readonly path: string,
    how = 'changed',
  ) {
    super(`${path}: the file has ${how} since it was opened. Try again once it is saved.`);
  }
}

/** FNV-1a. */
function headerSum(descriptor: number, bytes: number): number {
  const count = readFully(descriptor, header.subarray(0, bytes), 0);
  let sum = 0x811c9dc5 | 0;
  for (let i = 0; i < count; i++) sum = Math.imul(sum ^ header[i], 0x01000193);
  return sum;
}

/** Take it before any of the file is parsed. */
export function readVersion(descriptor: number): FileVersion {
  const stats = fstatSync(descriptor);
  return { stamp: strictStamp(stats), size: stats.size, inode: stats.ino, headerBytes: 0, headerSum: 0 };
}

/** The same, once it is known where the header ends. */
export function withHeader(version: FileVersion, descriptor: number, dataOffset: number): FileVersion {
  const headerBytes = Math.min(dataOffset, header.length);
  return { ...version, headerBytes, headerSum: headerSum(descriptor, headerBytes) };
}

/** Call it after reading: a write moves a file's times before it moves its bytes. */
export function checkVersion(path: string, descriptor: number, version: FileVersion): void {
  const stats = fstatSync(descriptor);
  if (stats.size < version.size) throw new SoundChangedError(path, 'become shorter');
  const hasSameHeader = version.headerBytes === 0 || headerSum(descriptor, version.headerBytes) === version.headerSum;
  if (strictStamp(stats) !== version.stamp || !hasSameHeader) throw new SoundChangedError(path);
}
