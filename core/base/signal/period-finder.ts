import FFT from 'fft.js';
import type { Frames } from '../units';
import { powerOfTwoFrom } from './power-spectrum';

/** The first peak that comes this near to the highest is taken, since multiples of the period are as high. */
const NEAR_ENOUGH = 0.9;

/**
 * McLeod and Wyvill's pitch method, from the normalised square difference of a signal and its delayed self. That is
 * worked out at every half sample, so that periods of a few samples are still found well.
 */
export class PeriodFinder {
  /** Fill this, and call `find`. */
  readonly signal: Float64Array;
  /** In samples, or 0 if the signal does not come back to itself at all. */
  period = 0;
  /** 1 if it repeats exactly, and near 0 for noise. */
  clarity = 0;
  private readonly fft: FFT;
  /** Over a quarter of a turn. */
  private readonly sines: Float64Array;
  private readonly padded: Float64Array;
  private readonly folded: Float64Array;
  private readonly output: Float64Array;
  private readonly likeness: Float64Array;
  private readonly peakLags: Float64Array;
  private readonly peakHeights: Float64Array;

  constructor(length: Frames, longestPeriod: Frames) {
    const size = powerOfTwoFrom(length + longestPeriod + 2);
    this.fft = new FFT(size);
    this.sines = Float64Array.from({ length: size / 2 }, (_, bin) => Math.sin((Math.PI * bin) / size));
    this.padded = new Float64Array(size);
    this.signal = this.padded.subarray(0, length);
    this.folded = new Float64Array(size);
    this.output = new Float64Array(2 * size);
    this.likeness = new Float64Array(2 * (longestPeriod + 2));
    this.peakLags = new Float64Array(longestPeriod + 2);
    this.peakHeights = new Float64Array(longestPeriod + 2);
  }

  find(): void {
    this.compare();
    const { peakLags, peakHeights } = this;
    const count = this.findPeaks();
    let highest = 0;
    for (let peak = 0; peak < count; peak++) highest = Math.max(highest, peakHeights[peak]);
    let chosen = 0;
    while (chosen < count && peakHeights[chosen] < NEAR_ENOUGH * highest) chosen++;
    this.period = chosen < count ? peakLags[chosen] / 2 : 0;
    this.clarity = chosen < count ? Math.min(1, peakHeights[chosen]) : 0;
  }

  private compare(): void {
    const { signal, padded, folded, sines, output, likeness } = this;
    const { length } = signal;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += signal[i];
    const mean = sum / length;
    let energy = 0;
    for (let i = 0; i < length; i++) {
      const sample = (signal[i] -= mean);
      energy += 2 * sample * sample;
    }
    this.fft.realTransform(output, padded);
    // The autocorrelation is the cosine transform of the power. Folded like this, a transform of the same size gives
    // the whole lags as its real parts, and the steps from one half lag to the next as its imaginary parts.
    let halfway = 0;
    for (let bin = 1; bin < sines.length; bin++) {
      const real = output[2 * bin];
      const imaginary = output[2 * bin + 1];
      const power = real * real + imaginary * imaginary;
      folded[bin] = power * (0.5 - sines[bin]);
      folded[folded.length - bin] = power * (0.5 + sines[bin]);
      halfway += power * sines[sines.length - bin];
    }
    this.fft.realTransform(output, folded);
    const scale = 4 / padded.length;
    const floor = energy * 1e-6 + Number.MIN_VALUE;
    for (let lag = 0; 2 * lag < likeness.length; lag++) {
      const leaving = signal[lag] * signal[lag] + signal[length - 1 - lag] * signal[length - 1 - lag];
      halfway -= output[2 * lag + 1];
      likeness[2 * lag] = (scale * output[2 * lag]) / (energy + floor);
      likeness[2 * lag + 1] = (scale * halfway) / (energy - leaving / 2 + floor);
      energy -= leaving;
    }
  }

  /** The highest peak of each stretch above zero but the first, by a parabola through three points. */
  private findPeaks(): number {
    const { likeness, peakLags, peakHeights } = this;
    const end = likeness.length - 1;
    let count = 0;
    let lag = 0;
    while (lag < end && likeness[lag] > 0) lag++;
    for (; lag < end; lag++) {
      let top = lag;
      for (; lag < end && likeness[lag] > 0; lag++) if (likeness[lag] > likeness[top]) top = lag;
      if (lag === top || likeness[top + 1] >= likeness[top]) continue;
      const slope = (likeness[top + 1] - likeness[top - 1]) / 2;
      const shift = slope / (2 * likeness[top] - likeness[top - 1] - likeness[top + 1]);
      peakLags[count] = top + shift;
      peakHeights[count++] = likeness[top] + (slope * shift) / 2;
    }
    return count;
  }
}
