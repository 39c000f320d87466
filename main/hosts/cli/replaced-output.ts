import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { fileStamp, type Stamp } from '../../io/files/file-version';
import { tell } from './terminal';

/** These write several files, and list what they replaced in their own reports. */
const REPORTING = ['render', 'deliver', 'export', 'collect'];

/** Has every other command say so when its output takes the place of an earlier file. */
export function reportReplacedOutputs(program: Command): void {
  let earlier: { path: string; stamp: Stamp } | undefined;
  program.hook('preAction', (_, command) => {
    const { output: path } = command.opts<{ output?: string }>();
    const isFile = path !== undefined && !REPORTING.includes(command.name()) && existsSync(path);
    earlier = isFile ? { path, stamp: fileStamp(path) } : undefined;
  });
  program.hook('postAction', () => {
    if (earlier && fileStamp(earlier.path) !== earlier.stamp) tell(`Replaced ${earlier.path}.`);
  });
}
