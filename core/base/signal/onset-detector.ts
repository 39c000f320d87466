import { toGain, type Frames, type Hertz, type Seconds } from '../units';
import { Framer } from './framer';
import { PowerSpectrum } from './power-spectrum';

const HOP: Seconds = 0.01;
const HIGHEST: Hertz = 16_000;
/** How long a bin's remembered peak takes to fall by 60 dB. */
const MEMORY: Seconds = 10;
/** No bin is raised from further below the strongest than this, nor from below the floor, so hiss is not whitened. */
const DEPTH = toGain(-50);
const FLOOR = toGain(-80);
/** The rise is judged against the median of this many before it. */
const HISTORY = 11;

export interface OnsetSettings {
  /** How far the mean rise of the whitened bins must stand out. Lower finds more. */
  threshold: number;
  /** The least time from one onset to the next. */
  gap: Seconds;
}

const DEFAULTS: OnsetSettings = { threshold: 0.012, gap: 0.05 };

/**
 * Finds onsets in a stream, at most 30 ms behind it, by Stowell and Plumbley's adaptive whitening: each bin is divided
 * by its own recent peak, so that a quiet band counts as much as a loud one. An onset is a peak in the bins' rise.
 */
export class OnsetDetector {
  readonly hop: Frames;
  private readonly framer: Framer;
  private readonly spectrum: PowerSpectrum;
  private readonly peaks: Float64Array;
  /** The magnitudes of the last frame, and of the one before. */
  private last: Float64Array;
  private earlier: Float64Array;
  private readonly rises = new Float64Array(HISTORY);
  private readonly sorted = new Float64Array(HISTORY);
  private readonly settings: OnsetSettings;
  private strongest = 0;
  private frames = 0;
  private lastOnset = -Infinity;

  /** `onOnset` is given the onset's place in the stream, to about a hop. */
  constructor(
    sampleRate: Hertz,
    private readonly onOnset: (at: Frames) => void,
    settings: Partial<OnsetSettings> = {},
  ) {
    this.settings = { ...DEFAULTS, ...settings };
    this.hop = Math.round(HOP * sampleRate);
    this.spectrum = new PowerSpectrum(2 * this.hop, sampleRate);
    this.framer = new Framer(2 * this.hop, this.hop, (frame) => this.judge(this.riseIn(frame)));
    const bins = this.spectrum.binFrom(HIGHEST);
    [this.peaks, this.last, this.earlier] = [0, 1, 2].map(() => new Float64Array(bins));
  }

  push(samples: Float32Array): void {
    this.framer.push(samples);
  }

  private riseIn(frame: Float32Array): number {
    const { peaks, last, earlier } = this;
    const power = this.spectrum.measure(frame);
    const decay = 0.001 ** (HOP / MEMORY);
    let strongest = this.strongest * decay;
    for (let bin = 1; bin < peaks.length; bin++) if (power[bin] > strongest ** 2) strongest = Math.sqrt(power[bin]);
    const floor = Math.max(FLOOR, DEPTH * strongest);
    let rise = 0;
    for (let bin = 1; bin < peaks.length; bin++) {
      const magnitude = Math.sqrt(power[bin]);
      peaks[bin] = Math.max(magnitude, floor, peaks[bin] * decay);
      // Against the greater of two frames, since noise and low notes flicker from one to the next.
      rise += Math.max(0, magnitude - Math.max(last[bin], earlier[bin])) / peaks[bin];
      earlier[bin] = magnitude;
    }
    this.last = earlier;
    this.earlier = last;
    this.strongest = strongest;
    return rise / peaks.length;
  }

  /** The frame before this one is an onset if its rise was a peak that stood out. */
  private judge(rise: number): void {
    const { rises, sorted, settings } = this;
    const candidate = rises[HISTORY - 1];
    const frame = this.frames++ - 1;
    if (candidate > settings.threshold && candidate >= rise && (frame - this.lastOnset) * HOP >= settings.gap) {
      sorted.set(rises);
      if (candidate > settings.threshold + 2 * sorted.sort()[HISTORY >> 1]) {
        this.lastOnset = frame;
        this.onOnset(frame * this.hop);
      }
    }
    rises.copyWithin(0, 1)[HISTORY - 1] = rise;
  }
}
