import { closeSync, openSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, located } from '../../../core/base/input-error';
import { fileError } from '../files/file-error';
import { checkVersion, readVersion, SoundChangedError, withHeader } from './check-unchanged';
import { FileBytes } from './file-bytes';
import { recognise, type Recognised } from './recognise';
import type { FileVersion, SoundFile, StoredSound, Warn } from './sound-file';

interface Opened {
  sound: StoredSound;
  warnings: string[];
}

/** The scratch file only grows, so each version of a compressed file is decoded into it once. */
const decoded = new Map<string, Opened>();

/** So that a whole corpus may be opened at once without a descriptor for each file that waits its turn. */
let lastInQueue: Promise<unknown> = Promise.resolve();

/** Opening a pipe would wait for ever, so this comes first. */
function checkOrdinary(stats: Stats): void {
  if (stats.isDirectory()) throw new InputError('this is a folder. Name a sound file.');
  if (!stats.isFile()) throw new InputError('this is a device or a pipe. Name a sound file.');
  if (stats.size === 0) throw new InputError('the file is empty. Copy or export it again.');
}

/**
 * Gives `use` what a file was recognised as. If the file changes before `use` has ended, that is the error, whatever
 * else came of it.
 */
export async function withSoundFile<T>(
  path: string,
  warn: Warn,
  use: (found: Recognised, version: FileVersion) => Promise<T>,
): Promise<T> {
  checkOrdinary(statSync(path));
  const descriptor = openSync(path, 'r');
  try {
    const version = readVersion(descriptor);
    try {
      const found = recognise(new FileBytes(descriptor, version.size), warn);
      return await use(
        found,
        typeof found === 'function' ? version : withHeader(version, descriptor, found.dataOffset),
      );
    } finally {
      checkVersion(path, descriptor, version);
    }
  } finally {
    closeSync(descriptor);
  }
}

async function open(path: string): Promise<Opened> {
  const warnings: string[] = [];
  const keyOf = (version?: FileVersion): string => [resolve(path), version?.inode, version?.stamp].join(':');
  const opened = await withSoundFile(
    path,
    (message) => warnings.push(message),
    async (found, version): Promise<Opened> => {
      if (typeof found !== 'function') return { sound: { ...found, version }, warnings };
      const known = decoded.get(keyOf(version));
      if (known) return known;
      const { decodeToScratch } = await import('./compressed/scratch');
      return { sound: { ...(await decodeToScratch(await found())), version }, warnings };
    },
  );
  if (opened.sound.scratch !== undefined) decoded.set(keyOf(opened.sound.version), opened);
  return opened;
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
    if (error instanceof SoundChangedError) throw error;
    throw error instanceof InputError ? located(path, error) : fileError(path, error);
  }
}
