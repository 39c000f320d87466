/** The built program, run as a user runs it, in a folder that is removed afterwards. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shippedPath } from '../../main/io/files/package-root';
import { openSoundFile } from '../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../main/io/sound-files/read-frames';

export const CLI = shippedPath('dist', 'cli.js');

export const folder = realpathSync(mkdtempSync(join(tmpdir(), 'spindrift-test-')));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Keeps the tests away from the user's own settings. */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, SPINDRIFT_HOME: join(folder, 'home') };

export function spindrift(...args: (string | number)[]) {
  return spawnSync(process.execPath, [CLI, ...args.map(String)], { cwd: folder, env, encoding: 'utf8' });
}

/** Standard output, of a command that must succeed. */
export function succeed(...args: (string | number)[]) {
  const { status, stdout, stderr } = spindrift(...args);
  if (status !== 0) throw new Error(`spindrift ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

export async function readChannels(path: string) {
  const file = await openSoundFile(path.startsWith(folder) ? path : join(folder, path));
  return Array.from({ length: file.channels }, (_, index) => {
    const samples = new Float32Array(file.frames);
    readFrames(file, 0, samples, index + 1);
    return samples;
  });
}
