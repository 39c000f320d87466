import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { SetState } from '../../../core/protocol/subjects/set';
import { SET_EXTENSION, type CueSet } from '../../../core/set/set';
import { hasEnded } from '../../io/files/temporary-names';
import { userFolder } from '../../io/settings/user-folder';
import { loadSet, saveSet } from '../../material/pieces/set-file';

/** Copies of unsaved sets, which are ordinary sets. Each studio has one, whose name begins with its process's number. */
export class SetRecovery {
  private readonly root = join(userFolder(), 'unsaved-sets');
  private readonly own = `${process.pid}-${randomBytes(4).toString('hex')}${SET_EXTENSION}`;

  /** Without a set, this studio's copy is removed. */
  keep(set: CueSet | undefined): void {
    const path = join(this.root, this.own);
    if (set) saveSet(path, set);
    else if (existsSync(path)) rmSync(path);
  }

  /** What studios that no longer run have left, newest first. */
  list(): SetState['set']['recoverable'] {
    const booted = Date.now() - 1000 * uptime();
    const ids = existsSync(this.root) && statSync(this.root).isDirectory() ? readdirSync(this.root) : [];
    const found = ids.flatMap((id) => {
      const [path, pid] = [join(this.root, id), parseInt(id)];
      if (id === this.own || !id.endsWith(SET_EXTENSION) || !(pid > 0)) return [];
      const savedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
      // After a restart, the number belongs to some other process.
      if (savedAt > booted && pid !== process.pid && !hasEnded(pid)) return [];
      try {
        return [{ id, title: loadSet(path).title || 'Untitled', savedAt }];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  read(id: string): CueSet {
    return loadSet(this.pathOf(id));
  }

  remove(id: string): void {
    rmSync(this.pathOf(id));
  }

  private pathOf(id: string): string {
    if (this.list().some((left) => left.id === id)) return join(this.root, id);
    throw new InputError('That unsaved set is no longer there.');
  }
}
