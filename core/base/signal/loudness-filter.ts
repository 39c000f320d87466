/** The K weighting of ITU-R BS.1770: a high shelf for the head, then a high-pass. */
import type { Frames, Hertz, Seconds } from '../units';

/** After this long, where the filter began makes less than a thousandth of difference to what comes out. */
export const K_SETTLING: Seconds = 0.04;

interface Biquad {
  b0: number;
  b1: number;
  b2: number;
  a1: number;
  a2: number;
}

/** The standard tabulates coefficients for 48 kHz only. These are the analogue filters that give that table. */
const SHELF = {
  frequency: 1681.974450955533,
  q: 0.7071752369554196,
  top: 1.584864701130855,
  middle: 1.258720930232562,
};
const HIGH_PASS = { frequency: 38.13547087602444, q: 0.5003270373238773 };

export function kWeighting(sampleRate: Hertz): [shelf: Biquad, highPass: Biquad] {
  const [shelf, highPass] = [SHELF, HIGH_PASS].map(({ frequency, q }) => {
    const k = Math.tan((Math.PI * frequency) / sampleRate);
    const a0 = 1 + k / q + k * k;
    return { low: (k * k) / a0, band: k / q / a0, high: 1 / a0 };
  });
  const poles = ({ low, band, high }: typeof shelf): Pick<Biquad, 'a1' | 'a2'> => ({
    a1: 2 * (low - high),
    a2: high - band + low,
  });
  const [low, band, high] = [shelf.low, SHELF.middle * shelf.band, SHELF.top * shelf.high];
  return [
    { b0: high + band + low, b1: 2 * (low - high), b2: high - band + low, ...poles(shelf) },
    { b0: 1, b1: -2, b2: 1, ...poles(highPass) },
  ];
}

/** Far below the gate, and far above the tiny numbers that processors are slow with. */
const AT_REST = 1e-15;

/** Weights one channel, and sums its energy. */
export class KFilter {
  private readonly sections: [Biquad, Biquad];
  private readonly state = new Float64Array(4);

  constructor(sampleRate: Hertz) {
    this.sections = kWeighting(sampleRate);
  }

  /** Silence into a filter at rest need not be filtered. */
  get atRest(): boolean {
    return this.state.every((value) => value === 0);
  }

  reset(): void {
    this.state.fill(0);
  }

  /** The sum of the squares of the weighted samples from `start` up to `end`. */
  energy(samples: Float32Array, start: Frames, end: Frames): number {
    const { state } = this;
    const [{ b0, b1, b2, a1, a2 }, { a1: c1, a2: c2 }] = this.sections;
    let s0 = state[0];
    let s1 = state[1];
    let s2 = state[2];
    let s3 = state[3];
    let sum = 0;
    for (let i = start; i < end; i++) {
      const input = samples[i];
      const shelved = b0 * input + s0;
      s0 = b1 * input + s1 - a1 * shelved;
      s1 = b2 * input - a2 * shelved;
      const weighted = shelved + s2;
      s2 = s3 - 2 * shelved - c1 * weighted;
      s3 = shelved - c2 * weighted;
      sum += weighted * weighted;
    }
    state.set([s0, s1, s2, s3].map((value) => (Math.abs(value) < AT_REST ? 0 : value)));
    return sum;
  }
}
