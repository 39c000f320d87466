import type { Frames, Hertz, Seconds } from '../units';
import { PeriodFinder } from './period-finder';

const SPAN: Seconds = 0.06;
const LOWEST_PITCH: Hertz = 40;
/** Most pitches are found as well at about this sample rate, for a quarter of the work. */
const REDUCED_RATE: Hertz = 12_000;
/** What the reduced rate keeps. */
export const LOW_BAND: Hertz = 4000;

const UNFILTERED = Float64Array.of(1);

/** A windowed sinc. Its gain does not matter to a pitch. */
function lowPass(factor: number): Float64Array {
  const reach = 2 * factor;
  return Float64Array.from({ length: 2 * reach - 1 }, (_, index) => {
    const from = index + 1 - reach;
    const angle = (0.8 * Math.PI * from) / factor;
    return from === 0 ? 1 : (Math.sin(angle) / angle) * Math.cos((Math.PI * from) / (2 * reach + 2)) ** 2;
  });
}

/** Filters the middle of a frame into `out`, whose length is a multiple of four: so many sums can run side by side. */
function reduce(frame: Float32Array, taps: Float64Array, stride: number, out: Float64Array): void {
  for (let i = 0, first = (frame.length - out.length * stride) >> 1; i < out.length; i += 4, first += 4 * stride) {
    let [a, b, c, d] = [0, 0, 0, 0];
    for (let tap = 0, at = first - (taps.length >> 1); tap < taps.length; tap++, at++) {
      const weight = taps[tap];
      a += weight * frame[at];
      b += weight * frame[at + stride];
      c += weight * frame[at + 2 * stride];
      d += weight * frame[at + 3 * stride];
    }
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
  }
}

/** The pitch at the middle of a frame. */
export class PitchTracker {
  /** The least that a frame must hold. */
  readonly frameSize: Frames;
  /** 0 if there is none. */
  pitch: Hertz = 0;
  clarity = 0;
  private readonly factor: number;
  private readonly taps: Float64Array;
  private readonly finder: PeriodFinder;

  constructor(private readonly sampleRate: Hertz) {
    this.factor = Math.max(1, Math.round(sampleRate / REDUCED_RATE));
    this.taps = this.factor > 1 ? lowPass(this.factor) : UNFILTERED;
    const rate = sampleRate / this.factor;
    this.finder = new PeriodFinder(4 * Math.round((SPAN * rate) / 4), Math.ceil(rate / LOWEST_PITCH));
    this.frameSize = this.finder.signal.length * this.factor + this.taps.length + 1;
  }

  /** `high` is for a sound with next to nothing in the low band: a shorter stretch is taken, at the full rate. */
  measure(frame: Float32Array, high: boolean): void {
    const { finder } = this;
    const stride = high ? 1 : this.factor;
    reduce(frame, high ? UNFILTERED : this.taps, stride, finder.signal);
    finder.find();
    this.pitch = finder.period > 0 ? this.sampleRate / (stride * finder.period) : 0;
    this.clarity = finder.clarity;
  }
}
