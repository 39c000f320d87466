import { constants, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { copyFile, readFile } from 'node:fs/promises';
import { dirname, join, parse, resolve } from 'node:path';
import { fileError } from '../../../io/files/file-error';

async function isCopyOf(original: string, path: string): Promise<boolean> {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size !== statSync(original).size) return false;
  return (await readFile(path)).equals(await readFile(original));
}

/** The folder beside a piece or a take that holds the downloads that it needs. Nothing in it is ever replaced or deleted. */
export class SafeCopies {
  readonly folder: string;
  /** Of the copies that have been made. */
  bytes = 0;

  constructor(document: string) {
    this.folder = join(dirname(resolve(document)), `${parse(document).name}-sounds`);
  }

  /** Gives the path of the copy. */
  async keep(download: string): Promise<string> {
    const { name, ext } = parse(download);
    const partial = join(this.folder, `.${name}.${process.pid}.part`);
    try {
      mkdirSync(this.folder, { recursive: true });
      for (let number = 1; ; number++) {
        const path = join(this.folder, `${name}${number > 1 ? `-${number}` : ''}${ext}`);
        if (existsSync(path)) {
          if (await isCopyOf(download, path)) return path;
          continue;
        }
        await copyFile(download, partial, constants.COPYFILE_FICLONE);
        renameSync(partial, path);
        this.bytes += statSync(path).size;
        return path;
      }
    } catch (error) {
      if (existsSync(partial)) rmSync(partial);
      throw fileError(this.folder, error);
    }
  }
}
