import { statSync } from 'node:fs';
import type { StudioState } from '../../../core/protocol/protocol';
import type { Recoverable } from '../../../core/protocol/subjects/document';

function writtenAt(path: string): number {
  try {
    return statSync(path).mtimeMs;
  } catch {
    return -Infinity;
  }
}

/** The unsaved work that opens unasked: the newest, unless its own file or the last piece has been written since. */
export function workToResume({ recoverable: [left], recentFiles }: StudioState): Recoverable | undefined {
  const isLatest = left && !left.outdated && recentFiles.slice(0, 1).every((last) => writtenAt(last) <= left.savedAt);
  return isLatest ? left : undefined;
}
