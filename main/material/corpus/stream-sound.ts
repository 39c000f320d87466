import type { MonoStream } from '../../../core/sounds/corpus/sound-harvester';
import type { Decoding } from '../../io/sound-files/compressed/scratch';
import { checkFormat, checkLength, noAudio } from '../../io/sound-files/faults';
import { withSoundFile } from '../../io/sound-files/open-sound-file';
import { readFrames } from '../../io/sound-files/read-frames';
import type { SoundFile } from '../../io/sound-files/sound-file';

const mono = new Float32Array(1 << 16);

function* storedBlocks(file: SoundFile): Iterable<Float32Array> {
  for (let start = 0; start < file.frames; start += mono.length) {
    const block = mono.subarray(0, Math.min(mono.length, file.frames - start));
    readFrames(file, start, block);
    yield block;
  }
}

function addScaled(sums: Float32Array, samples: Float32Array | Float64Array, from: number, scale: number): void {
  for (let i = 0; i < sums.length; i++) sums[i] += scale * samples[from + i];
}

async function* decodedBlocks({ blocks, sampleRate }: Decoding): AsyncIterable<Float32Array> {
  let decoded = 0;
  for await (const { samples, frames, fullScale } of blocks) {
    checkLength((decoded += frames), sampleRate);
    for (let from = 0; from < frames; from += mono.length) {
      const block = mono.subarray(0, Math.min(mono.length, frames - from)).fill(0);
      for (const channel of samples) addScaled(block, channel, from, 1 / (fullScale * samples.length));
      yield block;
    }
  }
  if (decoded === 0) throw noAudio();
}

/**
 * Gives `listen` a sound's averaged channels, once through. Unlike `openSoundFile`, it keeps nothing of a compressed
 * file, so a whole library can pass without filling the scratch file. One call must end before the next begins.
 */
export function streamSound<T>(path: string, listen: (stream: MonoStream) => Promise<T>): Promise<T> {
  return withSoundFile(
    path,
    () => {},
    async (found) => {
      if (typeof found !== 'function') return listen({ ...found, blocks: storedBlocks({ path, ...found }) });
      const decoding = await found();
      const { channels, sampleRate } = decoding;
      checkFormat(channels, sampleRate);
      return listen({ sampleRate, channels, blocks: decodedBlocks(decoding) });
    },
  );
}
