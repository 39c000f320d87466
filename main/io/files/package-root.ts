import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'loudspeaker-maps'))) return folder;
  if (dirname(folder) === folder) throw new Error('Spindrift cannot find its own files. Install it again.');
  return findRoot(dirname(folder));
}

/** A packaged app has its real files beside its archive. */
const root = findRoot(__dirname.replace(/\.asar(?=[/\\])/, '.asar.unpacked'));

/** The path of something that ships with Spindrift, whether this runs from the sources or from the build. */
export function shippedPath(...parts: string[]): string {
  return join(root, ...parts);
}
