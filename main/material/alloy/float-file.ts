import { stretchRange, WHOLE, type Block, type SoundShape } from '../../../core/base/signal/blocks';
import type { Frames } from '../../../core/base/units';
import { writeFully } from '../../io/files/write-fully';
import { readFully } from '../../io/sound-files/file-bytes';

/** Where interleaved 32-bit floats lie in an open file. It is plain data, for any thread. */
export interface FloatPlace {
  descriptor: number;
  dataOffset: number;
}

const RUN_SAMPLES = 1 << 17;

function bytesOf(samples: Float32Array): Uint8Array {
  return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
}

/** A sound that is being written. Its file already has its full length. */
export class FloatFile {
  private buffer = new Float32Array(0);

  constructor(
    private readonly place: FloatPlace,
    private readonly shape: SoundShape,
  ) {}

  write({ start, channels, adds }: Block): void {
    const count = channels[0].length;
    const samples = adds ? this.load(start, count) : this.room(count).fill(0);
    channels.forEach((given, channel) => {
      for (let i = 0, at = channel; i < count; i++, at += channels.length) samples[at] += given[i];
    });
    this.store(start, samples);
  }

  /** The sound, a run at a time. */
  *runs(stretch = WHOLE): Generator<[start: Frames, samples: Float32Array], void> {
    const { frames, channels } = this.shape;
    const length = Math.ceil(RUN_SAMPLES / channels);
    const [from, to] = stretchRange(stretch, frames);
    for (let start = from; start < to; start += length) {
      yield [start, this.load(start, Math.min(length, to - start))];
    }
  }

  store(start: Frames, samples: Float32Array): void {
    writeFully(this.place.descriptor, bytesOf(samples), this.position(start));
  }

  private load(start: Frames, count: Frames): Float32Array {
    const samples = this.room(count);
    readFully(this.place.descriptor, bytesOf(samples), this.position(start));
    return samples;
  }

  private position(frame: Frames): number {
    return this.place.dataOffset + 4 * frame * this.shape.channels;
  }

  private room(count: Frames): Float32Array {
    const length = count * this.shape.channels;
    if (this.buffer.length < length) this.buffer = new Float32Array(length);
    return this.buffer.subarray(0, length);
  }
}
