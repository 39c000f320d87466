import { statfsSync } from 'node:fs';
import { InputError } from '../../../core/base/input-error';

function describeBytes(bytes: number): string {
  return bytes >= 1e9 ? `${(bytes / 1e9).toFixed(1)} GB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Some network and virtual disks give no figures, and those are given the benefit of the doubt. */
function freeBytes(place: string): number {
  try {
    const { bavail, blocks, bsize } = statfsSync(place);
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}

/** Refuses to begin the file called `name` if the disk that holds `place` plainly has no room for it. */
export function checkDiskRoom(name: string, place: string, bytes: number): void {
  const free = freeBytes(place);
  if (bytes <= free) return;
  throw new InputError(
    `${name}: this needs ${describeBytes(bytes)}, and the disk has ${describeBytes(free)} free. ` +
      'Make room, or choose another disk.',
  );
}
