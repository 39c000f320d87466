/** The open piece and its file. Whatever reads or writes takes its turn, and edits go on meanwhile. */
import { basename, dirname, extname, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { Piece } from '../../../core/piece/piece';
import { realPath } from '../../io/files/links';
import { shippedPath } from '../../io/files/package-root';
import { refuseOverwriting } from '../../io/files/same-file';
import { userFolder } from '../../io/settings/user-folder';
import { TaskQueue } from '../../io/threads/turns';
import { inputPath } from '../../material/pieces/presets';
import { emptyPiece } from '../work';
import type { Workbench } from '../workbench';
import { PieceFile, type Found } from './piece-file';
import { readPiece } from './read-piece';
import { recentFilesOf } from './recent-files';
import type { Unsaved } from './recovery';

const EXTENSION = '.spindrift';

interface Beginning {
  piece: Piece;
  file?: PieceFile;
  isSaved: boolean;
}

const isPieceFile = (path: string): boolean => extname(path).toLowerCase() === EXTENSION;

export class OpenPiece {
  file: PieceFile | undefined;
  private readonly home = userFolder();
  private readonly turns = new TaskQueue();
  /** The piece as it was last read or written. */
  private saved: Piece | undefined;
  /** Counts the times that the piece has been replaced by one from the disk. */
  private replacements = 0;

  constructor(private readonly bench: Workbench) {
    this.saved = bench.work.piece;
  }

  /** Also a piece without edits, if its file no longer holds it. */
  get unsaved(): Unsaved | undefined {
    const { file } = this;
    if (!this.hasEdits && !file?.change) return undefined;
    return { piece: this.bench.work.piece, path: file?.path ?? null, base: file?.base };
  }

  settled(): Promise<void> {
    return this.turns.add(() => {});
  }

  startEmpty(discard: boolean): Promise<void> {
    return this.begin(discard, async () => ({ piece: emptyPiece(), isSaved: true }));
  }

  open(input: string, discard: boolean): Promise<void> {
    return this.begin(discard, async () => {
      const named = inputPath(input);
      const path = resolve(named);
      const isPreset = dirname(realPath(path)) === realPath(shippedPath('presets'));
      const file = !isPreset && isPieceFile(path) ? new PieceFile(this.bench, this.home, path) : undefined;
      const found = await file?.read();
      const piece = found?.piece ?? (await readPiece(named));
      if (found) await file?.adopt(found.version);
      if (!isPreset) this.remember(path);
      return { piece, file, isSaved: true };
    });
  }

  recover(read: () => Promise<Unsaved>, discard: boolean): Promise<void> {
    return this.begin(discard, async () => {
      const { piece, path, base } = await read();
      const file = path === null ? undefined : new PieceFile(this.bench, this.home, path, base);
      if (await file?.look()) file?.decline();
      if (file && file.change !== 'removed') this.remember(file.path);
      return { piece, file, isSaved: false };
    });
  }

  save(given: string | undefined): Promise<void> {
    return this.inTurn(async (piece) => {
      const named = given ?? this.file?.path;
      if (named === undefined) throw new InputError('The piece has no file yet. Say where to save it.');
      const path = resolve(isPieceFile(named) ? named : named + EXTENSION);
      refuseOverwriting([path], this.bench.sounds.shelf.paths);
      const own = this.file && realPath(this.file.path) === realPath(path) ? this.file : undefined;
      // With nothing of ours to write, a newer version stays in its place.
      if (piece === this.saved && (await own?.hasMoved()) && (await this.takeUp())) return;
      const file = own?.path === path ? own : new PieceFile(this.bench, this.home, path, own?.base);
      await file.write(this.bench.withLoop(piece));
      [this.file, this.saved] = [file, piece];
      this.remember(path);
      this.bench.changed();
    });
  }

  /** Looks whether another program has written the file. */
  async check(): Promise<void> {
    if (await this.file?.hasMoved()) await this.turns.add(async () => (await this.file?.hasMoved()) && this.takeUp());
  }

  reload(): Promise<void> {
    return this.inTurn(async () => {
      const { bench } = this;
      const file = this.ownFile();
      const found = await file.read();
      const { piece } = bench.work;
      if (this.hasEdits || !(await file.isBaseKept())) {
        bench.notify('info', `Your version is kept as ${await file.writeBeside(bench.withLoop(piece))}.`);
      }
      this.refuseIfEdited(piece);
      await this.replace(file, found);
    });
  }

  restore(id: string): Promise<void> {
    return this.inTurn(async () => {
      const piece = await this.ownFile().readEarlier(id);
      this.replacements++;
      this.bench.edit('bring back an earlier save', { piece });
    });
  }

  private get hasEdits(): boolean {
    return this.bench.work.piece !== this.saved;
  }

  private ownFile(): PieceFile {
    if (!this.file) throw new InputError('The piece has no file yet. Save it first.');
    return this.file;
  }

  /** The task is given the piece that its command meant: as it was on arrival, unless an earlier command has replaced it. */
  private inTurn(task: (piece: Piece) => Promise<void>): Promise<void> {
    const { replacements, bench } = this;
    const { piece } = bench.work;
    return this.turns.add(() => task(replacements === this.replacements ? piece : bench.work.piece));
  }

  /** Leave to discard covers only the edits that had been made when it was given. */
  private refuseIfEdited(since: Piece): void {
    if (this.hasEdits && this.bench.work.piece !== since) {
      throw new InputError('The piece was edited meanwhile, and has unsaved changes. Save them, or discard them.');
    }
  }

  private begin(discard: boolean, read: () => Promise<Beginning>): Promise<void> {
    return this.inTurn(async (before) => {
      if (this.hasEdits && !discard) throw new InputError('The piece has unsaved changes. Save them, or discard them.');
      this.bench.isOpening = true;
      const { piece, file, isSaved } = await read().finally(() => (this.bench.isOpening = false));
      this.refuseIfEdited(before);
      [this.file, this.saved] = [file, isSaved ? piece : undefined];
      this.replacements++;
      this.bench.begin(piece);
    });
  }

  /** Takes up another program's version if that loses nothing and disturbs no performance, and says whether it did. */
  private async takeUp(): Promise<boolean> {
    const { bench } = this;
    const file = this.ownFile();
    const found = await file.look();
    if (!found || !(await file.isBaseKept()) || this.hasEdits || bench.state.stage.performing) {
      if (found) file.decline();
      bench.changed();
      return false;
    }
    await this.replace(file, found);
    bench.notify('info', `Another program changed ${basename(file.path)}, and its changes have been taken up.`);
    return true;
  }

  private async replace(file: PieceFile, { piece, version }: Found): Promise<void> {
    const adopted = file.adopt(version);
    this.saved = piece;
    this.replacements++;
    this.bench.edit('take up the changed file', { piece });
    await adopted;
    this.bench.changed();
  }

  private remember(path: string): void {
    this.bench.publish({ recentFiles: recentFilesOf([path, ...this.bench.state.recentFiles]) });
  }
}
