import { realPath } from '../../io/files/links';

const MOST_RECENT_FILES = 10;

/** Newest first. A file that several paths lead to is listed by the first. */
export function recentFilesOf(paths: readonly string[]): string[] {
  const real = paths.map(realPath);
  return paths.filter((_, index) => real.indexOf(real[index]) === index).slice(0, MOST_RECENT_FILES);
}
