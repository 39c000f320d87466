import { closeSync, openSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, located } from '../../../core/base/input-error';
import { fileError } from '../files/file-error';
import { FileBytes } from './file-bytes';
import { recognise } from './recognise';
import type { SoundFile, StoredSound, Warn } from './sound-file';

interface Opened {
  sound: StoredSound;
  warnings: string[];
}

/** The scratch file only grows, so each version of a compressed file is decoded into it once. */
const decoded = new Map<string, Opened>();

/** So that a whole corpus may be opened at once without a descriptor for each file that waits its turn. */
let lastInQueue: Promise<unknown> = Promise.resolve();

/** Opening a pipe would wait for ever, so this comes first. */
export function checkOrdinary(stats: Stats): void {
  if (stats.isDirectory()) throw new InputError('this is a folder. Name a sound file.');
  if (!stats.isFile()) throw new InputError('this is a device or a pipe. Name a sound file.');
  if (stats.size === 0) throw new InputError('the file is empty. Copy or export it again.');
}

async function open(path: string): Promise<Opened> {
  const stats = statSync(path);
  checkOrdinary(stats);
  const version = [resolve(path), stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(':');
  const known = decoded.get(version);
  if (known) return known;
  const descriptor = openSync(path, 'r');
  try {
    const warnings: string[] = [];
    const found = recognise(new FileBytes(descriptor, stats.size), (message) => warnings.push(message));
    if (typeof found !== 'function') return { sound: found, warnings };
    const { decodeToScratch } = await import('./compressed/scratch');
    const opened = { sound: await decodeToScratch(await found()), warnings };
    decoded.set(version, opened);
    return opened;
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Finds a sound's samples, for `readFrames`. Of an uncompressed file only the header is read. A compressed one is decoded
 * whole, and stays readable for as long as the calling thread lives. Files are opened one at a time, in the order asked.
 */
export async function openSoundFile(path: string, warn?: Warn): Promise<SoundFile> {
  const opening = lastInQueue.then(() => open(path));
  lastInQueue = opening.catch(() => {});
  try {
    const { sound, warnings } = await opening;
    for (const message of warnings) warn?.(`${path}: ${message}`);
    return { path, ...sound };
  } catch (error) {
    throw error instanceof InputError ? located(path, error) : fileError(path, error);
  }
}
