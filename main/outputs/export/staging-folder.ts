import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { fileError } from '../../io/files/file-error';
import { refuseReplacingNewer } from '../../io/files/newer-file';
import { renameFile } from '../../io/files/rename-file';
import { removeLeftovers, temporaryName } from '../../io/files/temporary-names';

function moveInto(from: string, to: string): void {
  const entries = readdirSync(from, { withFileTypes: true });
  for (const { name } of entries) refuseReplacingNewer(join(to, name), join(from, name));
  // A document goes last, so that it never names a sound which is not there yet.
  for (const entry of entries.sort((a, b) => Number(b.isDirectory()) - Number(a.isDirectory()))) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory() && existsSync(target)) moveInto(source, target);
    else renameFile(source, target);
  }
}

/**
 * Lets `fill` write a set of files out of sight, and moves them into `folder` once all are whole. If it fails, or the
 * program is stopped, the folder is as it was.
 */
export async function fillFolder<Result>(folder: string, fill: (staging: string) => Promise<Result>): Promise<Result> {
  let [staging, made] = ['', false];
  function tidy(): void {
    if (staging) rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    if (made && readdirSync(folder).length === 0) rmdirSync(folder);
  }
  process.on('exit', tidy);
  try {
    if (folder === '') throw new InputError('The name of the folder to write is empty. Name a folder.');
    if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new InputError(`${folder}: this is a file. Name a folder.`);
    }
    made = mkdirSync(folder, { recursive: true }) !== undefined;
    removeLeftovers(folder);
    staging = join(folder, temporaryName('unfinished'));
    mkdirSync(staging);
    const result = await fill(staging);
    moveInto(staging, folder);
    return result;
  } catch (error) {
    if (error instanceof InputError && staging) throw new InputError(error.message.replaceAll(staging, folder));
    throw fileError(folder, error);
  } finally {
    process.off('exit', tidy);
    tidy();
  }
}
