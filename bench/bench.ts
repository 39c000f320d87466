/** `npm run bench` runs the usual benchmarks, and `npm run bench -- NAME` one of them. */
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { benchAgents } from './agents';
import { benchAlloy } from './alloy';
import { benchHarvest } from './harvest';
import { benchJobs } from './jobs';
import { benchKernels } from './kernels';
import { benchKills } from './kills/kills';
import { benchLive } from './live';
import { benchMashupDay } from './mashup/day';
import { benchOnsets } from './mashup/onsets';
import { benchMashupSilence } from './mashup/silence';
import { benchMix } from './mix';
import { benchMastering } from './mastering';
import { benchOffline } from './offline';
import { benchReflections } from './reflections';
import { benchScaling } from './scaling';
import { benchSoak } from './soak';
import { benchSoundscape, benchSoundscapeMemory } from './soundscape';
import { benchPanic } from './panic/panic';
import { perform, type Setting } from './panic/performer';
import { benchSet } from './set';
import { benchStage } from './stage';
import { benchSteering } from './steering';
import { benchWindow } from './window/window';

const USUAL: Record<string, (folder: string) => Promise<void>> = {
  offline: benchOffline,
  jobs: benchJobs,
  mastering: benchMastering,
  kernels: benchKernels,
  scaling: benchScaling,
  live: benchLive,
  mix: benchMix,
  reflections: benchReflections,
  stage: benchStage,
  set: benchSet,
  panic: benchPanic,
  window: benchWindow,
  harvest: benchHarvest,
  alloy: benchAlloy,
  agents: benchAgents,
  soundscape: benchSoundscape,
  steering: benchSteering,
  onsets: benchOnsets,
  'mashup-silence': benchMashupSilence,
  'mashup-day': benchMashupDay,
};

/** These take from several minutes to an hour, and are run only by name. */
const LONG: typeof USUAL = { soak: benchSoak, kills: benchKills, 'soundscape-memory': benchSoundscapeMemory };
const BENCHMARKS = { ...USUAL, ...LONG };

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". Choose from ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  const folder = mkdtempSync(join(tmpdir(), 'spindrift-bench-'));
  try {
    for (const name of names.length > 0 ? names : Object.keys(USUAL)) await BENCHMARKS[name](folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (!isMainThread) void perform(workerData as Setting, (times) => parentPort?.postMessage(times));
else {
  main(process.argv.slice(2)).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
