import { toGain, type Frames, type Gain, type Hertz, type Seconds } from '../../core/base/units';
import type { Kernels } from '../kernels/kernels';
import type { Bus } from '../signal/bus';

export const CEILING: Gain = Math.fround(toGain(-0.1));

/** The time that the gain would take to fall all the way, given room in the block. */
const ATTACK: Seconds = 0.002;
/** Longer than half a cycle of the lowest bass, so that the gain does not follow the waveform. */
const HOLD: Seconds = 0.05;
const RELEASE: Seconds = 0.15;
/** The release aims this far past 1, so that it gets there. */
const OVERSHOOT = 0.01;

/**
 * Holds every channel under the ceiling with one gain, so that sounds keep their direction. It looks ahead only within
 * the block that it is given: there is no delay, and at rest it does not touch the samples.
 */
export class Limiter {
  private readonly gains: Float64Array;
  private gain: Gain = 1;
  private holding: Frames = 0;

  constructor(
    private readonly kernels: Kernels,
    private readonly bus: Bus,
    private readonly sampleRate: Hertz,
  ) {
    this.gains = new Float64Array(bus.samples[0].length);
  }

  /** Limits the bus in place, and returns the lowest gain that it used. */
  process(frames: Frames): Gain {
    if (this.gain === 1 && this.isUnderCeiling(frames)) return 1;
    this.findRoom(frames);
    const lowest = this.smooth(frames);
    const { gains, bus } = this;
    for (let channel = 0; channel < bus.channels; channel++) {
      const samples = bus.samples[channel];
      for (let i = 0; i < frames; i++) samples[i] *= gains[i];
    }
    return lowest;
  }

  private isUnderCeiling(frames: Frames): boolean {
    for (let channel = 0; channel < this.bus.channels; channel++) {
      // Written so that a peak which is not a number fails too.
      if (!(this.kernels.peak(this.bus.address(channel), frames) <= CEILING)) return false;
    }
    return true;
  }

  /** The highest gain that each frame can take. Samples that are not finite are silenced. */
  private findRoom(frames: Frames): void {
    const { gains, bus } = this;
    gains.fill(CEILING, 0, frames);
    for (let channel = 0; channel < bus.channels; channel++) {
      const samples = bus.samples[channel];
      for (let i = 0; i < frames; i++) {
        const size = Math.abs(samples[i]);
        if (!(size < Infinity)) samples[i] = 0;
        else if (size > gains[i]) gains[i] = size;
      }
    }
    for (let i = 0; i < frames; i++) gains[i] = CEILING / gains[i];
  }

  private smooth(frames: Frames): Gain {
    const { gains, sampleRate } = this;
    const [fall, rise] = [1 / (ATTACK * sampleRate), 1 / (RELEASE * sampleRate)];
    for (let i = frames - 2; i >= 0; i--) gains[i] = Math.min(gains[i], gains[i + 1] + fall);
    let { gain, holding } = this;
    let lowest = 1;
    for (let i = 0; i < frames; i++) {
      if (gains[i] < 1 && gains[i] <= gain * (1 + OVERSHOOT)) holding = HOLD * sampleRate;
      else if (holding > 0) holding--;
      else gain += rise * (1 + OVERSHOOT - gain);
      gains[i] = gain = Math.min(gain, gains[i]);
      lowest = Math.min(lowest, gain);
    }
    this.gain = gain;
    this.holding = holding;
    return lowest;
  }
}
