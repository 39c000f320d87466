import { stat } from 'node:fs/promises';
import { counted } from '../../../core/base/text/wording';
import type { Harvest, HarvestedFile } from '../../../core/sounds/corpus/harvest';
import type { Warn } from '../../io/sound-files/sound-file';
import { resolveSound } from '../sound-paths';

/** Goes by size alone, since copying a folder to another machine changes its dates. An index may give no sizes. */
export async function warnIfStale(name: string, { folder, files }: Harvest, warn: Warn): Promise<void> {
  const hasChanged = ({ file, bytes }: HarvestedFile): Promise<boolean> =>
    stat(resolveSound(`./${file}`, folder)).then(
      ({ size }) => bytes > 0 && size !== bytes,
      () => true,
    );
  const listed = files.filter(({ segments }) => segments.length > 0);
  const changes = await Promise.all(listed.map(hasChanged));
  const [first, ...others] = listed.filter((_, index) => changes[index]);
  if (!first) return;
  const which = others.length > 0 ? `${first.file} and ${counted(others.length)} more have` : `${first.file} has`;
  warn(`${name} is out of date: ${which} changed or gone. Harvest ${folder} again.`);
}
