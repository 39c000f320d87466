import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Seconds } from '../core/base/units';
import { openSoundFile } from '../main/io/sound-files/open-sound-file';
import { readFrames } from '../main/io/sound-files/read-frames';
import { OUTPUT, type Job } from './job';

type Place = Pick<Job, 'folder'>;

export function isInstalled(program: string): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => existsSync(join(folder, program)) || existsSync(join(folder, `${program}.exe`)));
}

/** Where this is set, Node spends some 50 ms on reading certificates before it runs any program. */
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;

/** The wall-clock time of a whole process, from before it starts until it has gone. */
export function timeProcess({ folder }: Place, [program, ...args]: string[]): Seconds {
  rmSync(join(folder, OUTPUT), { force: true });
  const began = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(`${program} failed: ${String(stderr).slice(-500)}`);
  return (performance.now() - began) / 1000;
}

/** In megabytes, from the kibibytes that the last program wrote to the file `peak`. */
export function notedPeakMemory({ folder }: Place): number {
  return (Number(readFileSync(join(folder, 'peak'), 'utf8')) * 1024) / 1e6;
}

/** Runs a Node program, which notes something of its use of resources in the file `peak` as it ends. */
function probe(job: Place, [node, ...args]: string[], noted: string): void {
  const code = `process.on('exit', () => { const used = process.resourceUsage(); require('fs').writeFileSync('peak', String(${noted})); });`;
  writeFileSync(join(job.folder, 'probe.cjs'), code);
  timeProcess(job, [node, '--require', './probe.cjs', ...args]);
}

/** The most memory that a Node program had resident, all its threads together, in megabytes. */
export function peakMemory(job: Place, command: string[]): number {
  probe(job, command, 'used.maxRSS');
  return notedPeakMemory(job);
}

/** Of a Node program, all its threads together, in the system too. */
export function processorTime(job: Place, command: string[]): Seconds {
  probe(job, command, 'used.userCPUTime + used.systemCPUTime');
  return Number(readFileSync(join(job.folder, 'peak'), 'utf8')) / 1e6;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** A stretch of each channel of the job's output. */
export async function readOutput({ folder }: Place, from: Seconds, frames: number): Promise<Float32Array[]> {
  const file = await openSoundFile(join(folder, OUTPUT));
  return Array.from({ length: file.channels }, (_, index) => {
    const samples = new Float32Array(frames);
    readFrames(file, Math.round(from * file.sampleRate), samples, index + 1);
    return samples;
  });
}
