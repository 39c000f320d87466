/** Renderers take turns at one job, so that a busy spell on the machine falls on all alike. */
import { toDecibels, type Decibels, type Seconds } from '../core/base/units';
import { endOf, SAMPLE_RATE, type Job, type Renderer } from './job';
import { isInstalled, readOutput, timeProcess } from './measure';
import { csound } from './peers/csound';
import { scsynth } from './peers/scsynth';
import { spindrift } from './peers/spindrift';

export interface Run {
  command: string[];
  times: Seconds[];
  /**
   * Of a second run straight after each of those. A virtual machine may give idle memory back to its host, and then a
   * first run pays for getting it again.
   */
  repeats: Seconds[];
  level: Decibels;
}

/** Spindrift comes first. */
export function installedRenderers(): Renderer[] {
  return [spindrift, scsynth, csound].filter(({ name, needs }) => {
    const missing = needs.filter((program) => !isInstalled(program));
    if (missing.length > 0) console.log(`${name} is left out, since the path has no ${missing.join(' or ')}.`);
    return missing.length === 0;
  });
}

/** The power of all channels together over a stretch in the middle, which shows that each renderer did the same work. */
async function outputLevel(job: Job): Promise<Decibels> {
  const end = endOf(job);
  const channels = await readOutput(job, end / 3, Math.round(Math.min(10, end / 3) * SAMPLE_RATE));
  const energy = channels.reduce((all, samples) => samples.reduce((sum, x) => sum + x * x, all), 0);
  return +toDecibels(Math.sqrt(energy / channels[0].length)).toFixed(1);
}

export interface RaceRules {
  rounds: number;
  /** A renderer sits out the later rounds once its first runs have taken this long in all. */
  patience: Seconds;
  repeat?: boolean;
}

export async function race(renderers: Renderer[], job: Job, { rounds, patience, repeat }: RaceRules): Promise<Run[]> {
  const runs = renderers.map((renderer): Run => ({ command: renderer.prepare(job), times: [], repeats: [], level: 0 }));
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) {
      if (run.times.reduce((sum, time) => sum + time, 0) > patience) continue;
      run.times.push(timeProcess(job, run.command));
      if (repeat) run.repeats.push(timeProcess(job, run.command));
      if (round === 0) run.level = await outputLevel(job);
    }
  }
  return runs;
}
