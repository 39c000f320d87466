import { InputError } from '../../../core/base/input-error';
import type { Frames } from '../../../core/base/units';
import { checkMastering } from '../../../core/piece/mastering';
import { createSpatialiser } from '../../../core/space/recipe';
import { outputChannels } from '../../../core/space/spatialiser';
import { stagesHistory } from '../../../native-audio/mixer/output-stage';
import { earlierFiles, type EarlierFiles } from '../../io/files/earlier-files';
import { splitPaths, wavFilesThere, type WavOutputOptions } from '../../io/sound-files/wav-output';
import { earlierCredits } from '../../material/pieces/credits-file';
import type { RenderJob } from './render-job';

/** Metering a sample costs about as much as mixing this many. */
const METER_WORK = 4;
/** A longer tail is a delay's or a recursive filter's, and costs no more. */
const LONGEST_CONVOLUTION: Frames = 256;

/** What is known of a render before any of it is mixed. */
export interface RenderPlan {
  from: Frames;
  to: Frames;
  /** How long a sound goes on in the output's filters. */
  tail: Frames;
  format: WavOutputOptions;
  /** Roughly, the samples that one pass mixes, filters or writes. */
  work: number;
}

export function planRender(job: RenderJob): RenderPlan {
  const { sampleRate, bits, split = false, title, comment, channelNames, made } = job;
  if (/\.(aif[fc]?|caf|csv|flac|json|m4a|mp3|ogg|opus|spindrift)$/i.test(job.output)) {
    throw new InputError(`${job.output}: renders are WAV files. Give the output a name that ends in .wav.`);
  }
  checkMastering(job);
  const spatialiser = createSpatialiser(job.recipe);
  const tail = stagesHistory(spatialiser.stages);
  const from = Math.round((job.from ?? 0) * sampleRate);
  const to = job.to === undefined ? job.survey.ringsUntil + tail : Math.round(job.to * sampleRate);
  if (from >= to) {
    const end = +(to / sampleRate).toFixed(3);
    throw new InputError(
      `There is nothing to render from ${job.from ?? 0} s, since the end is at ${end} s. Start earlier.`,
    );
  }
  const broadcast = { description: [title, comment].filter(Boolean).join(': '), timeReference: from, made };
  const shape = { channels: outputChannels(spatialiser), sampleRate, bits, frames: to - from };
  const work =
    job.survey.voiceFrames +
    shape.frames *
      shape.channels *
      (1 + Math.min(tail, LONGEST_CONVOLUTION) / 8 + (job.loudnessWeights ? METER_WORK : 0));
  return { from, to, tail, work, format: { ...shape, split, title, comment, channelNames, broadcast } };
}

export function isDithered({ bits, dither = true }: Pick<RenderJob, 'bits' | 'dither'>): boolean {
  return dither && bits === '16';
}

/** What a render would find where it is to go. */
export function filesBefore(job: Pick<RenderJob, 'output' | 'split' | 'credits'>, channels: number): EarlierFiles {
  const audio = earlierFiles(job.split ? splitPaths(job.output, channels) : [job.output], wavFilesThere(job.output));
  const credits = earlierCredits(job.output, job.credits);
  return { replaced: [...audio.replaced, ...credits.replaced], stale: [...audio.stale, ...credits.stale] };
}
