import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where settings and recovery files are kept, for the app and the command line alike. It may not exist yet. */
export function userFolder(): string {
  const { SPINDRIFT_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (SPINDRIFT_HOME) return resolve(SPINDRIFT_HOME);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Spindrift');
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Spindrift');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'spindrift');
}
