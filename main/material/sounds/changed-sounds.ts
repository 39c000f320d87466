/** Taking up sounds whose files change while they are open. */
import { isAbsolute } from 'node:path';
import { complaintOf, InputError } from '../../../core/base/input-error';
import { originals } from '../../../core/events/derived-sound';
import type { SoundId } from '../../../core/events/sound-event';
import { FileWatch } from '../../io/files/file-watch';
import { storedParts, type SoundFile, type Warn } from '../../io/sound-files/sound-file';
import { openSound } from './open-sounds';
import type { SoundShelf } from './sound-shelf';

/** The user's files that a sound is made from. */
export function filesOf(sound: SoundId): string[] {
  return originals(sound).filter((source) => isAbsolute(source));
}

/**
 * A program that writes over a file without emptying it first leaves, until it has finished, the new header in front of
 * the old samples. Nothing in the file shows that, but it then has another format and still its old size.
 */
export function refuseHalfWritten(before: SoundFile | undefined, now: SoundFile): void {
  const format = ({ encoding, littleEndian, channels, dataOffset }: SoundFile): string =>
    [encoding, littleEndian, channels, dataOffset].join();
  const olds = before ? storedParts(before) : [];
  for (const [index, part] of storedParts(now).entries()) {
    const old = olds.at(index);
    if (!old?.version || !part.version || old.scratch !== undefined || part.scratch !== undefined) continue;
    if (old.version.inode !== part.version.inode || old.version.size !== part.version.size) continue;
    if (format(old) === format(part)) continue;
    throw new InputError(
      `${part.path}: it has a new format but its old size, so it may be half written. Once it is saved, open it again.`,
    );
  }
}

/** Keeps a shelf up to date while it plays. A sound that cannot be opened again keeps its entry, which reads no more. */
export function followShelf(shelf: SoundShelf, warn: Warn, onRenewed: () => void): FileWatch {
  const watch = new FileWatch();
  for (const { path, version } of [...shelf.files.values()].flatMap(storedParts)) {
    if (version && isAbsolute(path)) watch.follow(path, version.stamp);
  }

  /** The files go first, so that nothing is derived from one that is half written. */
  async function renew(path: string): Promise<void> {
    const sounds = [...shelf.files].filter(([sound]) => filesOf(sound).includes(path));
    for (const [sound, before] of sounds.sort(([a], [b]) => a.length - b.length)) {
      const faults: string[] = [];
      const now = await openSound(sound, (fault) => faults.push(fault));
      refuseHalfWritten(before, now);
      for (const fault of faults) warn(fault);
      shelf.files.set(sound, now);
    }
    if (sounds.length > 0) warn(`${path} has changed, and is now played as it is.`);
  }

  return watch.start(async (paths) => {
    for (const path of paths) await renew(path).catch((error) => warn(complaintOf(error)));
    onRenewed();
  });
}
