import FFT from 'fft.js';
import type { Frames, Hertz } from '../units';

export function powerOfTwoFrom(size: number): number {
  return 2 ** Math.ceil(Math.log2(size));
}

/** The spectrum of the middle of a frame, under a Hann window and without its offset from zero. */
export class PowerSpectrum {
  /** From 0 Hz to half the sample rate. The bins add up to the mean square of a steady signal. */
  readonly power: Float64Array;
  readonly binWidth: Hertz;
  private readonly fft: FFT;
  private readonly window: Float64Array;
  private readonly input: Float64Array;
  private readonly output: Float64Array;

  constructor(length: Frames, sampleRate: Hertz) {
    const size = powerOfTwoFrom(length);
    this.fft = new FFT(size);
    this.window = Float64Array.from({ length }, (_, i) => Math.sin((Math.PI * i) / length) ** 2);
    this.input = new Float64Array(size);
    this.output = new Float64Array(2 * size);
    this.power = new Float64Array(size / 2 + 1);
    this.binWidth = sampleRate / size;
  }

  /** The first bin at or above a frequency, or the number of bins if there is none. */
  binFrom(frequency: Hertz): number {
    return Math.min(Math.ceil(frequency / this.binWidth), this.power.length);
  }

  measure(frame: Float32Array): Float64Array {
    const { window, input, output, power } = this;
    const { length } = window;
    const first = (frame.length >> 1) - (length >> 1);
    let sum = 0;
    for (let i = 0; i < length; i++) sum += window[i] * frame[first + i];
    // A Hann window's mean is 1/2, and its mean square 3/8.
    const offset = sum / (length / 2);
    const scale = 2 / (input.length * length * (3 / 8));
    for (let i = 0; i < length; i++) input[i] = window[i] * (frame[first + i] - offset);
    this.fft.realTransform(output, input);
    for (let bin = 0; bin < power.length; bin++) {
      const real = output[2 * bin];
      const imaginary = output[2 * bin + 1];
      power[bin] = scale * (real * real + imaginary * imaginary);
    }
    return power;
  }
}
