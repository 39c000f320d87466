import { loudnessStep } from '../../../../core/base/signal/loudness';
import { K_SETTLING, KFilter } from '../../../../core/base/signal/loudness-filter';
import { clamp, type Frames, type Gain, type Hertz } from '../../../../core/base/units';
import type { Kernels } from '../../../../native-audio/kernels/kernels';
import type { Processor } from '../../../../native-audio/kernels/processor';
import { Bus } from '../../../../native-audio/signal/bus';
import { TRUE_PEAK_TAPS, TruePeakFinder } from './true-peak';

export interface MeterSetup {
  /** One for each channel. */
  weights: number[];
  sampleRate: Hertz;
  gain: Gain;
  /** Whether the file holds its samples at full scale, as an integer one does. */
  clips: boolean;
  /** In place of the loudness step. With it, true peaks are read for each step, and not for each channel. */
  step?: Frames;
}

/** One slice's share of the figures. */
export interface MeterReading {
  truePeaks: Gain[];
  /** Weighted energy for each loudness step that the slice touches. Its neighbours have the rest of the outer ones. */
  firstStep: number;
  energies: number[];
  stepPeaks?: Gain[];
}

/** How much of what comes before a slice the meter must hear, so that slices can be measured apart. */
export function meterRunUp(sampleRate: Hertz): Frames {
  return Math.ceil(K_SETTLING * sampleRate);
}

/** Measures loudness and true peak as the file will hold them. Positions are frames of the file. */
export class SliceMeter {
  private readonly kernels: Kernels;
  private readonly heard: Bus;
  private readonly filters: KFilter[];
  private readonly finder: TruePeakFinder;
  private readonly step: Frames;
  private lastFrames: Frames = 0;
  private reading: MeterReading = { truePeaks: [], firstStep: 0, energies: [] };

  constructor(
    processor: Processor,
    private readonly setup: MeterSetup,
    blockFrames: Frames,
  ) {
    this.kernels = processor.kernels;
    this.heard = new Bus(processor, setup.weights.length, blockFrames, TRUE_PEAK_TAPS);
    this.filters = setup.weights.map(() => new KFilter(setup.sampleRate));
    this.finder = new TruePeakFinder(processor, blockFrames);
    this.step = setup.step ?? loudnessStep(setup.sampleRate);
  }

  /** Forgets all that it has heard. */
  forget(): void {
    this.heard.clear();
    for (const filter of this.filters) filter.reset();
  }

  /** The reading that it returns fills up as blocks are measured. */
  begin(position: Frames, frames: Frames): MeterReading {
    const firstStep = Math.floor(position / this.step);
    const energies = new Array<number>(Math.ceil((position + frames) / this.step) - firstStep).fill(0);
    const stepPeaks = this.setup.step === undefined ? undefined : [...energies];
    return (this.reading = { truePeaks: this.filters.map(() => 0), firstStep, energies, stepPeaks });
  }

  /** Hears a block of the run-up, which does not count. */
  settle(output: Bus, frames: Frames): void {
    this.hear(output, frames, (channel) => this.filters[channel].energy(this.heard.samples[channel], 0, frames));
  }

  measure(output: Bus, position: Frames, frames: Frames): void {
    const { step, reading } = this;
    this.hear(output, frames, (channel) => {
      for (let start = 0, index = Math.floor(position / step); start < frames; index++) {
        const end = Math.min(frames, (index + 1) * step - position);
        const energy = this.filters[channel].energy(this.heard.samples[channel], start, end);
        reading.energies[index - reading.firstStep] += this.setup.weights[channel] * energy;
        start = end;
      }
    });
    if (reading.stepPeaks) this.findStepPeaks(reading.stepPeaks, position, frames);
    else this.findTruePeaks(frames);
  }

  /** At the end of the file, lets the last samples through the oversampling filter. */
  finish(): void {
    this.heard.advance(this.lastFrames);
    this.findTruePeaks(TRUE_PEAK_TAPS);
  }

  private hear(output: Bus, frames: Frames, weigh: (channel: number) => void): void {
    const { kernels, heard } = this;
    const { gain, clips, weights } = this.setup;
    heard.advance(this.lastFrames);
    this.lastFrames = frames;
    heard.samples.forEach((samples, channel) => {
      const peak = gain * kernels.peak(output.address(channel), frames);
      if (peak > 0) kernels.mixRamp(output.address(channel), frames, heard.address(channel), gain, 0, 0);
      if (clips && peak > 1) for (let i = 0; i < frames; i++) samples[i] = clamp(samples[i], -1, 1);
      if (weights[channel] > 0 && (peak > 0 || !this.filters[channel].atRest)) weigh(channel);
    });
  }

  private findStepPeaks(peaks: Gain[], position: Frames, frames: Frames): void {
    const { step, heard, finder } = this;
    for (let channel = 0; channel < heard.channels; channel++) {
      for (let start = 0, index = Math.floor(position / step); start < frames; index++) {
        const [end, at] = [Math.min(frames, (index + 1) * step - position), index - this.reading.firstStep];
        peaks[at] = Math.max(peaks[at], finder.peak(heard.address(channel) + 4 * start, end - start));
        start = end;
      }
    }
  }

  private findTruePeaks(frames: Frames): void {
    const { truePeaks } = this.reading;
    truePeaks.forEach((most, channel) => {
      truePeaks[channel] = Math.max(most, this.finder.peak(this.heard.address(channel), frames));
    });
  }
}
