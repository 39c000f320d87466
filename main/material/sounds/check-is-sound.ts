import { closeSync, openSync, statSync } from 'node:fs';
import { InputError, within } from '../../../core/base/input-error';
import { fileError } from '../../io/files/file-error';
import { FileBytes } from '../../io/sound-files/file-bytes';
import { recognise } from '../../io/sound-files/recognise';

/** Reads a file's header without decoding any of it, and gives the file's size in bytes. */
export function checkIsSound(path: string): number {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new InputError(`${path}: this is not an ordinary file. Name a sound file.`);
    const descriptor = openSync(path, 'r');
    try {
      within(path, () => recognise(new FileBytes(descriptor, stats.size), () => {}));
    } finally {
      closeSync(descriptor);
    }
    return stats.size;
  } catch (error) {
    throw fileError(path, error);
  }
}
