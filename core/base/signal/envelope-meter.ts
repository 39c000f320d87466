import type { Frames, Gain, Hertz, Seconds } from '../units';
import { Series } from './series';

const TICK: Seconds = 0.001;

export interface EnvelopeShape {
  peak: Gain;
  /** From where it first rises above the floor to where it last falls below. */
  duration: Seconds;
  /** The centre of mass of the amplitude, from where it first rises above the floor. */
  centre: Seconds;
}

/** Follows a stream's amplitude to the millisecond. */
export class EnvelopeMeter {
  private readonly tick: Frames;
  private readonly peaks = new Series();
  private readonly masses = new Series();
  private filled: Frames = 0;
  private peak = 0;
  private mass = 0;

  constructor(private readonly sampleRate: Hertz) {
    this.tick = Math.round(TICK * sampleRate);
  }

  push(samples: Float32Array): void {
    for (let i = 0; i < samples.length;) {
      const end = Math.min(samples.length, i + this.tick - this.filled);
      let { peak, mass } = this;
      this.filled += end - i;
      for (; i < end; i++) {
        const size = Math.abs(samples[i]);
        if (size > peak) peak = size;
        mass += size;
      }
      this.peak = peak;
      this.mass = mass;
      if (this.filled === this.tick) this.closeTick();
    }
  }

  /** `floor` is a share of the peak. It begins a new stream. */
  finish(floor: number): EnvelopeShape {
    const frames = this.peaks.length * this.tick + this.filled;
    this.closeTick();
    const [peaks, masses] = [this.peaks.values, this.masses.values];
    const peak = peaks.reduce((highest, value) => Math.max(highest, value));
    const sounds = (value: number): boolean => value >= floor * peak;
    const [first, last] = [peaks.findIndex(sounds), peaks.findLastIndex(sounds)];
    const duration = Math.min(frames, (last + 1) * this.tick) - first * this.tick;
    let [moment, mass] = [0, 0];
    for (let tick = first; tick <= last; tick++) {
      const start = (tick - first) * this.tick;
      moment += (masses[tick] * (start + Math.min(start + this.tick, duration))) / 2;
      mass += masses[tick];
    }
    this.peaks.drop();
    this.masses.drop();
    return { peak, duration: duration / this.sampleRate, centre: mass > 0 ? moment / mass / this.sampleRate : 0 };
  }

  private closeTick(): void {
    this.peaks.add(this.peak);
    this.masses.add(this.mass);
    this.filled = this.peak = this.mass = 0;
  }
}
