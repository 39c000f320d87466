import type { Dirent } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { SOUND_EXTENSIONS } from '../../../core/base/sound-extensions';
import type { FolderSounds } from '../../../core/protocol/subjects/library';
import { fileError } from '../../io/files/file-error';

/** A whole disk that is added by mistake is given up on in good time. */
const MOST_SOUNDS = 100_000;
const MOST_FOLDERS = 20_000;

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Links are followed, each folder once. Hidden files, and inner folders that cannot be read, are passed over. */
export async function folderSounds(top: string, beforeReading?: (folder: string) => void): Promise<FolderSounds> {
  const found: FolderSounds = { sounds: [], complete: true };
  const visited = new Set<string>();

  async function entriesOf(folder: string): Promise<Dirent[]> {
    beforeReading?.(folder);
    const real = await realpath(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    const entries = await readdir(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => byName.compare(a.name, b.name));
  }

  async function gather(folder: string, entries: Dirent[]): Promise<void> {
    for (const entry of entries) {
      if (found.sounds.length >= MOST_SOUNDS || visited.size > MOST_FOLDERS) found.complete = false;
      if (!found.complete) return;
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
      if (target?.isDirectory()) await gather(path, await entriesOf(path).catch(() => []));
      else if (target?.isFile() && SOUND_EXTENSIONS.includes(extname(path).slice(1).toLowerCase()))
        found.sounds.push(path);
    }
  }

  await gather(top, await entriesOf(top).catch((error) => Promise.reject(fileError(top, error))));
  return found;
}
