import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { FoundFile, HarvestedFile } from '../../../core/sounds/corpus/harvest';
import { fileError } from '../../io/files/file-error';
import { skipReason } from './skip-reason';

/** The last few cannot be read, but are tried so that the user is told how to convert them. */
export const SOUND_NAME = /\.(wave?|bwf|rf64|w64|amb|aif[fc]?|caf|flac|mp3|og[ag]|opus|m4a|aac|wma|wv|ape|au|snd)$/i;

export interface FoundSounds {
  found: FoundFile[];
  /** Folders that are closed to us, and links to sounds that are not there. */
  unreachable: HarvestedFile[];
}

/** A program can put back a file's time of modification, but not that of its last change of status. */
function foundFile(file: string, { size, mtimeMs, ctimeMs }: Stats): FoundFile {
  return { file, bytes: size, modified: Math.round(Math.max(mtimeMs, ctimeMs)) || 1 };
}

export async function findOneSound(folder: string, file: string): Promise<FoundSounds> {
  const path = join(folder, file);
  const stats = await stat(path).catch((error) => Promise.reject(fileError(path, error)));
  return { found: [foundFile(file, stats)], unreachable: [] };
}

/**
 * The sounds in a folder and below it, leaving out hidden names such as macOS's `._` files. Links are followed last,
 * and only to what has not been seen, so each file is found once and under its own name if it has one here.
 */
export async function findSounds(folder: string, signal?: AbortSignal): Promise<FoundSounds> {
  const result: FoundSounds = { found: [], unreachable: [] };
  const seen = new Set<string>();
  const links: string[] = [];

  function miss(file: string, error: unknown): void {
    if (file === '') throw fileError(folder, error);
    const skipped = skipReason(join(folder, file), error);
    result.unreachable.push({ file, bytes: 0, modified: 0, segments: [], skipped });
  }

  function add(file: string, real: string, stats: Stats): void {
    if (seen.has(real)) return;
    seen.add(real);
    // Whoever opened a pipe would wait for ever.
    if (!stats.isFile()) return miss(file, new InputError('this is a device or a pipe. Name a sound file.'));
    result.found.push(foundFile(file, stats));
  }

  async function walk(within: string, real: string): Promise<void> {
    if (seen.has(real) || signal?.aborted) return;
    seen.add(real);
    const listing = await readdir(real, { withFileTypes: true }).catch((error) => miss(within, error));
    const entries = (listing ?? []).filter(({ name }) => !name.startsWith('.'));
    const named = (name: string): string => (within ? `${within}/${name}` : name);
    await Promise.all(
      entries.map(async (entry) => {
        const [file, path] = [named(entry.name), join(real, entry.name)];
        if (entry.isSymbolicLink()) links.push(file);
        else if (!entry.isDirectory() && SOUND_NAME.test(file)) {
          await stat(path).then(
            (stats) => add(file, path, stats),
            (error) => miss(file, error),
          );
        }
      }),
    );
    for (const entry of entries) if (entry.isDirectory()) await walk(named(entry.name), join(real, entry.name));
  }

  async function follow(link: string): Promise<void> {
    try {
      const real = await realpath(join(folder, link));
      const stats = await stat(real);
      // A link to a folder above would bring in all its neighbours, or the whole disk.
      if (stats.isDirectory()) await (root.startsWith(join(real, '/')) ? undefined : walk(link, real));
      else if (SOUND_NAME.test(link)) add(link, real, stats);
    } catch (error) {
      if (SOUND_NAME.test(link)) miss(link, error);
    }
  }

  const root = await realpath(folder).catch((error) => Promise.reject(fileError(folder, error)));
  if (!(await stat(root)).isDirectory()) throw new InputError(`${folder}: this is a file. Name a folder of sounds.`);
  await walk('', root);
  while (links.length > 0) for (const link of links.splice(0).sort()) await follow(link);
  return result;
}
