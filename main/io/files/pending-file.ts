import { accessSync, closeSync, constants, existsSync, fchmodSync, fsyncSync } from 'node:fs';
import { mkdirSync, openSync } from 'node:fs';
import { rmdirSync, statSync, unlinkSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { fileError } from './file-error';
import { fileStamp, refuseChanged, type Stamp } from './file-version';
import { followLinks } from './links';
import { refuseReplacingNewer } from './newer-file';
import { renameFile } from './rename-file';
import { removeLeftovers, temporaryName } from './temporary-names';
import { writeFully } from './write-fully';

/** A file written under a temporary name beside its target, which stays as it was until `commit`. */
export interface PendingFile {
  /** The target, as the user named it. */
  readonly path: string;
  readonly temporaryPath: string;
  /** Open for reading and writing, on any thread, until it is closed, committed or discarded. */
  readonly descriptor: number;
  /**
   * The last moment at which a network disk may say that it is full, or the target prove to be a newer Spindrift's.
   * `commit` does this if it has not been done.
   */
  close(): void;
  /** Gives the stamp of what was written. */
  commit(): Stamp;
  /** Takes away the folders that were made for it too. Does nothing after `commit`, so it may stand in a `finally`. */
  discard(): void;
}

const unfinished = new Set<PendingFile>();
/** Folders that were made for pending files, and that no finished file has yet been put in. */
const madeFolders = new Set<string>();

function discardUnfinished(): void {
  for (const file of unfinished) file.discard();
}

/** For tidying up, where a failure must not hide the error that matters. */
function ifPossible(action: () => void): void {
  try {
    action();
  } catch {
    return;
  }
}

/** The file that a commit would replace. Renaming ignores its permissions, so they are checked here. */
function replaceableFile(path: string): Stats | undefined {
  if (path === '') throw new InputError('The name of the file to write is empty. Name a file.');
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new InputError(`${path}: this is a folder. Name a file.`);
  if (existing && !existing.isFile())
    throw new InputError(`${path}: this is a device or a pipe. Name an ordinary file.`);
  if (existing) accessSync(path, constants.W_OK);
  return existing;
}

function makeFolder(folder: string): void {
  for (let each = folder; !existsSync(each) && each !== dirname(each); each = dirname(each)) madeFolders.add(each);
  mkdirSync(folder, { recursive: true });
}

function keepFolder(folder: string): void {
  for (let each = folder; madeFolders.delete(each);) each = dirname(each);
}

/** Fails at the first folder that holds anything. */
function unmakeFolder(folder: string): void {
  for (let each = folder; madeFolders.has(each); each = dirname(each)) {
    rmdirSync(each);
    madeFolders.delete(each);
  }
}

function openBeside(path: string): { target: string; temporaryPath: string; descriptor: number } {
  const existing = replaceableFile(path);
  const target = resolve(followLinks(path));
  const folder = dirname(target);
  makeFolder(folder);
  removeLeftovers(folder);
  const temporaryPath = join(folder, temporaryName(basename(target)));
  const descriptor = openSync(temporaryPath, 'wx+');
  if (existing) ifPossible(() => fchmodSync(descriptor, existing.mode & 0o777));
  return { target, temporaryPath, descriptor };
}

function naming<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(path, error);
  }
}

/** With `replacing`, the commit is refused unless that version is still the one there. */
export function createPendingFile(path: string, replacing?: Stamp): PendingFile {
  // Before the file is there, so that no signal falls between the two.
  if (!process.listeners('exit').includes(discardUnfinished)) process.on('exit', discardUnfinished);
  const { target, temporaryPath, descriptor } = naming(path, () => openBeside(path));
  const release = (): boolean => {
    const wasOpen = unfinished.delete(file);
    if (unfinished.size === 0) process.off('exit', discardUnfinished);
    return wasOpen;
  };
  let open = true;
  const file: PendingFile = {
    path,
    temporaryPath,
    descriptor,
    close() {
      if (!open) return;
      open = false;
      naming(path, () => closeSync(descriptor));
      refuseReplacingNewer(path, temporaryPath);
    },
    commit() {
      if (!release()) throw new Error(`${path} has already been committed or discarded.`);
      try {
        file.close();
        const stamp = fileStamp(temporaryPath);
        if (replacing !== undefined) refuseChanged(path, replacing);
        renameFile(temporaryPath, target);
        keepFolder(dirname(target));
        return stamp;
      } catch (error) {
        ifPossible(() => unlinkSync(temporaryPath));
        throw fileError(path, error);
      }
    },
    discard() {
      if (!release()) return;
      ifPossible(() => file.close());
      ifPossible(() => unlinkSync(temporaryPath));
      ifPossible(() => unmakeFolder(dirname(target)));
    },
  };
  unfinished.add(file);
  return file;
}

/** Files that belong together: none takes the place of an earlier one until all are written. */
export function commitTogether(files: readonly PendingFile[]): void {
  for (const file of files) file.close();
  for (const file of files) file.commit();
}

/** A document that is safely on the disk, and lacks only its name. */
export function createPendingText(path: string, data: string | Uint8Array, replacing?: Stamp): PendingFile {
  const file = createPendingFile(path, replacing);
  try {
    writeFully(file.descriptor, typeof data === 'string' ? Buffer.from(data) : data, 0);
    fsyncSync(file.descriptor);
    return file;
  } catch (error) {
    file.discard();
    throw fileError(path, error);
  }
}

/** Saves a document so that, even after a power cut, the file is either the old one or the new one. */
export function writeFileAtomically(path: string, data: string | Uint8Array, replacing?: Stamp): Stamp {
  return createPendingText(path, data, replacing).commit();
}
