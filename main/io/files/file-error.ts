import { InputError } from '../../../core/base/input-error';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder. Check the name.',
  ENOTDIR: 'part of this path is a file, not a folder. Check the name.',
  EEXIST: 'a file has this name already. Choose another name.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'permission denied. Check who may read and write there.',
  EPERM: 'the system does not permit this. Check who may write there, and that no other program has the file open.',
  EBUSY: 'another program has the file open. Close it there.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENOSPC: 'the disk is full. Make room, or choose another disk.',
  EDQUOT: 'the disk quota is used up. Make room, or choose another disk.',
  EFBIG: 'the file would be too large for this disk. Choose another disk, or write a render as mono files.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  ELOOP: 'its links lead in a circle. Name the file itself.',
  EMFILE: 'too many files are open. Raise the limit (ulimit -n).',
  EIO: 'the disk reported an error. Check that it is still connected.',
};

/** Turns a failure of the file system into an input error that names the file. Other errors are returned unchanged. */
export function fileError(path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
  return cause ? new InputError(`${path}: ${cause}`) : error;
}
