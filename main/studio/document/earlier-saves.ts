/** Copies, byte for byte, of the last few versions of each piece that a studio has opened, saved or replaced. */
import { createHash } from 'node:crypto';
import { readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { EarlierSave } from '../../../core/protocol/subjects/document';
import { copyVersion, type FileVersion } from '../../io/files/file-content';
import { realPath } from '../../io/files/links';

export const MOST_SAVES = 10;
/** Of one piece. Its last `FEWEST_SAVES` stay, whatever their size. */
const MOST_BYTES = 200e6;
const FEWEST_SAVES = 3;
const MOST_PIECES = 100;
/** Its place in the order, when it was saved, and its digest. A sync folder may bring a version with any date. */
const NAME = /^(\d+)-(\d+)-([0-9a-f]+)\.spindrift$/;

interface Copy extends EarlierSave {
  number: number;
  path: string;
}

const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

/** A version's id is its digest. */
export class EarlierSaves {
  private readonly folder: string;

  constructor(
    private readonly root: string,
    piecePath: string,
  ) {
    const real = realPath(piecePath);
    const key = createHash('sha256').update(real).digest('hex').slice(0, 12);
    this.folder = join(root, `${[...basename(real, '.spindrift')].slice(0, 40).join('')}-${key}`);
  }

  /** Newest first. */
  async list(): Promise<Copy[]> {
    const copies: Copy[] = [];
    for (const name of await namesIn(this.folder)) {
      const [, number, savedAt, id] = NAME.exec(name) ?? [];
      const path = join(this.folder, name);
      const stats = id && (await stat(path).catch(() => undefined));
      if (stats) copies.push({ id, savedAt: Number(savedAt), bytes: stats.size, number: Number(number), path });
    }
    return copies.sort((a, b) => b.number - a.number);
  }

  async has({ digest }: FileVersion): Promise<boolean> {
    return (await this.list()).some(({ id }) => id === digest);
  }

  async pathOf(id: string): Promise<string> {
    const copy = (await this.list()).find((each) => each.id === id);
    if (!copy) throw new InputError('That earlier save is no longer there.');
    return copy.path;
  }

  /** Makes the version that `source` holds the newest. */
  async keep(source: string, version: FileVersion): Promise<void> {
    const copies = await this.list();
    if (copies[0]?.id === version.digest) return;
    const savedAt = Math.max(0, Math.round((await stat(source)).mtimeMs));
    const path = join(this.folder, `${(copies[0]?.number ?? 0) + 1}-${savedAt}-${version.digest}.spindrift`);
    const same = copies.find(({ id }) => id === version.digest);
    await (same ? rename(same.path, path) : copyVersion(source, version, path));
    await (copies.length > 0 ? this.dropOldSaves() : this.dropOldPieces());
  }

  private async dropOldSaves(): Promise<void> {
    let total = 0;
    for (const [index, { bytes, path }] of (await this.list()).entries()) {
      total += bytes;
      if (index >= MOST_SAVES || (index >= FEWEST_SAVES && total > MOST_BYTES)) await rm(path, { force: true });
    }
  }

  private async dropOldPieces(): Promise<void> {
    const folders = (await namesIn(this.root)).map((name) => join(this.root, name));
    if (folders.length <= MOST_PIECES) return;
    const dated = await Promise.all(folders.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
    for (const { path } of dated.sort((a, b) => b.time - a.time).slice(MOST_PIECES)) {
      await rm(path, { recursive: true, force: true });
    }
  }
}
