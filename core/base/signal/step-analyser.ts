import type { Frames, Hertz, Seconds } from '../units';
import { Framer } from './framer';
import { LOW_BAND, PitchTracker } from './pitch-tracker';
import { PowerSpectrum } from './power-spectrum';
import { bandPower, spectralCentroid, spectralFlatness } from './spectral-shape';

export const STEP: Seconds = 0.02;

const LOWEST: Hertz = 20;
const HIGHEST: Hertz = 24_000;
/** Lossy codecs leave nothing above this, and a few empty bins would make any noise look like a tone. */
const HIGHEST_FOR_FLATNESS: Hertz = 16_000;
const LEAST_LOW_SHARE = 0.1;
/** -140 dB. */
const SILENT_POWER = 1e-14;

/** What is heard in one step. Where `power` is 0, so is all the rest. */
export interface Step {
  /** The mean square. */
  power: number;
  /** 0 if there is none. */
  pitch: Hertz;
  clarity: number;
  centroid: Hertz;
  flatness: number;
}

/** Analyses a stream every 20 ms, some 30 ms behind it. Step n is centred on sample n · hop. */
export class StepAnalyser {
  readonly hop: Frames;
  private readonly framer: Framer;
  private readonly spectrum: PowerSpectrum;
  private readonly tracker: PitchTracker;
  private readonly step: Step = { power: 0, pitch: 0, clarity: 0, centroid: 0, flatness: 0 };

  /** `onStep` is given the same object every time. */
  constructor(sampleRate: Hertz, onStep: (step: Readonly<Step>) => void) {
    this.hop = Math.round(STEP * sampleRate);
    this.spectrum = new PowerSpectrum(2 * this.hop, sampleRate);
    this.tracker = new PitchTracker(sampleRate);
    this.framer = new Framer(this.tracker.frameSize, this.hop, (frame) => onStep(this.measure(frame)));
  }

  push(samples: Float32Array): void {
    this.framer.push(samples);
  }

  /** Gives the last steps, and begins a new stream. */
  finish(): void {
    this.framer.finish();
  }

  private measure(frame: Float32Array): Step {
    const { spectrum, tracker, step } = this;
    const power = spectrum.measure(frame);
    const from = spectrum.binFrom(LOWEST);
    const to = spectrum.binFrom(HIGHEST);
    step.power = bandPower(power, from, to);
    if (step.power < SILENT_POWER) {
      step.power = step.pitch = step.clarity = step.centroid = step.flatness = 0;
      return step;
    }
    tracker.measure(frame, bandPower(power, from, spectrum.binFrom(LOW_BAND)) < LEAST_LOW_SHARE * step.power);
    step.pitch = tracker.pitch;
    step.clarity = tracker.clarity;
    step.centroid = spectralCentroid(power, from, to) * spectrum.binWidth;
    step.flatness = spectralFlatness(power, from, spectrum.binFrom(HIGHEST_FOR_FLATNESS));
    return step;
  }
}
