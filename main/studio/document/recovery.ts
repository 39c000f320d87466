/** Copies of unsaved work. Each studio that runs has folders of its own, so several can run at once. */
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError, NewerVersionError } from '../../../core/base/input-error';
import { parseDocument } from '../../../core/base/stored-document';
import type { Piece } from '../../../core/piece/piece';
import type { Recoverable } from '../../../core/protocol/subjects/document';
import { NO_FILE, readVersion } from '../../io/files/file-content';
import { ABSENT, fileStamp } from '../../io/files/file-version';
import { writeFileAtomically } from '../../io/files/pending-file';
import { hasEnded } from '../../io/files/temporary-names';
import { readTextFile } from '../../io/files/text-file';
import { userFolder } from '../../io/settings/user-folder';
import { savePieceInBackground } from '../../material/pieces/in-background';
import { savePiece } from '../../material/pieces/save';
import { readPiece } from './read-piece';

const FORMAT = 'spindrift-recovery';
const VERSION = 1;
const [ABOUT, PIECE] = ['about.json', 'piece.spindrift'];

const aboutSchema = v.object({
  title: v.string(),
  path: v.nullable(v.string()),
  /** The version of that file which the edits were made to. */
  base: v.optional(v.object({ stamp: v.string(), digest: v.string() })),
  process: v.number(),
});

type About = v.InferOutput<typeof aboutSchema>;

/** Unsaved work, with the file that it belongs to. */
export interface Unsaved extends Pick<About, 'path' | 'base'> {
  piece: Piece;
}

function isRunning(pid: number): boolean {
  return pid !== process.pid && pid > 0 && !hasEnded(pid);
}

/** A copy that does not say what it was made from can only be set against the file by its date. */
function isOutdated({ path, base }: About, savedAt: number): boolean {
  const stamp = path === null ? ABSENT : fileStamp(path);
  if (path === null || stamp === ABSENT) return false;
  return base ? stamp !== base.stamp : statSync(path).mtimeMs > savedAt;
}

export class Recovery {
  private readonly root: string;
  private readonly own = `${Date.now()}-${randomBytes(4).toString('hex')}`;

  constructor(home = userFolder()) {
    this.root = join(home, 'recovery');
  }

  async keep(unsaved: Unsaved): Promise<void> {
    const id = this.describe(unsaved);
    await savePieceInBackground(join(this.root, id, PIECE), unsaved.piece);
    this.drop(id);
    this.clearUnfinished();
  }

  /** For when the process is exiting, and nothing can be awaited. */
  keepAtOnce(unsaved: Unsaved): void {
    const id = this.describe(unsaved);
    savePiece(join(this.root, id, PIECE), unsaved.piece);
    this.drop(id);
  }

  /** Removes this studio's copies. */
  drop(except?: string): void {
    for (const id of this.ids()) if (id.startsWith(this.own) && id !== except) this.remove(id);
  }

  /** What studios that no longer run have left, newest first. */
  list(warn?: (message: string) => void): Recoverable[] {
    const booted = Date.now() - 1000 * uptime();
    const found = this.ids().flatMap((id): Recoverable[] => {
      try {
        const about = this.about(id);
        const { title, path, process: pid } = about;
        const savedAt = statSync(join(this.root, id, PIECE)).mtimeMs;
        // After a restart, the number belongs to some other process.
        if (id.startsWith(this.own) || (savedAt > booted && isRunning(pid))) return [];
        return [{ id, title: title || path || 'Untitled', savedAt, outdated: isOutdated(about, savedAt) }];
      } catch (error) {
        if (error instanceof NewerVersionError)
          warn?.(`There is unsaved work in ${join(this.root, id)}, but ${error.message}`);
        // Any other holds no piece yet.
        return [];
      }
    });
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<Unsaved> {
    const { outdated } = this.find(id);
    const { path, base } = this.about(id);
    const piece = await readPiece(join(this.root, id, PIECE));
    return { piece, path, base: base ?? (path === null || outdated ? NO_FILE : await readVersion(path)) };
  }

  find(id: string): Recoverable {
    const found = this.list().find((left) => left.id === id);
    if (!found) throw new InputError('That unsaved work is no longer there.');
    return found;
  }

  /** The id is one that has been listed. */
  remove(id: string): void {
    rmSync(join(this.root, id), { recursive: true, force: true });
  }

  private ids(): string[] {
    return existsSync(this.root) && statSync(this.root).isDirectory() ? readdirSync(this.root) : [];
  }

  /**
   * Gives the folder's id. The description and the piece are written one after the other, so each version of each file
   * has its own folder: a kill between the two must not pass off older edits as made to a newer save.
   */
  private describe({ piece, path, base }: Unsaved): string {
    const key = createHash('sha256').update(JSON.stringify([path, base]));
    const id = `${this.own}-${key.digest('hex').slice(0, 8)}`;
    const about: About = { title: piece.title, path, base, process: process.pid };
    writeFileAtomically(join(this.root, id, ABOUT), JSON.stringify({ format: FORMAT, version: VERSION, ...about }));
    return id;
  }

  /** A studio that was killed during its first copy leaves a folder without a piece. */
  private clearUnfinished(): void {
    for (const id of this.ids()) {
      try {
        if (existsSync(join(this.root, id, PIECE)) || isRunning(this.about(id).process)) continue;
        this.remove(id);
      } catch {
        // It is a newer studio's, or one that is being written just now.
      }
    }
  }

  private about(id: string): About {
    return parseDocument(readTextFile(join(this.root, id, ABOUT)), FORMAT, VERSION, aboutSchema);
  }
}
