/** How soon a panic reaches the mixer, and an ordinary edit is answered, while the studio works on a large piece. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { serveStudio } from '../../main/hosts/server/server';
import { openStudio } from '../../main/studio/studio';
import type { Setting, Times } from './performer';

function summary(values: number[]): string {
  if (values.length === 0) return '';
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0);
  return `${at(0.5)} / ${at(0.99)} / ${at(1)} (${sorted.length})`;
}

function row(all: Times[]): object {
  return {
    'panic to the mixer': summary(all.flatMap(({ mixer }) => mixer)),
    'panic answered': summary(all.flatMap(({ handled }) => handled)),
    'edit answered': summary(all.flatMap(({ edits }) => edits)),
  };
}

export async function benchPanic(folder: string): Promise<void> {
  process.env.SPINDRIFT_HOME = join(folder, 'home');
  const pipe = join(folder, 'keyboard');
  execFileSync('mkfifo', [pipe]);
  const studio = await openStudio('spiral');
  const server = await serveStudio(studio, { host: '127.0.0.1', port: 0 });
  await studio.call('sound.choose', { device: 'none' });
  await studio.call('control.midi', { port: pipe });
  await studio.call('control.osc', { on: true, port: 0 });
  const setting: Setting = {
    folder,
    pipe,
    address: server.addresses[0],
    oscPort: studio.state.osc.port,
    line: studio.panicLine,
  };
  const measured: Times[] = [];
  // The benchmarks are one script, which as a thread is the performer.
  const performer = new Worker(process.argv[1], { workerData: setting }).on('message', (times: Times) => {
    measured.push(times);
    console.error(`Done: ${times.piece}, ${times.activity}.`);
  });
  try {
    await once(performer, 'exit');
  } finally {
    await Promise.all([server.close(), studio.close()]);
  }
  console.log(
    `Milliseconds: median / 99th percentile / worst (trials). The load average is ${loadavg()[0].toFixed(1)}.`,
  );
  for (const piece of new Set(measured.map((times) => times.piece))) {
    const own = measured.filter((times) => times.piece === piece);
    console.log(`With ${piece}:`);
    console.table({
      ...Object.fromEntries(own.map((times) => [times.activity, row([times])])),
      'all but the control': row(own.slice(1)),
    });
  }
}
