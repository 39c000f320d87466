import { ftruncateSync } from 'node:fs';
import { setImmediate as breathe } from 'node:timers/promises';
import { createRandom } from '../../../core/base/random/random';
import type { SoundShape } from '../../../core/base/signal/blocks';
import { clamp, toDecibels, type Gain } from '../../../core/base/units';
import type { Pair } from '../../../core/sounds/alloy/material';
import { recipeShape, type Recipe } from '../../../core/sounds/alloy/recipe';
import { fileError } from '../../io/files/file-error';
import { createPendingFile } from '../../io/files/pending-file';
import { writeFully } from '../../io/files/write-fully';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { OUTPUT_SAMPLE_BYTES, type OutputBits } from '../../io/sound-files/wav-header';
import { createWavOutput, type WavTarget } from '../../io/sound-files/wav-output';
import { FloatFile } from './float-file';
import type { SpectralRenderer } from './spectral-renderer';

export interface WavJob {
  recipe: Recipe;
  sources: Pair<SoundFile>;
  path: string;
  bits: OutputBits;
  /** Brings the sound to this peak. */
  peak?: Gain;
  report?(progress: number): void;
}

/** 16 bits get triangular dither, except in silence. */
async function quantise(floats: FloatFile, target: WavTarget, size: number): Promise<void> {
  const fullScale = 2 ** (8 * size - 1);
  const { uniform } = createRandom(0, 'dither');
  for (const [start, samples] of floats.runs()) {
    const bytes = Buffer.allocUnsafe(size * samples.length);
    for (let i = 0; i < samples.length; i++) {
      const dither = size === 2 && samples[i] !== 0 ? uniform() - uniform() : 0;
      bytes.writeIntLE(clamp(Math.round(samples[i] * fullScale + dither), -fullScale, fullScale - 1), size * i, size);
    }
    writeFully(target.descriptor, bytes, target.dataOffset + start * size * target.channels);
    await breathe();
  }
}

export function overFullScale(name: string, peak: Gain): string {
  const over = Math.max(0.1, toDecibels(peak)).toFixed(1);
  return `${name} goes ${over} dB above full scale. The file holds that unharmed: turn it down where it is used.`;
}

export async function writeWav(renderer: SpectralRenderer, job: WavJob): Promise<SoundShape & { peak: Gain }> {
  const { recipe, sources, path, bits, report } = job;
  const shape = recipeShape(recipe, sources);
  const output = createWavOutput(path, { ...shape, bits, split: false });
  const [target] = output.targets;
  let floats;
  try {
    // Whole numbers cannot be added to or scaled afterwards, so they are made from floats that lie beside them.
    floats = bits === '32f' ? undefined : createPendingFile(path);
    if (floats) ftruncateSync(floats.descriptor, 4 * shape.frames * shape.channels);
    const place = floats ? { descriptor: floats.descriptor, dataOffset: 0 } : target;
    const peak = await renderer.make({ recipe, sources, place, peak: job.peak, report });
    if (floats) await quantise(new FloatFile(place, shape), target, OUTPUT_SAMPLE_BYTES[bits]);
    await output.flusher.finish();
    output.commit();
    return { ...shape, peak };
  } catch (error) {
    throw fileError(path, error);
  } finally {
    floats?.discard();
    output.discard();
  }
}
