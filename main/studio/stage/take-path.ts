import { basename, dirname, join, parse, resolve } from 'node:path';
import { freeTakePath } from '../../engine/performance/take-names';
import { userFolder } from '../../io/settings/user-folder';
import { portableStem } from '../../outputs/export/portable-names';

const TAKES = 'takes';

/** A take is named for its piece and the local time, and goes to `folder`, or else to `takes` beside the piece. */
export function newTakePath(title: string, piecePath: string | null, folder: string | null): string {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString();
  const stem = portableStem(title || parse(piecePath ?? '').name, 'Take');
  const beside = piecePath === null ? userFolder() : dirname(piecePath);
  // The piece may itself be a take.
  const home = folder ?? (basename(beside) === TAKES ? beside : join(beside, TAKES));
  return freeTakePath(resolve(home, `${stem} ${local.slice(0, 10)} ${local.slice(11, 16).replace(':', '.')}`));
}
