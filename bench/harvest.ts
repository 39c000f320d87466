/** `spindrift harvest` as a whole process, on real recordings and on a library of 10,000 files. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Seconds } from '../core/base/units';
import { shippedPath } from '../main/io/files/package-root';
import { readIndex } from '../main/material/corpus/index-file';
import { RECORDINGS } from './job';
import { median } from './measure';

const MANY = 10_000;
const RUNS = 3;
const PROBE = `process.on('exit', () => require('fs').writeFileSync('usage', JSON.stringify(process.resourceUsage())));`;

interface Run {
  wall: Seconds;
  processor: Seconds;
  megabytes: number;
}

function harvest(folder: string, args: string[]): Run {
  const command = ['--require', './probe.cjs', shippedPath('dist', 'cli.js'), 'harvest', ...args, '-o', 'corpus.json'];
  const began = performance.now();
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: folder, env });
  const wall = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`The harvest failed: ${String(stderr).slice(-500)}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(readFileSync(join(folder, 'usage'), 'utf8'));
  return { wall, processor: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 977 };
}

function report(label: string, folder: string, runs: Run[]): void {
  const segments = readIndex(join(folder, 'corpus.json')).files.flatMap((file) => file.segments);
  const sound = segments.reduce((sum, { length }) => sum + length, 0);
  const middle = (field: keyof Run): number => median(runs.map((run) => run[field]));
  console.log(
    `${label}: ${segments.length} sounds, ${sound.toFixed(0)} s, in ${middle('wall').toFixed(2)} s: ` +
      `${(sound / middle('wall')).toFixed(0)}× real time (${middle('processor').toFixed(2)} s of processor time, ` +
      `${middle('megabytes').toFixed(0)} MB)`,
  );
}

/** The shorter half of the recordings, over and over, as hard links. */
function makeLibrary(folder: string, library: string): void {
  const { files } = readIndex(join(folder, 'corpus.json'));
  const short = files.filter(({ segments }) => segments.length === 1).sort((a, b) => a.bytes - b.bytes);
  short.length = Math.ceil(short.length / 2);
  for (let index = 0; index < MANY; index++) {
    const [round, place] = [Math.floor(index / short.length), index % short.length];
    const path = (copy: number): string =>
      join(library, String(copy), `${place}.${short[place].file.split('.').pop()}`);
    if (place === 0) mkdirSync(join(library, String(round)), { recursive: true });
    if (round === 0) copyFileSync(join(RECORDINGS, short[place].file), path(0));
    else linkSync(path(0), path(round));
  }
}

export async function benchHarvest(folder: string): Promise<void> {
  if (!existsSync(RECORDINGS)) {
    return console.log(
      'harvest: skipped. Install sonic-pi-samples, or set SPINDRIFT_RECORDINGS to a folder of sounds.',
    );
  }
  writeFileSync(join(folder, 'probe.cjs'), PROBE);
  function afresh(label: string, args: string[], count = RUNS): void {
    const runs = Array.from({ length: count }, () => {
      rmSync(join(folder, 'corpus.json'), { force: true });
      return harvest(folder, args);
    });
    report(label, folder, runs);
  }
  afresh('cut at onsets', [RECORDINGS, '--cut', '--max-length', '2']);
  afresh('recordings (target 200×)', [RECORDINGS]);
  makeLibrary(folder, join(folder, 'library'));
  afresh('many files', ['library'], 1);
  report('many files, unchanged', folder, [harvest(folder, ['library'])]);
}
