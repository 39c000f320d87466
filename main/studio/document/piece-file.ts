/** The open piece's file, which other programs may write too. Its caller does one thing with it at a time. */
import { join } from 'node:path';
import { complaintOf, InputError } from '../../../core/base/input-error';
import type { Piece } from '../../../core/piece/piece';
import type { EarlierSave, FileChange } from '../../../core/protocol/subjects/document';
import { copyVersion, nameBeside, NO_FILE, readVersion, type FileVersion } from '../../io/files/file-content';
import { fileError } from '../../io/files/file-error';
import { ABSENT, awaitStamp, failUnlessChanged, type Stamp } from '../../io/files/file-version';
import { savePieceInBackground } from '../../material/pieces/in-background';
import { tellKeptBeside } from '../kept-beside';
import type { Workbench } from '../workbench';
import { EarlierSaves } from './earlier-saves';
import { readPiece } from './read-piece';

export interface Found {
  piece: Piece;
  version: FileVersion;
}

export class PieceFile {
  /** How the file now differs from `base`. */
  change: FileChange | null = null;
  earlierSaves: EarlierSave[] = [];
  private readonly earlier: EarlierSaves;
  private seen: Stamp | undefined;
  private keptBeside: string | undefined;
  private hasWarned = false;

  /** `base` is the version that the open piece was made from. Without one, whatever is there may be replaced. */
  constructor(
    private readonly bench: Workbench,
    home: string,
    readonly path: string,
    public base?: FileVersion,
  ) {
    this.earlier = new EarlierSaves(join(home, 'earlier-saves'), path);
  }

  async hasMoved(): Promise<boolean> {
    return (await awaitStamp(this.path)) !== this.seen;
  }

  /** The version is read first, so that a change between the two is taken for a later one. */
  async read(): Promise<Found> {
    const version = await readVersion(this.path);
    const piece = await readPiece(this.path);
    await this.keepEarlier(this.path, version);
    return { piece, version };
  }

  /** From now on, the open piece is made from this version. */
  async adopt(version: FileVersion): Promise<void> {
    [this.base, this.seen, this.change] = [version, version.stamp, null];
    await this.listEarlier();
  }

  /**
   * Gives what another program has saved, for the caller to adopt or decline, and otherwise sets `change`. A version that is
   * replaced while it is read cannot be kept among the earlier saves, so the newer one is read instead.
   */
  async look(triesLeft = 2): Promise<Found | undefined> {
    this.seen = await awaitStamp(this.path);
    try {
      const version = await readVersion(this.path);
      if (version.digest !== '' && version.digest === this.base?.digest) return void (await this.adopt(version));
      const found = await this.read();
      return triesLeft > 0 && (await this.hasMoved()) ? await this.look(triesLeft - 1) : found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.change = this.seen === ABSENT ? 'removed' : 'unreadable';
      return undefined;
    } finally {
      await this.listEarlier();
    }
  }

  /** What `look` found stays in the file, for the user to choose. */
  decline(): void {
    this.change = 'changed';
  }

  /** Whether the version that the open piece was made from can be had without the file. */
  isBaseKept(): Promise<boolean> {
    return this.earlier.has(this.base ?? NO_FILE);
  }

  async readEarlier(id: string): Promise<Piece> {
    return readPiece(await this.earlier.pathOf(id), this.path);
  }

  async write(piece: Piece): Promise<void> {
    for (let tries = 1; ; tries++) {
      const there = await readVersion(this.path);
      let written = NO_FILE;
      try {
        await savePieceInBackground(this.path, piece, there.stamp, async (temporaryPath) => {
          await this.keepReplaced(there);
          written = await readVersion(temporaryPath);
          await this.keepEarlier(temporaryPath, written);
        });
        return await this.adopt(written);
      } catch (error) {
        failUnlessChanged(this.path, there.stamp, error, tries);
      }
    }
  }

  /** Gives the path. */
  async writeBeside(piece: Piece): Promise<string> {
    const path = nameBeside(this.path, 'unsaved edits');
    await savePieceInBackground(path, piece, ABSENT);
    return path;
  }

  /** Earlier saves go in time, so another's version gets a file of its own. If that fails, so does the save. */
  private async keepReplaced(there: FileVersion): Promise<void> {
    if (there.digest === '') return;
    if (this.base && there.digest !== this.base.digest && there.digest !== this.keptBeside) {
      const path = nameBeside(this.path, 'changed elsewhere');
      await copyVersion(this.path, there, path);
      this.keptBeside = there.digest;
      tellKeptBeside(this.bench, path);
    }
    await this.keepEarlier(this.path, there);
  }

  /** A full user folder must not stop a piece from being opened or saved. */
  private async keepEarlier(source: string, version: FileVersion): Promise<void> {
    if (version.digest === '') return;
    try {
      await this.earlier.keep(source, version);
      this.hasWarned = false;
    } catch (error) {
      if (this.hasWarned || (await awaitStamp(source)) !== version.stamp) return;
      this.hasWarned = true;
      const cause = complaintOf(fileError('the user folder', error));
      this.bench.notify('warning', `This version cannot be kept among the earlier saves: ${cause}`);
    }
  }

  private async listEarlier(): Promise<void> {
    const copies = (await this.earlier.list()).filter(({ id }) => id !== this.base?.digest);
    this.earlierSaves = copies.map(({ id, savedAt, bytes }) => ({ id, savedAt, bytes }));
  }
}
