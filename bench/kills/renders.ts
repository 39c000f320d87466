/** Kills of a render that is to replace a good file. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../core/base/random/random';
import { openSoundFile } from '../../main/io/sound-files/open-sound-file';
import { partsIn, Victim, type Outcome } from './victim';

const OUTPUT = 'render.wav';

const render = (folder: string, seed: number): Victim =>
  new Victim(folder, ['render', 'spiral', '--layout', 'dome-16', '--seed', String(seed), '-o', OUTPUT]);

/** Of the samples alone, since the header holds the date. */
async function digest(folder: string): Promise<string> {
  const { path, dataOffset } = await openSoundFile(join(folder, OUTPUT));
  return createHash('sha1').update(readFileSync(path).subarray(dataOffset)).digest('hex');
}

export async function* killRenders(folder: string, random: Random): AsyncIterable<Outcome> {
  const good: string[] = [];
  let milliseconds = 0;
  for (const seed of [0, 1]) {
    const began = performance.now();
    await render(folder, seed).ended;
    milliseconds = performance.now() - began;
    good.push(await digest(folder));
  }
  for (let present = 1; ;) {
    const before = partsIn(folder);
    const victim = render(folder, 1 - present);
    await sleep(milliseconds * (0.4 + 0.65 * random.uniform()));
    await victim.kill();
    const found = good.indexOf(await digest(folder));
    if (found >= 0) present = found;
    const fault = found < 0 ? 'the file is neither the old render nor the new' : undefined;
    yield { fault, midWrite: partsIn(folder).some((name) => !before.includes(name)) };
  }
}
