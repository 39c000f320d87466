/**
 * A short-time Fourier transform with a Hann window, half overlap, and zeros on both sides up to twice the window. Two
 * real signals share each transform, as its real and imaginary parts. Frame m is centred on sample m × hop.
 */
import FFT from 'fft.js';
import type { Frames } from '../units';
import { silentChannels, stretchRange, type Block, type Stretch } from './blocks';

const BLOCK_FRAMES = 1 << 15;

/** Enough that the first and the last sample lie under two windows, as all others do. */
export function stftFrameCount(frames: Frames, window: Frames): number {
  return Math.ceil(frames / (window / 2)) + 1;
}

/** Makes `first` and `second` the spectra, up to half the sample rate, of the real and imaginary parts. */
export function unpack(spectrum: Float64Array, first: Float32Array, second: Float32Array): void {
  for (let at = 0; at < first.length; at += 2) {
    const mirror = at === 0 ? 0 : spectrum.length - at;
    first[at] = (spectrum[at] + spectrum[mirror]) / 2;
    first[at + 1] = (spectrum[at + 1] - spectrum[mirror + 1]) / 2;
    second[at] = (spectrum[at + 1] + spectrum[mirror + 1]) / 2;
    second[at + 1] = (spectrum[mirror] - spectrum[at]) / 2;
  }
}

export interface StftProcess {
  frames: Frames;
  stretch: Stretch;
  inputs: number;
  outputs: number;
  read(start: Frames, inputs: Float32Array[]): void;
  /** Called for each frame in order. Its padded span begins at index `at` of the inputs and of the outputs. */
  frame(inputs: Float32Array[], outputs: Float32Array[], at: number, index: number): void;
}

export class Stft {
  /** Real and imaginary parts in turn, of twice as many bins as the window has samples. */
  readonly spectrum: Float64Array;
  private readonly fft: FFT;
  private readonly padded: Float64Array;
  private readonly result: Float64Array;
  private readonly hann: Float64Array;
  /** Fades the padding, where a sharp band edge is still ringing, so that frames end without a click. */
  private readonly taper: Float64Array;

  constructor(readonly window: Frames) {
    const size = 2 * window;
    this.fft = new FFT(size);
    [this.spectrum, this.padded, this.result] = [0, 1, 2].map(() => new Float64Array(2 * size));
    this.hann = Float64Array.from({ length: window }, (_, i) => Math.sin((Math.PI * i) / window) ** 2);
    this.taper = Float64Array.from({ length: size }, (_, i) => this.hann[Math.min(i, size - i, window / 2)] / size);
  }

  /** Sets `spectrum` from the frame whose padded span begins at `at`. */
  analyse(real: Float32Array, imaginary: Float32Array | undefined, at: number): void {
    const { window, padded, hann } = this;
    const first = at + window / 2;
    for (let i = 0; i < window; i++) {
      padded[window + 2 * i] = hann[i] * real[first + i];
      padded[window + 2 * i + 1] = imaginary ? hann[i] * imaginary[first + i] : 0;
    }
    this.fft.transform(this.spectrum, padded);
  }

  /** Adds the sound of `spectrum` from `at` onwards. */
  overlapAdd(real: Float32Array, imaginary: Float32Array | undefined, at: number): void {
    const { result, taper } = this;
    // A second forward transform gives the signal backwards, and spares the inverse's division of every sample.
    this.fft.transform(result, this.spectrum);
    for (let i = 1, from = result.length - 2; i < taper.length; i++, from -= 2) {
      real[at + i] += taper[i] * result[from];
      if (imaginary) imaginary[at + i] += taper[i] * result[from + 1];
    }
  }

  /** The finished output in order, each block with the input of the same frames. */
  *run(process: StftProcess): Generator<Block & { inputs: Float32Array[] }, void> {
    const { window } = this;
    const { frames } = process;
    const span = BLOCK_FRAMES + 2 * window;
    const [inputs, outputs] = [silentChannels(process.inputs, span), silentChannels(process.outputs, span)];
    const count = stftFrameCount(frames, window);
    const [first, end] = stretchRange(process.stretch, Math.ceil((frames + window) / BLOCK_FRAMES));
    // The block before the first is made only for the frames that reach over from it.
    for (let block = Math.max(0, first - 1); block < end; block++) {
      const start = block * BLOCK_FRAMES - window;
      process.read(start, inputs);
      let index = (block * BLOCK_FRAMES) / (window / 2);
      for (let at = 0; at < BLOCK_FRAMES && index < count; at += window / 2)
        process.frame(inputs, outputs, at, index++);
      const [from, to] = [Math.max(0, -start), Math.min(BLOCK_FRAMES, frames - start)];
      const [channels, given] = [outputs, inputs].map((all) => all.map((samples) => samples.subarray(from, to)));
      const progress = (block + 1 - first) / (end - first);
      if (block >= first) yield { start: start + from, channels, inputs: given, progress };
      for (const samples of outputs) samples.copyWithin(0, BLOCK_FRAMES).fill(0, 2 * window);
    }
  }
}
