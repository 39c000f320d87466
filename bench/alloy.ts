/** `spindrift alloy` and `convolve` beside SciPy, as whole processes, on stereo noise. No speed depends on the sound. */
import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { createRandom } from '../core/base/random/random';
import type { Hertz, Seconds } from '../core/base/units';
import { writeFully } from '../main/io/files/write-fully';
import { createWavOutput } from '../main/io/sound-files/wav-output';
import { OUTPUT } from './job';
import { median, notedPeakMemory, peakMemory, timeProcess } from './measure';

const RUNS = 3;
/** SciPy holds whole spectrograms, and would need some 7 GB for the long jobs, so it does only the short ones. */
const [SHORT, LONG]: Seconds[] = [60, 600];
/** Debian installs SciPy for its own Python, which need not be the first on the path. */
const PYTHONS = ['python3', '/usr/bin/python3'];

function writeNoise(folder: string, name: string, seconds: Seconds, sampleRate: Hertz = 48_000): string {
  const format = { channels: 2, sampleRate, bits: '16', frames: seconds * sampleRate, split: false } as const;
  const output = createWavOutput(join(folder, name), format);
  const [{ descriptor, dataOffset }] = output.targets;
  const { uniform } = createRandom(1, name);
  const bytes = new Uint8Array(Int16Array.from({ length: 2 * sampleRate }, () => 8000 * (uniform() - 0.5)).buffer);
  for (let second = 0; second < seconds; second++) writeFully(descriptor, bytes, dataOffset + second * bytes.length);
  output.commit();
  return name;
}

export async function benchAlloy(folder: string): Promise<void> {
  const python = PYTHONS.find((program) => spawnSync(program, ['-c', 'import scipy']).status === 0);
  if (!python) console.log('SciPy: skipped, as it is not installed.');

  function measure(label: string, duration: Seconds, ...args: string[]): void {
    const job = { folder };
    const ours = [process.execPath, resolve('dist', 'cli.js'), ...args, '-o', OUTPUT];
    const peer = duration === SHORT && python && [python, resolve('bench', 'peers', 'scipy-alloy.py'), ...args, OUTPUT];
    const commands = [ours, [...ours, '--threads', '1'], ...(peer ? [peer] : [])];
    // In turn, so that other work on the machine slows all alike.
    const runs = Array.from({ length: RUNS }, () => commands.map((command) => timeProcess(job, command)));
    const [time, alone, peerTime] = commands.map((_, index) => median(runs.map((run) => run[index])));
    const peerMemory = peer && notedPeakMemory(job);
    const speed = (taken: Seconds): string => `${taken.toFixed(2)} s, ${Math.round(duration / taken)}× real time`;
    console.log(`${label}, ${duration} s`);
    console.log(`  Spindrift: ${speed(time)}, ${Math.round(peakMemory(job, ours))} MB; on one thread ${speed(alone)}`);
    if (!peerMemory) return;
    console.log(`  SciPy: ${speed(peerTime)}, ${Math.round(peerMemory)} MB; ${(peerTime / time).toFixed(2)}× our time`);
  }

  for (const seconds of [SHORT, LONG]) {
    const [a, b] = ['a.wav', 'b.wav'].map((name) => writeNoise(folder, name, seconds));
    measure('Alloy at 48 kHz (target 100×)', seconds, 'alloy', a, b);
    measure('Alloy of 48 and 44.1 kHz', seconds, 'alloy', a, writeNoise(folder, b, seconds, 44_100));
    measure('Convolution with 3 s', seconds, 'convolve', a, writeNoise(folder, b, 3));
  }
}
