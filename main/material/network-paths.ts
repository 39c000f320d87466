/**
 * On Windows, even to ask whether `\\server\share\a.wav` exists connects to that server and offers it the user's
 * credentials. So a document may name only servers of the local network, the one that it lies on, and those that the
 * user has listed.
 */
import nativePaths, { type PlatformPath } from 'node:path';
import { InputError } from '../../core/base/input-error';
import { quoted } from '../../core/base/text/wording';
import { userFolder } from '../io/settings/user-folder';

/** A bare name, as a studio's own file server has, or a private address. */
const LOCAL = /^(?:[a-z][\w-]*(?:\.local)?|(?:10\.\d+|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+)$/;

/** `.` or `?` for a device, and nothing for a path on a drive. */
function serverOf(path: string): string | undefined {
  if (/^\\\\[?.]\\[a-z]:\\/i.test(path)) return undefined;
  return /^\\\\(?:[?.]\\UNC\\)?([^\\]*)/i.exec(path)?.[1].toLowerCase();
}

/** It touches no file. `folder` is the document's. What Spindrift keeps in the user's folder is the user's own. */
export function refuseStrangeServer(name: string, folder: string, paths: PlatformPath = nativePaths): void {
  if (paths.sep === '/') return;
  const server = serverOf(paths.resolve(folder, name));
  if (server === undefined) return;
  if (server === '.' || server === '?') throw new InputError(`${quoted(name)} is a device. Name a file.`);
  const listed = (process.env.SPINDRIFT_SERVERS ?? '').toLowerCase().split(/[,;\s]+/);
  const isOwn = `${paths.resolve(folder)}\\`.startsWith(`${paths.resolve(userFolder())}\\`);
  if (isOwn || LOCAL.test(server) || server === serverOf(paths.resolve(folder)) || (server && listed.includes(server)))
    return;
  throw new InputError(
    `it names a file on another computer, ${quoted(server)}. If you trust that computer, put its name in the environment variable SPINDRIFT_SERVERS.`,
  );
}
