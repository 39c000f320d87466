import { InputError } from '../../../core/base/input-error';
import type { Seconds } from '../../../core/base/units';
import type { Measures } from '../../../core/composers/words/library/library';
import { HARVEST_DEFAULTS } from '../../../core/sounds/corpus/harvest';
import { SoundHarvester, type MonoStream } from '../../../core/sounds/corpus/sound-harvester';
import { streamSound } from '../../material/corpus/stream-sound';

const STEP: Seconds = 0.1;
/** A step with less than this share of the mean power is a pause. */
const PAUSE = 0.1;

const harvester = new SoundHarvester({ ...HARVEST_DEFAULTS, cut: true });

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

async function measure({ sampleRate, channels = 1, blocks }: MonoStream): Promise<Measures> {
  const step = Math.round(STEP * sampleRate);
  const powers: number[] = [];
  let [frames, peak, squares] = [0, 0, 0];
  function meter(block: Float32Array): Float32Array {
    for (let i = 0; i < block.length; i++) {
      const size = Math.abs(block[i]);
      if (size < Infinity) squares += size * size;
      if (size > peak && size < Infinity) peak = size;
      if (++frames % step > 0) continue;
      powers.push(squares / step);
      squares = 0;
    }
    return block;
  }
  async function* metered(): AsyncIterable<Float32Array> {
    for await (const block of blocks) yield meter(block);
  }
  const { segments, skipped } = await harvester.harvest({ sampleRate, blocks: metered() });
  if (skipped) throw new InputError(skipped);
  powers.push(squares / step);
  const gate = PAUSE * mean(powers);
  const level = Math.sqrt(mean(powers.filter((power) => power >= gate)));
  return { duration: frames / sampleRate, channels, peak, level, segments };
}

/** One call must end before the next begins. */
export function measureSound(path: string): Promise<Measures> {
  return streamSound(path, measure);
}
