import { loudnessOf, loudnessStep, type Loudness } from '../../../../core/base/signal/loudness';
import type { Frames, Gain, Hertz } from '../../../../core/base/units';
import type { MeterReading } from './slice-meter';

/** Of the audio as written: after its gain, the limiter and any clipping. */
export interface Measurement extends Loudness {
  /** For each channel. */
  truePeaks: Gain[];
}

/** Gathers the readings of a file's slices, in any order. */
export class MeterTotals {
  private readonly truePeaks: Gain[];
  private readonly energies: Float64Array;
  private readonly step: Frames;

  constructor(channels: number, frames: Frames, sampleRate: Hertz) {
    this.truePeaks = new Array<Gain>(channels).fill(0);
    this.step = loudnessStep(sampleRate);
    this.energies = new Float64Array(Math.floor(frames / this.step));
  }

  add({ truePeaks, firstStep, energies }: MeterReading): void {
    truePeaks.forEach((peak, channel) => (this.truePeaks[channel] = Math.max(this.truePeaks[channel], peak)));
    // The standard leaves out a last step that is not whole.
    energies
      .slice(0, this.energies.length - firstStep)
      .forEach((energy, i) => (this.energies[firstStep + i] += energy));
  }

  measurement(): Measurement {
    return { ...loudnessOf(this.energies.map((energy) => energy / this.step)), truePeaks: this.truePeaks };
  }
}
