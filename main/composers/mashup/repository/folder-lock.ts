import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { hasEnded } from '../../../io/files/temporary-names';

/** The clock may be set a little while the computer runs. */
const SAME_START_SECONDS = 60;

/** Two programs in one folder would delete each other's downloads. Gives the way to unlock it. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, 'in-use');
  const started = Math.round(Date.now() / 1000 - uptime());
  if (existsSync(path)) {
    const [holder, itsStart] = readFileSync(path, 'latin1').split(' ').map(Number);
    // After a power cut, the number may belong to any other program.
    const sinceStart = Math.abs(itsStart - started) < SAME_START_SECONDS;
    if (sinceStart && holder > 0 && holder !== process.pid && !hasEnded(holder)) {
      throw new InputError(`${folder}: another mashup (process ${holder}) is using it. Stop that, or choose another.`);
    }
  }
  writeFileSync(path, `${process.pid} ${started}`);
  return () => rmSync(path, { force: true });
}
