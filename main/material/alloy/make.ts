/** What one thread does with its stretch of a sound. */
import { stretchRange, type Signal, type SoundShape, type Stretch } from '../../../core/base/signal/blocks';
import { convolve } from '../../../core/base/signal/convolution';
import { samplePeak } from '../../../core/base/signal/peak';
import type { Gain } from '../../../core/base/units';
import { alloy } from '../../../core/sounds/alloy/blend';
import { mapPair, matched, type Pair } from '../../../core/sounds/alloy/material';
import { recipeShape, type Recipe } from '../../../core/sounds/alloy/recipe';
import { createProcessor, type Processor } from '../../../native-audio/kernels/processor';
import { quicklyUpsampled } from '../../../native-audio/samples/quick-upsample';
import { readFrames } from '../../io/sound-files/read-frames';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { FloatFile, type FloatPlace } from './float-file';

export interface MakingJob {
  recipe: Recipe;
  sources: Pair<SoundFile>;
  place: FloatPlace;
  stretch: Stretch;
  /** Given where a source must be resampled. */
  kernels?: WebAssembly.Module;
}

/** A sound that has been written. */
export interface MadeFloats {
  place: FloatPlace;
  shape: SoundShape;
}

export interface PeakJob {
  sound: SoundFile | MadeFloats;
  stretch: Stretch;
}

export interface ScalingJob extends MadeFloats {
  gain: Gain;
  stretch: Stretch;
}

let processor: Processor | undefined;

export function signalOf(file: SoundFile): Signal {
  return { ...file, read: (start, out, channel) => readFrames(file, start, out, channel) };
}

export function make(
  { recipe, sources, place, stretch, kernels }: MakingJob,
  report: (progress: number) => void,
): void {
  const shape = recipeShape(recipe, sources);
  const file = new FloatFile(place, shape);
  const given = mapPair(sources, signalOf);
  const quick = kernels && (processor ??= createProcessor(kernels));
  const loan = quick?.heap.lend(() => mapPair(given, (sound) => quicklyUpsampled(quick, sound, shape.sampleRate)));
  const signals = loan?.value ?? given;
  try {
    const blocks =
      recipe.method === 'alloy' ? alloy(signals, recipe.settings, stretch) : convolve(...matched(signals), stretch);
    for (const block of blocks) {
      file.write(block);
      report(block.progress);
    }
  } finally {
    loan?.giveBack();
  }
}

function* runsOf({ sound, stretch }: PeakJob): Generator<Float32Array, void> {
  if ('place' in sound) {
    for (const [, samples] of new FloatFile(sound.place, sound.shape).runs(stretch)) yield samples;
    return;
  }
  const samples = new Float32Array(1 << 15);
  const [from, to] = stretchRange(stretch, sound.frames);
  for (let start = from; start < to; start += samples.length) {
    for (let channel = 1; channel <= sound.channels; channel++) {
      readFrames(sound, start, samples, channel);
      yield samples;
    }
  }
}

export function peakOf(job: PeakJob): Gain {
  let peak = 0;
  for (const samples of runsOf(job)) peak = Math.max(peak, samplePeak(samples));
  return peak;
}

export function scale({ place, shape, gain, stretch }: ScalingJob): void {
  const file = new FloatFile(place, shape);
  for (const [start, samples] of file.runs(stretch)) {
    for (let i = 0; i < samples.length; i++) samples[i] *= gain;
    file.store(start, samples);
  }
}
