/** The credits that go beside whatever is made from a piece. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { CREDITS_HEADING, creditsText } from '../../../core/piece/credits';
import type { Piece } from '../../../core/piece/piece';
import { audibleClips } from '../../../core/piece/piece-events';
import type { EarlierFiles } from '../../io/files/earlier-files';
import { createPendingText, type PendingFile } from '../../io/files/pending-file';

export function heardCredits(piece: Piece): string | undefined {
  return creditsText(piece.title, audibleClips(piece));
}

function isReplaceable(path: string): boolean {
  try {
    return !existsSync(path) || (statSync(path).isFile() && readFileSync(path, 'latin1').startsWith(CREDITS_HEADING));
  } catch {
    return false;
  }
}

/** `NAME-credits.txt` beside `NAME.wav`. It gets a number sooner than replace a file that we did not write. */
function creditsPath(output: string): string {
  const { dir, name } = parse(output);
  for (let number = 1; ; number++) {
    const path = join(dir, `${name}-credits${number > 1 ? `-${number}` : ''}.txt`);
    if (isReplaceable(path)) return path;
  }
}

/** Earlier credits are replaced if there are new ones, and are otherwise stale. */
export function earlierCredits(output: string, text: string | undefined): EarlierFiles {
  const there = [creditsPath(output)].filter((path) => existsSync(path));
  return text === undefined ? { replaced: [], stale: there } : { replaced: there, stale: [] };
}

export function pendingCredits(output: string, text: string | undefined): PendingFile | undefined {
  return text === undefined ? undefined : createPendingText(creditsPath(output), text);
}

/** Gives the file's path, if there are any credits. */
export function writeCredits(output: string, text: string | undefined): string | undefined {
  const file = pendingCredits(output, text);
  file?.commit();
  return file?.path;
}
