/** Audio understanding (3.2 of the paper): a sound's onsets, and the matrix of features of equation 3. */
import { Framer } from '../../base/signal/framer';
import { OnsetDetector } from '../../base/signal/onset-detector';
import { PowerSpectrum } from '../../base/signal/power-spectrum';
import { bandPower, spectralCentroid, spectralEntropy, spectralSpread } from '../../base/signal/spectral-shape';
import { clamp, type Frames, type Gain, type Hertz, type Seconds } from '../../base/units';

export const LEVEL_STEP: Seconds = 0.05;
/** -70 dB. Nothing quieter is taken for sound. */
export const NOISE_FLOOR: Gain = 3e-4;

const BAND = [30, 16_000] as const;
/** What 0 and 1 stand for, with equal steps for equal ratios between. */
const CENTROIDS = [250, 8000] as const;
const SPREADS = [250, 4600] as const;
/** A tone under a Hann window is as if spread evenly over this much. */
const TONE_WIDTH: Hertz = 24;

/** Each from 0 to 1. Complexity is 0 for a single tone and 1 for white noise. */
export interface Profile {
  centroid: number;
  complexity: number;
  spread: number;
}

export interface Understanding {
  seconds: Seconds;
  onsets: Seconds[];
  /** The paper's T. */
  interval: Seconds;
  /** One for each interval. A silent one has that of the sound before it, or else of the first. */
  profiles: Profile[];
  /** The RMS of what can be heard, and the peak, about each multiple of `LEVEL_STEP`. */
  levels: Float32Array;
  peaks: Float32Array;
}

function scaled(value: number, [low, high]: readonly [number, number]): number {
  return clamp(Math.log(value / low) / Math.log(high / low), 0, 1);
}

/** Listens to a sound once through, in blocks of any size. */
export class Understander {
  private readonly onsets: Seconds[] = [];
  private readonly levels: Gain[] = [];
  private readonly peaks: Gain[] = [];
  private readonly profiles: (Profile | undefined)[] = [];
  private readonly detector: OnsetDetector;
  private readonly framer: Framer;
  private readonly spectrum: PowerSpectrum;
  private readonly band: [from: number, to: number];
  /** The power of this interval's audible steps. */
  private readonly sum: Float64Array;
  private frames: Frames = 0;

  constructor(
    private readonly sampleRate: Hertz,
    private readonly interval: Seconds,
  ) {
    const hop = Math.round(LEVEL_STEP * sampleRate);
    this.detector = new OnsetDetector(sampleRate, (at) => this.onsets.push(at / sampleRate));
    this.spectrum = new PowerSpectrum(2 * hop, sampleRate);
    this.band = [this.spectrum.binFrom(BAND[0]), this.spectrum.binFrom(BAND[1])];
    this.sum = new Float64Array(this.spectrum.power.length);
    this.framer = new Framer(2 * hop, hop, (frame) => this.step(frame));
  }

  get seconds(): Seconds {
    return this.frames / this.sampleRate;
  }

  push(samples: Float32Array): void {
    this.frames += samples.length;
    this.detector.push(samples);
    this.framer.push(samples);
  }

  finish(): Understanding {
    const { seconds, onsets, interval } = this;
    this.framer.finish();
    this.closeInterval();
    let last = this.profiles.find(Boolean) ?? { centroid: 0, complexity: 0, spread: 0 };
    const profiles = this.profiles.slice(0, Math.ceil(seconds / interval)).map((profile) => (last = profile ?? last));
    const [levels, peaks] = [this.levels, this.peaks].map((values) => Float32Array.from(values));
    return { seconds, onsets, interval, profiles, levels, peaks };
  }

  private step(frame: Float32Array): void {
    const { sum, levels } = this;
    if (levels.length * LEVEL_STEP >= (this.profiles.length + 1) * this.interval - 1e-9) this.closeInterval();
    const power = this.spectrum.measure(frame);
    const level = Math.sqrt(bandPower(power, ...this.band)) || 0;
    let peak = 0;
    for (let i = 0; i < frame.length; i++) if (Math.abs(frame[i]) > peak) peak = Math.abs(frame[i]);
    levels.push(level);
    this.peaks.push(peak);
    if (level >= NOISE_FLOOR) for (let bin = 0; bin < sum.length; bin++) sum[bin] += power[bin];
  }

  private closeInterval(): void {
    const { sum, band } = this;
    const { binWidth } = this.spectrum;
    const profile = (): Profile => ({
      centroid: scaled(spectralCentroid(sum, ...band) * binWidth, CENTROIDS),
      spread: scaled(spectralSpread(sum, ...band) * binWidth, SPREADS),
      complexity: scaled(Math.exp(spectralEntropy(sum, ...band)) * binWidth, [TONE_WIDTH, band[1] * binWidth]),
    });
    this.profiles.push(bandPower(sum, ...band) > 0 ? profile() : undefined);
    sum.fill(0);
  }
}
