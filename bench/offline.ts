/** The reference job, whole process against whole process, beside whichever peers are installed. */
import { toDecibels } from '../core/base/units';
import { toneQuality } from './artefacts';
import { SAMPLE_RATE, SOURCE_SECONDS, TONE_LEVEL, referenceJob, toneJob, type Job, type Renderer } from './job';
import { median, peakMemory, readOutput, timeProcess } from './measure';
import { spindrift } from './peers/spindrift';
import { installedRenderers, race } from './race';

const EVENTS = 10_000;
/** scsynth runs in every round, so that its median and ours are of the same minutes. */
const RULES = { rounds: 9, patience: 85, repeat: true };
const TONES = [
  { frequency: 15_000, rate: 2 },
  { frequency: 10_000, rate: 0.73 },
];

async function worstArtefact(renderer: Renderer, job: Job, wanted: number): Promise<number> {
  timeProcess(job, renderer.prepare(job));
  const [samples] = await readOutput(job, 0.25, SAMPLE_RATE / 2);
  return Math.round(toneQuality(samples, SAMPLE_RATE, wanted).worstArtefact - toDecibels(TONE_LEVEL));
}

export async function benchOffline(folder: string): Promise<void> {
  const renderers = installedRenderers();
  const job = referenceJob(folder, EVENTS);
  const voiceSamples = job.events.reduce((sum, { rate }) => sum + (SOURCE_SECONDS * SAMPLE_RATE) / rate, 0);
  console.log(`Reference job: ${EVENTS} events, ${(voiceSamples / 1e9).toFixed(2)} billion voice samples, dome-16.`);

  const runs = await race(renderers, job, RULES);
  const ours = median(runs[0].times);
  const oneThread = median(runs[0].times.map(() => timeProcess(job, [...runs[0].command, '--threads', '1'])));
  const memory = peakMemory(job, runs[0].command);
  const longJob = referenceJob(folder, 5 * EVENTS);
  const longMemory = peakMemory(longJob, spindrift.prepare(longJob));

  const table: Record<string, Record<string, number | string>> = {};
  for (const [i, renderer] of renderers.entries()) {
    const time = median(runs[i].times);
    table[renderer.name] = {
      seconds: +time.toFixed(2),
      range: `${Math.min(...runs[i].times).toFixed(2)} to ${Math.max(...runs[i].times).toFixed(2)}`,
      '× our time': +(time / ours).toFixed(1),
      repeated: +median(runs[i].repeats).toFixed(2),
      '× ours, repeated': +(median(runs[i].repeats) / median(runs[0].repeats)).toFixed(1),
      'level, dB': runs[i].level,
    };
    for (const { frequency, rate } of TONES) {
      const artefact = await worstArtefact(renderer, toneJob(folder, frequency, rate), frequency * rate);
      table[renderer.name][`artefact, ${frequency / 1000} kHz × ${rate}`] = artefact;
    }
  }
  console.table(table);
  console.log(
    `Spindrift on one thread: ${oneThread.toFixed(2)} s, or ${((1e9 * oneThread) / voiceSamples).toFixed(2)} ns a voice sample.`,
  );
  console.log(`Peak memory: ${memory.toFixed(0)} MB, and ${longMemory.toFixed(0)} MB for a list five times as long.`);
}
