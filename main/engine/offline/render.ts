import { toDecibels, toGain, type Gain } from '../../../core/base/units';
import { compressorMemory } from '../../../native-audio/mixer/master-strip';
import { loadKernels } from '../../io/files/kernels';
import type { PendingFile } from '../../io/files/pending-file';
import { refuseOverwriting } from '../../io/files/same-file';
import { OUTPUT_SAMPLE_BYTES } from '../../io/sound-files/wav-header';
import { createWavOutput, type WavTarget } from '../../io/sound-files/wav-output';
import { usableCores } from '../../io/threads/cores';
import { pendingCredits } from '../../material/pieces/credits-file';
import { lookAhead } from './limiter/limiter';
import { addLimiting, noLimiting } from './limiter/limiting';
import { LIMITER_MEMORY } from './limiter/peak-envelope';
import { usualPasses, writeAtLevel } from './mastering/find-gain';
import type { LoudnessForecast } from './mastering/loudness-forecast';
import { mergeLevels, silentLevels } from './metering/levels';
import { MeterTotals } from './metering/measurement';
import { meterRunUp } from './metering/slice-meter';
import type { PassResult, RenderJob, RenderResult } from './render-job';
import { filesBefore, isDithered, planRender } from './render-plan';
import { bankFor } from './slices/page-plan';
import { runPass } from './slices/run-pass';
import { SLICE_FRAMES, Slicer } from './slices/slicer';

export type { RenderJob, RenderResult };

/** A further thread pays for its start only if it has about this many samples to mix or write. */
const WORK_PER_THREAD = 50e6;
/** Each thread holds a slice of every channel. This keeps the widest layouts under 500 MB on any number of cores. */
const CHANNELS_IN_ALL_THREADS = 512;

/** Renders events to WAV. If it fails or is aborted, whatever was at the output's path is still there. */
export async function render(job: RenderJob): Promise<RenderResult> {
  const { shelf, recipe, sampleRate, normalize, targetLoudness, ceiling } = job;
  const { from, to, tail, format, work } = planRender(job);
  const { channels, frames } = format;

  const affordable = Math.floor(CHANNELS_IN_ALL_THREADS / channels);
  const threads = job.threads ?? Math.min(usableCores(job), affordable, Math.ceil(work / WORK_PER_THREAD));
  const kernels = loadKernels();
  const sampleBytes = OUTPUT_SAMPLE_BYTES[job.bits];
  const { mix, roomTail } = job.survey;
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
  // Until a limited pass has been measured, it is not known whether another will follow.
  const mayRepeat = targetLoudness !== undefined && ceiling !== undefined;
  let [passes, progress] = [0, 0];

  async function pass(gain: Gain, targets: WavTarget[], forecast?: LoudnessForecast): Promise<PassResult> {
    const writing = targets.length > 0;
    const levels = silentLevels(channels);
    const loudnessWeights = writing || forecast ? job.loudnessWeights : undefined;
    const totals = writing && loudnessWeights ? new MeterTotals(channels, frames, sampleRate) : undefined;
    const limiting = writing && ceiling !== undefined ? noLimiting() : undefined;
    const inOrder = roomTail > 0 || mix !== undefined || limiting !== undefined;
    const heardFor = tail + (loudnessWeights ? meterRunUp(sampleRate) : 0);
    const [before, after] = limiting ? [Math.ceil(LIMITER_MEMORY * sampleRate), lookAhead(sampleRate)] : [0, 0];
    // Rooms, EQs, the compressor and the limiter are set going by what comes before the file, in whole slices.
    const runUp = SLICE_FRAMES * Math.ceil(Math.min(from, memory + tail + before) / SLICE_FRAMES);
    const span = inOrder ? { from: from - runUp, to: to + after, tail: 0 } : { from, to, tail: heardFor };
    const passesLeft = Math.max(1, usualPasses(job) - passes++) + (mayRepeat ? 1 / 4 : 0);
    const [begun, share] = [progress, (1 - progress) / passesLeft];
    let framesDone = 0;
    await runPass(
      {
        ...everyPass,
        bank: bankFor(job.survey.tables, threads, channels),
        gain,
        targets,
        loudnessWeights,
        meterStep: forecast?.cellFrames,
        ceiling: limiting && toGain(ceiling ?? 0),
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
          if (slice.reading) (forecast ?? totals)?.add(slice.reading);
          if (limiting && slice.limiter) addLimiting(limiting, slice.limiter, sampleRate);
          if (writing) output.flusher.wrote(slice.frames * channels * sampleBytes);
          framesDone += slice.frames;
          progress = begun + share * (framesDone / frames);
          job.onProgress?.(progress);
        },
      },
    );
    return { gain, levels, limiting, measurement: totals?.measurement() };
  }

  const output = createWavOutput(job.output, format);
  const files = output.targets.map(({ path }) => path);
  let credits: PendingFile | undefined;
  try {
    refuseOverwriting(files, shelf.paths);
    credits = pendingCredits(job.output, job.credits);
    const earlier = filesBefore(job, channels);
    const written = await writeAtLevel(job, frames, {
      measure: (forecast) => pass(1, [], forecast),
      write: (gain) => pass(gain, output.targets),
    });
    if (progress < 1) job.onProgress?.(1);
    const mastering = { normalize, gain: job.gain, targetLoudness, ceiling };
    const result = { files, earlier, duration: frames / sampleRate, mastering, passes, ...written };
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
