import type { Stretch } from '../../../core/base/signal/blocks';
import { clamp, type Gain } from '../../../core/base/units';
import type { Pair } from '../../../core/sounds/alloy/material';
import { recipeCost, recipeShape, type Recipe } from '../../../core/sounds/alloy/recipe';
import { loadKernels } from '../../io/files/kernels';
import type { SoundFile } from '../../io/sound-files/sound-file';
import { usableCores } from '../../io/threads/cores';
import type { FloatPlace } from './float-file';
import type { PeakJob } from './make';
import { spectralPool, type SpectralPool } from './spectral-pool';

/** In the units of `recipeCost`. Less is done before another thread has started. */
const COST_PER_THREAD = 2 ** 20;
/** Each holds its own spectra, and more would only wait for the disk. */
const MOST_THREADS = 8;

export interface SpectralRender {
  recipe: Recipe;
  sources: Pair<SoundFile>;
  place: FloatPlace;
  /** Brings the sound to this peak, whatever the recipe's own level. */
  peak?: Gain;
  report?(progress: number): void;
}

/** Makes alloys and convolutions, a stretch of time to a thread. The result is the same for any number of them. */
export class SpectralRenderer {
  private readonly threads: number;
  private readonly pool: SpectralPool;

  constructor(cores = usableCores({ inBackground: true })) {
    this.threads = clamp(cores, 1, MOST_THREADS);
    this.pool = spectralPool(this.threads);
  }

  /** Writes the sound, and returns its peak. */
  async make({ recipe, sources, place, peak, report }: SpectralRender): Promise<Gain> {
    const shape = recipeShape(recipe, sources);
    const { pool } = this;
    const count = Math.min(this.threads, Math.ceil(recipeCost(recipe, sources) / COST_PER_THREAD));

    async function onEach<Result>(work: (stretch: Stretch) => Promise<Result>): Promise<Result[]> {
      const running = Array.from({ length: count }, (_, index) => work({ index, count }));
      // After a failure the file is closed or used again, so no thread may still be writing to it.
      await Promise.allSettled(running);
      return Promise.all(running);
    }
    const peakOf = async (sound: PeakJob['sound']): Promise<Gain> =>
      Math.max(...(await onEach((stretch) => pool.call('peakOf', { sound, stretch }))));

    const kernels = sources[0].sampleRate === sources[1].sampleRate ? undefined : loadKernels();
    const done = new Array<number>(count).fill(0);
    await onEach((stretch) => {
      function onProgress(progress: number): void {
        done[stretch.index] = progress;
        report?.(done.reduce((sum, part) => sum + part) / count);
      }
      return pool.call('make', { recipe, sources, place, stretch, kernels }, { onProgress });
    });

    const found = await peakOf({ place, shape });
    const followsFirst = recipe.method === 'convolve' && !recipe.raw;
    const wanted = peak ?? (followsFirst ? Math.min(1, await peakOf(sources[0])) : found);
    if (found === 0 || wanted === found) return found;
    await onEach((stretch) => pool.call('scale', { place, shape, gain: wanted / found, stretch }));
    return wanted;
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
