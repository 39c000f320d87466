/** What an output finds where it is to go, and the words in which every report tells of that. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { counted, quoted } from '../../../core/base/text/wording';

export interface EarlierFiles {
  /** Those whose places the new ones take. */
  replaced: string[];
  /** Those that stay, and could be mistaken for part of the new output. */
  stale: string[];
}

const MOST_NAMED = 3;

/** In order. A folder that cannot be read has none. */
export function pathsInFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** `related` are the files there that an output of this name may have left. */
export function earlierFiles(written: readonly string[], related: readonly string[] = []): EarlierFiles {
  const names = new Set(written.map((path) => basename(path)));
  return {
    replaced: written.filter((path) => existsSync(path)),
    stale: related.filter((path) => !names.has(basename(path))),
  };
}

export function namedFiles(paths: readonly string[]): string {
  const names = paths.map((path) => quoted(basename(path)));
  return names.length > MOST_NAMED
    ? `${counted(names.length)} files, ${names[0]} to ${names.at(-1)}`
    : names.join(', ');
}

export function replacedFacts({ replaced }: EarlierFiles): string[] {
  return replaced.length > 0 ? [`Replaced ${namedFiles(replaced)}.`] : [];
}

export function staleWarnings({ stale }: EarlierFiles): string[] {
  return stale.length > 0 ? [`Left from before, and no part of what was just written: ${namedFiles(stale)}.`] : [];
}
