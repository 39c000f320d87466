/** Any file may be changed by another program, so a writer says which version it means to replace. */
import { statSync, type BigIntStats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '../../../core/base/input-error';
import { fileError } from './file-error';

/** Changes whenever a file is written or replaced, and outlasts a renaming. It is known without reading the file. */
export type Stamp = string;

export const ABSENT: Stamp = 'absent';
const MOST_TRIES = 5;

export function stampFrom({ ino, size, mtimeNs }: BigIntStats): Stamp {
  return `${ino} ${size} ${mtimeNs}`;
}

export function fileStamp(path: string): Stamp {
  try {
    return stampFrom(statSync(path, { bigint: true }));
  } catch {
    return ABSENT;
  }
}

/** For looking again and again, where a slow disk must not hold up the thread. */
export function awaitStamp(path: string): Promise<Stamp> {
  return stat(path, { bigint: true }).then(stampFrom, () => ABSENT);
}

export function refuseChanged(path: string, expected: Stamp): void {
  if (fileStamp(path) === expected) return;
  throw new InputError(`${path}: another program is changing this file, so it was not replaced. Try again.`);
}

/** After an attempt to replace a version has failed: throws, unless that version had gone and another try may do. */
export function failUnlessChanged(path: string, expected: Stamp, error: unknown, tries: number): void {
  if (tries >= MOST_TRIES || fileStamp(path) === expected) throw fileError(path, error);
}
