import { HAND_GLIDE, steadyUntil, STEP_TIME, type Lane } from '../../core/base/parameters/lanes';
import type { Frames, Hertz, Seconds } from '../../core/base/units';
import type { Address, Kernels } from '../kernels/kernels';
import type { Processor } from '../kernels/processor';

/** Lanes are read this often, counted in the piece's time, and all runs straight in between. So blocks make no difference. */
export const INTERVAL: Frames = 128;

/** A reading is the mean of so many over `STEP_TIME`, which leaves a slope as it is and makes a ramp of a step. */
const READINGS = 4;

/** Some numbers that steer a part of the mixer. A blend of two sets of them must be a sound set too. */
export interface Automated {
  lanes: readonly Lane[];
  write(time: Seconds, out: Float64Array): void;
}

/** Follows such numbers through time, as runs of frames in which each goes in a straight line. */
export class Automation {
  /** At the start of the run, and their change in a frame. */
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  moving = false;
  private readonly reading: Float64Array;
  /** Where the last run ended, and where a glide began. */
  private readonly reached: Float64Array;
  private readonly left: Float64Array;
  private before: Float64Array;
  private after: Float64Array;
  private interval = NaN;
  /** The frames in which `before` holds. */
  private steadyFrom: Frames = NaN;
  private steadyUntil: Frames = NaN;
  private glideLeft: Frames = 0;
  private hasRun = false;

  constructor(
    private source: Automated,
    size: number,
    private readonly sampleRate: Hertz,
  ) {
    [this.values, this.slopes, this.reading, this.reached, this.left, this.before, this.after] = Array.from(
      { length: 7 },
      () => new Float64Array(size),
    );
  }

  get gliding(): boolean {
    return this.glideLeft > 0;
  }

  /** Also for a jump in time. It glides from where it has got to, unless it is to be `atOnce`. */
  follow(source: Automated, atOnce: boolean): void {
    this.source = source;
    this.interval = this.steadyFrom = this.steadyUntil = NaN;
    this.left.set(this.reached);
    this.glideLeft = atOnce || !this.hasRun ? 0 : Math.round(HAND_GLIDE * this.sampleRate);
  }

  /** Begins a run at this frame of the piece, and gives its length, which is at most `most`. */
  run(frame: Frames, most: Frames): Frames {
    const { values, slopes, reached, left, glideLeft } = this;
    const interval = Math.floor(frame / INTERVAL);
    if (!(frame >= this.steadyFrom && frame < this.steadyUntil) && interval !== this.interval) this.enter(interval);
    const steady = frame >= this.steadyFrom && frame < this.steadyUntil;
    const into = frame - interval * INTERVAL;
    const count = Math.min(most, steady ? this.steadyUntil - frame : INTERVAL - into, glideLeft || Infinity);
    const { before } = this;
    const after = steady ? before : this.after;
    const glide = HAND_GLIDE * this.sampleRate;
    const [old, oldAtEnd] = glideLeft > 0 ? [Math.min(1, glideLeft / glide), (glideLeft - count) / glide] : [0, 0];
    this.moving = false;
    for (let i = 0; i < values.length; i++) {
      const slope = (after[i] - before[i]) / INTERVAL;
      const [from, to] = [before[i] + slope * into, before[i] + slope * (into + count)];
      values[i] = from + old * (left[i] - from);
      reached[i] = to + oldAtEnd * (left[i] - to);
      slopes[i] = (reached[i] - values[i]) / count;
      this.moving ||= slopes[i] !== 0;
    }
    this.glideLeft = Math.max(0, glideLeft - count);
    this.hasRun = true;
    return count;
  }

  private enter(interval: number): void {
    const { source, sampleRate } = this;
    const time = (interval * INTERVAL) / sampleRate;
    let until = Infinity;
    for (const lane of source.lanes) until = Math.min(until, steadyUntil(lane, time - STEP_TIME));
    this.steadyFrom = interval * INTERVAL;
    this.steadyUntil = INTERVAL * Math.floor(((until - STEP_TIME) * sampleRate) / INTERVAL);
    if (this.steadyUntil > this.steadyFrom) {
      this.interval = NaN;
      return source.write(time, this.before);
    }
    if (interval === this.interval + 1) [this.before, this.after] = [this.after, this.before];
    else this.read(time, this.before);
    this.read(((interval + 1) * INTERVAL) / sampleRate, this.after);
    this.interval = interval;
  }

  private read(time: Seconds, out: Float64Array): void {
    const { reading } = this;
    out.fill(0);
    for (let n = 0; n < READINGS; n++) {
      this.source.write(time + STEP_TIME * ((n + 0.5) / READINGS - 0.5), reading);
      for (let i = 0; i < out.length; i++) out[i] += reading[i] / READINGS;
    }
  }
}

export function automatedNumber(lanes: readonly Lane[], at: (time: Seconds) => number): Automated {
  return { lanes, write: (time, out) => void (out[0] = at(time)) };
}

/** Draws a gain for each frame of a block, for `mixProduct`. */
export class GainCurve {
  readonly address: Address;
  readonly gains: Float32Array;
  private readonly ones: Address;
  private readonly kernels: Kernels;

  constructor({ heap, kernels }: Processor, blockFrames: Frames) {
    ({ address: this.address, floats: this.gains } = heap.allocate(blockFrames));
    this.ones = heap.store(new Float32Array(blockFrames).fill(1));
    this.kernels = kernels;
  }

  draw(gain: Automation, frame: Frames, frames: Frames): void {
    this.kernels.clear(this.address, frames);
    for (let done = 0, count; done < frames; done += count) {
      count = gain.run(frame + done, frames - done);
      this.kernels.mixRamp(this.ones, count, this.address + 4 * done, gain.values[0], gain.slopes[0], 0);
    }
  }
}
