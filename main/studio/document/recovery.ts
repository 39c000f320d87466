/** Copies of unsaved work. Each studio that runs has a folder of its own, so several can run at once. */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { InputError, NewerVersionError } from '../../../core/base/input-error';
import { parseDocument } from '../../../core/base/stored-document';
import type { Piece } from '../../../core/piece/piece';
import type { Recoverable } from '../../../core/protocol/subjects/document';
import { writeFileAtomically } from '../../io/files/pending-file';
import { readTextFile } from '../../io/files/text-file';
import { userFolder } from '../../io/settings/user-folder';
import { openInputInBackground, savePieceInBackground } from '../../material/pieces/in-background';
import { savePiece } from '../../material/pieces/save';

const FORMAT = 'spindrift-recovery';
const VERSION = 1;
const [ABOUT, PIECE] = ['about.json', 'piece.spindrift'];

const aboutSchema = v.object({ title: v.string(), path: v.nullable(v.string()), process: v.number() });

type About = v.InferOutput<typeof aboutSchema>;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

export class Recovery {
  private readonly root: string;
  private readonly own = `${Date.now()}-${randomBytes(4).toString('hex')}`;

  constructor(home = userFolder()) {
    this.root = join(home, 'recovery');
  }

  async keep(piece: Piece, path: string | null): Promise<void> {
    // Other studios tell by the description whose folder this is. A later one must not stand beside an earlier piece.
    if (!existsSync(join(this.root, this.own, ABOUT))) this.describe(piece, path);
    await savePieceInBackground(join(this.root, this.own, PIECE), piece, () => this.describe(piece, path));
    this.clearUnfinished();
  }

  /** For when the process is exiting, and nothing can be awaited. */
  keepAtOnce(piece: Piece, path: string | null): void {
    this.describe(piece, path);
    savePiece(join(this.root, this.own, PIECE), piece);
  }

  drop(): void {
    rmSync(join(this.root, this.own), { recursive: true, force: true });
  }

  /** What studios that no longer run have left, newest first. */
  list(warn?: (message: string) => void): Recoverable[] {
    const booted = Date.now() - 1000 * uptime();
    const found = (existsSync(this.root) ? readdirSync(this.root) : []).flatMap((id): Recoverable[] => {
      try {
        const { title, path, process: pid } = this.about(id);
        const savedAt = statSync(join(this.root, id, PIECE)).mtimeMs;
        // After a restart, the number belongs to some other process.
        if (id === this.own || (savedAt > booted && isRunning(pid))) return [];
        return [{ id, title: title || path || 'Untitled', savedAt }];
      } catch (error) {
        if (error instanceof NewerVersionError)
          warn?.(`There is unsaved work in ${join(this.root, id)}, but ${error.message}`);
        // Any other holds no piece yet.
        return [];
      }
    });
    return found.sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<{ piece: Piece; path: string | null }> {
    const { piece } = await openInputInBackground(join(this.folderOf(id), PIECE));
    return { piece, path: this.about(id).path };
  }

  delete(id: string): void {
    rmSync(this.folderOf(id), { recursive: true, force: true });
  }

  private describe({ title }: Piece, path: string | null): void {
    const about: About = { title, path, process: process.pid };
    writeFileAtomically(
      join(this.root, this.own, ABOUT),
      JSON.stringify({ format: FORMAT, version: VERSION, ...about }),
    );
  }

  /** A studio that was killed during its first copy leaves a folder without a piece. */
  private clearUnfinished(): void {
    for (const id of readdirSync(this.root)) {
      try {
        if (existsSync(join(this.root, id, PIECE)) || isRunning(this.about(id).process)) continue;
        rmSync(join(this.root, id), { recursive: true, force: true });
      } catch {
        // It is a newer studio's, or one that is being written just now.
      }
    }
  }

  private folderOf(id: string): string {
    if (!this.list().some((left) => left.id === id)) throw new InputError('That unsaved work is no longer there.');
    return join(this.root, id);
  }

  private about(id: string): About {
    return parseDocument(readTextFile(join(this.root, id, ABOUT)), FORMAT, VERSION, aboutSchema);
  }
}
