/** A byte offset into the heap. */
export type Address = number;

/** Every buffer that a kernel touches has this many spare floats after its end, since kernels work in whole vectors. */
export const OVERRUN = 32;

export const PLAN_ROW = 5;

/** Where things are, in floats, among the four filters of `absorb`. They begin with the addresses of their inputs. */
export const ABSORB = { gains: 4, poles: 8, states: 12, words: 16, floor: 1e-20 } as const;

/** Room for eight bands. */
export const EQ_STATE = 64;

/** Where things are, in doubles, in the setting of `shade`. The first two are its state. */
export const SHADE = { dull: 0, low: 1, pole: 2, poleSlope: 3, lift: 4, liftSlope: 5, lowPole: 6, doubles: 7 } as const;

/**
 * A cubic through four taps of a signal that is oversampled four times. With z from -0.5 to 0.5 between the middle taps,
 * times `scale`, it is sum + bend·(c0 + c2·z²) + z·(slope + twist·(c1 + c3·z²)); see plain-kernels.ts.
 * The coefficients minimise the worst total image power up to 0.92 of the Nyquist frequency, which comes to -85 dB.
 * They leave the passband to droop, and the band filters make up for that.
 */
export const INTERPOLATOR = {
  scale: 2.00576386,
  third: 3.01615017,
  c0: 0.048561005,
  c1: 0.135197493,
  c2: 0.125514155,
  c3: 0.038718519,
  /** The reciprocal of its gain at ω radians a tap, as a polynomial in 2 - 2·cos ω. */
  correction: [0.50000978, 0.08657246, 0.01786702],
} as const;

/** The inner loops. Counts and strides are in floats. assembly/ has them in SIMD, plain-kernels.ts as plain loops. */
export interface Kernels {
  /** Reads `table` from `fraction` / 2³² on, in 32.32 fixed-point steps. Writes up to the next multiple of 8. */
  resample(
    out: Address,
    count: number,
    table: Address,
    fraction: number,
    stepWhole: number,
    stepFraction: number,
  ): void;
  /** Typed arrays can do these two, but slowly on shared memory. */
  clear(out: Address, count: number): void;
  copy(out: Address, from: Address, count: number): void;
  /** Multiplies sample i by base + slope · (index + i), passed through an S-curve if `eased` is 1. */
  ramp(samples: Address, count: number, base: number, slope: number, index: number, eased: 0 | 1): void;
  /**
   * Adds an input to the channels of a plan, up to the next multiple of 4: it is to be zero past `count`. A row of the
   * plan is PLAN_ROW words: a channel's address, then a gain for each input.
   */
  mixOne(from: Address, count: number, plan: Address, rows: number): void;
  /** The same for four inputs, `stride` apart. It gives exactly what `mixOne` gives for each in turn. */
  mixFour(from: Address, stride: number, count: number, plan: Address, rows: number): void;
  /** Adds to a channel with a gain of base + slope · (index + i). */
  mixRamp(from: Address, count: number, to: Address, base: number, slope: number, index: number): void;
  /** The same for each row of a plan, which here holds a channel's address, a base and a slope. */
  mixRamps(from: Address, count: number, plan: Address, rows: number, index: number): void;
  /** Adds to a channel with a gain for each sample. */
  mixProduct(from: Address, count: number, to: Address, gains: Address): void;

  /**
   * In place: so many fours of channels, `stride` apart, through bands as core/piece/mix/eq.ts has them. A band's setting is its six
   * numbers and then their slopes, which are to be 0 unless it is `gliding`. Its state is four `band` and four `low`,
   * and the states of a four take EQ_STATE floats.
   */
  equalise(
    samples: Address,
    stride: number,
    fours: number,
    count: number,
    setting: Address,
    bands: number,
    states: Address,
    gliding: 0 | 1,
  ): void;

  /** Adds `from`, through an FIR filter, to `to`, up to the next multiple of 32. It reads `taps` - 1 earlier samples. */
  convolve(from: Address, count: number, to: Address, weights: Address, taps: number): void;
  /** For each of `periods` (a multiple of 8), four outputs: the products of the input with `weights`[tap][4]. */
  polyphase(
    out: Address,
    outStride: number,
    from: Address,
    fromStride: number,
    periods: number,
    weights: Address,
    taps: number,
  ): void;
  /** Four one-pole filters, y = gain · x + floor + pole · y, whose outputs are `stride` apart. */
  absorb(out: Address, stride: number, count: number, filters: Address): void;
  /** In place: a one-pole low-pass, plus `lift` times a second one of that. Its slopes count from `index` as a ramp's. */
  shade(samples: Address, count: number, index: number, setting: Address): void;
  peak(samples: Address, count: number): number;
  /**
   * Interleaves channels as little-endian samples of `width` bytes: 2 and 3 are integers held at full scale, and 4 is
   * float. It spoils the input, and may write up to the next multiple of 4 frames.
   */
  encode(
    out: Address,
    from: Address,
    stride: number,
    channels: number,
    count: number,
    width: number,
    gain: number,
  ): void;
}
