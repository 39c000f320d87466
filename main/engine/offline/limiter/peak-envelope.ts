import { toGain, type Decibels, type Gain, type Seconds } from '../../../../core/base/units';

/** Longer than half a period of 20 Hz, so that the gain stands still through a low tone and does not distort it. */
const HOLD: Seconds = 0.026;
/** In each second. */
const RELEASE: Decibels = 120;
/** A release that is straight in decibels comes to an end. After this long, a reduction of 120 dB has left no trace. */
export const LIMITER_MEMORY: Seconds = HOLD + 120 / RELEASE;

/** The limiter's hold and release, over the peaks of one cell of time after another. It never falls below `floor`. */
export class PeakEnvelope {
  private readonly recent: Float64Array;
  private readonly decay: Gain;
  private place = 0;
  private held: Gain = 0;
  private level: Gain = 0;

  constructor(
    cell: Seconds,
    private readonly floor: Gain,
  ) {
    this.recent = new Float64Array(1 + Math.round(HOLD / cell));
    this.decay = toGain(-RELEASE * cell);
  }

  next(peak: Gain): Gain {
    const { recent } = this;
    const expired = recent[this.place];
    recent[this.place] = peak;
    this.place = (this.place + 1) % recent.length;
    if (peak >= this.held) this.held = peak;
    else if (expired === this.held) this.held = recent.reduce((most, each) => Math.max(most, each));
    return (this.level = Math.max(this.held, this.level * this.decay, this.floor));
  }
}
