import { constants, copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../core/base/input-error';
import type { FileChange } from '../../../core/protocol/subjects/document';
import { SET_EXTENSION, setText, type CueSet } from '../../../core/set/set';
import { nameBeside } from '../../io/files/file-content';
import { ABSENT, awaitStamp, fileStamp, type Stamp } from '../../io/files/file-version';
import { isSetFile, loadSet, saveSet } from '../../material/pieces/set-file';
import { DeferredSave } from '../deferred-save';
import { tellKeptBeside } from '../kept-beside';
import type { Workbench } from '../workbench';
import { SetRecovery } from './set-recovery';

const EMPTY: CueSet = { cues: [] };
const MOST_UNDONE = 200;

/** A field that is undefined is not saved, and so makes no difference. */
const isSame = (a: CueSet, b: CueSet): boolean =>
  a === b || isDeepStrictEqual(JSON.parse(setText(a)), JSON.parse(setText(b)));

/** The open set: its edits, its file, which other programs may write too, and its recovery copy. */
export class SetDocument {
  content = EMPTY;
  path: string | null = null;
  /** What the file held when it was last read or written, and its stamp when it was last looked at. */
  private base = EMPTY;
  private seen: Stamp = ABSENT;
  private fileChange: FileChange | null = null;
  private undone: CueSet[] = [];
  private earlier: CueSet[] = [];
  private gesture: string | undefined;
  private readonly recovery = new SetRecovery();
  private recoverable = this.recovery.list();
  private readonly autosave: DeferredSave;

  constructor(
    private readonly bench: Workbench,
    private readonly onEdit: () => void,
  ) {
    this.autosave = new DeferredSave(
      () => this.keepUnsaved(),
      (error) => bench.report(error),
    );
    this.publish();
  }

  private get unsaved(): boolean {
    return !isSame(this.content, this.base) || this.fileChange !== null;
  }

  /** Without a path, an empty one. */
  open(path: string | undefined, discard: boolean): void {
    this.refuseUnsaved(discard);
    if (path === undefined) return this.replace(EMPTY, EMPTY, null, ABSENT);
    const stamp = fileStamp(path);
    const set = loadSet(path);
    this.replace(set, set, resolve(path), stamp);
  }

  /** The copy goes only once this studio has one of its own. */
  recover(id: string, discard: boolean): void {
    this.refuseUnsaved(discard);
    this.replace(this.recovery.read(id), EMPTY, null, ABSENT);
    this.keepUnsaved();
    this.forget(id);
  }

  forget(id: string): void {
    this.recovery.remove(id);
    this.recoverable = this.recovery.list();
    this.publish();
  }

  /** The edits of one gesture are undone together. */
  edit(content: CueSet, gesture?: string): void {
    if (isSame(content, this.content)) return;
    if (gesture === undefined || gesture !== this.gesture)
      this.earlier = [...this.earlier, this.content].slice(-MOST_UNDONE);
    this.undone = [];
    this.show(content, gesture);
  }

  undo(): void {
    this.step(this.earlier, this.undone);
  }

  redo(): void {
    this.step(this.undone, this.earlier);
  }

  save(given?: string): void {
    const path = given === undefined ? this.path : resolve(given);
    if (path === null) throw new InputError('The set has no file yet. Give it a name.');
    const there = fileStamp(path);
    if (path !== this.path && there !== ABSENT && !isSetFile(path)) {
      throw new InputError(
        `${path}: this file is not a set, so it was not replaced. End the name in ${SET_EXTENSION}.`,
      );
    }
    const theirs = path === this.path && there !== ABSENT ? this.read(path) : this.base;
    if (!theirs || !isSame(theirs, this.base)) {
      const beside = nameBeside(path, 'changed elsewhere');
      copyFileSync(path, beside, constants.COPYFILE_EXCL);
      tellKeptBeside(this.bench, beside);
    }
    this.seen = saveSet(path, this.content, there);
    [this.path, this.base, this.fileChange] = [path, this.content, null];
    this.publish();
    this.keepUnsaved();
  }

  reload(): void {
    const { path } = this;
    if (path === null) throw new InputError('The set has no file yet.');
    const stamp = fileStamp(path);
    const theirs = loadSet(path);
    if (!isSame(this.content, this.base)) {
      const beside = nameBeside(path, 'unsaved edits');
      saveSet(beside, this.content, ABSENT);
      this.bench.notify('info', `Your unsaved changes to the set are kept as ${beside}.`);
    }
    this.adopt(theirs, stamp);
  }

  /** Another program's save is taken up as an edit if nothing would be lost, and is otherwise told of. */
  async look(): Promise<void> {
    const { path, seen } = this;
    if (path === null) return;
    const stamp = await awaitStamp(path);
    if (stamp === seen || path !== this.path || seen !== this.seen) return;
    this.seen = stamp;
    const theirs = this.read(path);
    if (!theirs) this.fileChange = stamp === ABSENT ? 'removed' : 'unreadable';
    else if (isSame(theirs, this.base)) this.fileChange = null;
    else if (!isSame(this.content, this.base) || this.bench.state.runningSet) this.fileChange = 'changed';
    else {
      this.bench.notify('info', 'Another program has changed the set, which is now as it is in its file.');
      return this.adopt(theirs, stamp);
    }
    this.publish();
    this.autosave.request();
  }

  close(): void {
    this.autosave.close();
  }

  private read(path: string): CueSet | undefined {
    try {
      return loadSet(path);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private refuseUnsaved(discard: boolean): void {
    if (this.unsaved && !discard) throw new InputError('The set has changes that are not saved. Save it first.');
  }

  private adopt(theirs: CueSet, stamp: Stamp): void {
    [this.base, this.seen, this.fileChange] = [theirs, stamp, null];
    this.edit(theirs);
    this.publish();
    this.autosave.request();
  }

  private replace(content: CueSet, base: CueSet, path: string | null, seen: Stamp): void {
    Object.assign(this, { base, path, seen, fileChange: null, earlier: [], undone: [] });
    this.show(content);
  }

  private step(from: CueSet[], to: CueSet[]): void {
    const content = from.pop();
    if (!content) return;
    to.push(this.content);
    this.show(content);
  }

  private show(content: CueSet, gesture?: string): void {
    [this.content, this.gesture] = [content, gesture];
    this.publish();
    this.onEdit();
    this.autosave.request();
  }

  private keepUnsaved(): void {
    this.recovery.keep(this.unsaved ? this.content : undefined);
  }

  private publish(): void {
    const { content, path, unsaved, fileChange, recoverable } = this;
    const history = { undo: this.earlier.length > 0, redo: this.undone.length > 0 };
    this.bench.publish({ set: { content, path, unsaved, fileChange, history, recoverable } });
  }
}
