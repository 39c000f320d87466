import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { within } from '../../../core/base/input-error';
import { countHeadings } from '../../../core/base/text/headings';
import { findHeader } from '../../../core/base/text/table';
import { COLUMNS } from '../../../core/events/list/columns';
import type { FILE_COMMANDS, FolderListing } from '../../../core/protocol/subjects/files';
import { openScoreFile } from '../../composers/evolution/score-file';
import { fileError } from '../../io/files/file-error';
import { openTextFile, readTextFile } from '../../io/files/text-file';
import type { Service } from '../service';
import type { Workbench } from '../workbench';
import { Uploads } from './uploads';

const byName = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** A path as it is typed, where `~` is the home folder. */
function absolute(path: string): string {
  return resolve(/^~($|[/\\])/.test(path) ? join(homedir(), path.slice(1)) : path);
}

async function kindOf(path: string): Promise<'file' | 'folder' | 'absent'> {
  const stats = await stat(path).catch(() => undefined);
  return stats === undefined ? 'absent' : stats.isDirectory() ? 'folder' : 'file';
}

async function listFolder(path: string): Promise<FolderListing> {
  const found = await readdir(path, { withFileTypes: true }).catch((error) => Promise.reject(fileError(path, error)));
  const entries = await Promise.all(
    found
      .filter(({ name }) => !name.startsWith('.'))
      .map(async (entry) => {
        const inside = join(path, entry.name);
        const isFolder = entry.isSymbolicLink() ? (await kindOf(inside)) === 'folder' : entry.isDirectory();
        return { name: entry.name, path: inside, isFolder };
      }),
  );
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), separator: sep, entries };
}

function isEventList(path: string): boolean {
  if (!/\.(csv|tsv|txt)$/i.test(path)) return false;
  const needed = COLUMNS.filter(({ name }) => name === 'time' || name === 'file');
  const header = within(path, () => findHeader(openTextFile(path), (cells) => countHeadings(cells, needed)));
  return header !== undefined && countHeadings(header.headings, needed) === needed.length;
}

/** The file is not parsed, so that one with a slip in it still reaches the reader that can name the slip. */
async function formatOf(path: string): Promise<string | null> {
  if (!/\.json$/i.test(path) || (await kindOf(path)) !== 'file') return null;
  return /"format"\s*:\s*"(spindrift-[a-z-]+)"/.exec(readTextFile(path))?.[1] ?? null;
}

export function openFilesService(bench: Workbench): Service<typeof FILE_COMMANDS> {
  const uploads = new Uploads();
  return {
    handlers: {
      'files.list': ({ path }) => listFolder(absolute(path ?? dirname(bench.state.document.path ?? '.'))),
      'files.inspect': async ({ path }) => ({ path: absolute(path), kind: await kindOf(absolute(path)) }),
      'files.isEventList': ({ path }) => isEventList(path),
      'files.format': ({ path }) => formatOf(path),
      'files.readScore': ({ path }) => openScoreFile(absolute(path)).score,
      'files.upload': (chunk) => uploads.receive(chunk),
    },
    close: () => uploads.close(),
  };
}
