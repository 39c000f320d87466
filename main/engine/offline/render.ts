import { toDecibels, toGain, type Gain } from '../../../core/base/units';
import { compressorMemory } from '../../../native-audio/mixer/master-strip';
import { loadKernels } from '../../io/files/kernels';
import type { PendingFile } from '../../io/files/pending-file';
import { refuseOverwriting } from '../../io/files/same-file';
import { OUTPUT_SAMPLE_BYTES } from '../../io/sound-files/wav-header';
import { createWavOutput, type WavTarget } from '../../io/sound-files/wav-output';
import { usableCores } from '../../io/threads/cores';
import { pendingCredits } from '../../material/pieces/credits-file';
import { highestPeak, mergeLevels, silentLevels } from './metering/levels';
import { MeterTotals } from './metering/measurement';
import { meterRunUp } from './metering/slice-meter';
import type { RenderJob, RenderResult } from './render-job';
import { filesBefore, isDithered, planRender } from './render-plan';
import { bankFor } from './slices/page-plan';
import { runPass } from './slices/run-pass';
import { SLICE_FRAMES, Slicer } from './slices/slicer';

export type { RenderJob, RenderResult };

/** Normalising leaves a decibel for the peaks between samples. */
const NORMAL_PEAK = toGain(-1);
/** A further thread pays for its start only if it has about this many samples to mix or write. */
const WORK_PER_THREAD = 50e6;
/** Each thread holds a slice of every channel. This keeps the widest layouts under 500 MB on any number of cores. */
const CHANNELS_IN_ALL_THREADS = 512;

/** Renders events to WAV. If it fails or is aborted, whatever was at the output's path is still there. */
export async function render(job: RenderJob): Promise<RenderResult> {
  const { shelf, recipe, sampleRate } = job;
  const { from, to, tail, format, work } = planRender(job);
  const { channels, frames } = format;

  const affordable = Math.floor(CHANNELS_IN_ALL_THREADS / channels);
  const threads = job.threads ?? Math.min(usableCores(job), affordable, Math.ceil(work / WORK_PER_THREAD));
  const kernels = loadKernels();
  const sampleBytes = OUTPUT_SAMPLE_BYTES[job.bits];
  const { mix, roomTail } = job.survey;
  const inOrder = roomTail > 0 || mix !== undefined;
  const memory = roomTail + Math.ceil(compressorMemory(mix?.master ?? {}) * sampleRate);
  const everyPass = {
    kernels,
    recipe,
    mix,
    masterGains: job.masterGains,
    sounds: shelf.files,
    sampleRate,
    from,
    to,
    sampleBytes,
  };
  const framesInAll = frames * (job.normalize ? 2 : 1);
  let framesDone = 0;

  async function pass(gain: Gain, targets: WavTarget[]): Promise<Pick<RenderResult, 'levels' | 'measurement'>> {
    const writing = targets.length > 0;
    const levels = silentLevels(channels);
    const loudnessWeights = writing ? job.loudnessWeights : undefined;
    const totals = loudnessWeights && new MeterTotals(channels, frames, sampleRate);
    const heardFor = tail + (totals ? meterRunUp(sampleRate) : 0);
    // Rooms, EQs and the compressor are set going by what comes before the file, in whole slices.
    const runUp = SLICE_FRAMES * Math.ceil(Math.min(from, memory + tail) / SLICE_FRAMES);
    const span = inOrder ? { from: from - runUp, to, tail: 0 } : { from, to, tail: heardFor };
    await runPass(
      {
        ...everyPass,
        bank: bankFor(job.survey.tables, threads, channels),
        gain,
        targets,
        loudnessWeights,
        dither: writing && isDithered(job),
      },
      new Slicer({ events: job.events(), shelf, sampleRate, ...span }),
      {
        threads,
        inBackground: job.inBackground,
        inOrder,
        signal: job.signal,
        onSlice(slice) {
          if (slice.frames === 0) return;
          mergeLevels(levels, slice.levels);
          if (slice.reading) totals?.add(slice.reading);
          if (writing) output.flusher.wrote(slice.frames * channels * sampleBytes);
          framesDone += slice.frames;
          job.onProgress?.(framesDone / framesInAll);
        },
      },
    );
    return { levels, measurement: totals?.measurement() };
  }

  const output = createWavOutput(job.output, format);
  const files = output.targets.map(({ path }) => path);
  let credits: PendingFile | undefined;
  try {
    refuseOverwriting(files, shelf.paths);
    credits = pendingCredits(job.output, job.credits);
    // Mixing twice is quicker than a detour through a float file, and needs no more disk.
    const peak = job.normalize ? highestPeak((await pass(1, [])).levels) : 0;
    const gain = peak > 0 ? NORMAL_PEAK / peak : 1;
    const earlier = filesBefore(job, channels);
    const result = { files, earlier, duration: frames / sampleRate, gain, ...(await pass(gain, output.targets)) };
    const { measurement } = result;
    if (measurement) output.stateLoudness({ ...measurement, truePeak: toDecibels(Math.max(...measurement.truePeaks)) });
    await output.flusher.finish();
    job.signal?.throwIfAborted();
    output.commit([...(job.companions?.(result) ?? []), ...(credits ? [credits] : [])]);
    return credits ? { ...result, credits: credits.path } : result;
  } finally {
    await output.flusher.idle();
    credits?.discard();
    output.discard();
  }
}
