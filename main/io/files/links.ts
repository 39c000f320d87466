import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** More than any system follows, so a longer chain is a circle. */
const MOST_LINKS = 64;

/** The file that a symbolic link leads to, even if it is not there yet. A path that cannot be followed is left to fail later. */
export function followLinks(path: string): string {
  let file = path;
  try {
    for (let links = 0; links < MOST_LINKS && lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
      file = resolve(realpathSync(dirname(file)), readlinkSync(file));
    }
    return file;
  } catch {
    return path;
  }
}

/** What the relative paths in a document start from. */
export function documentFolder(path: string): string {
  return dirname(resolve(followLinks(path)));
}

/** One spelling for every path to a file, through whatever links, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const whole = resolve(path);
    return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
  }
}
