/** An EQ's bands as state-variable filters with trapezoidal integration (Zavalishin 2012; Simper 2013). */

import { lanesUnder, tableFollower, type Laned } from '../../base/parameters/lanes';
import type { Gain, Hertz, Seconds } from '../../base/units';
import type { Band } from './mix';
import { BAND_PARAMETERS } from './parameters';

/**
 * A band is six numbers. With v = x − low, it gives y = c0 x + c1 band + c2 low, and goes on to
 * band = p band + q v and low = low + q band + r v. That step never lengthens its state, and nor does a blend of two such
 * steps, so no setting and no glide between settings can make it blow up.
 */
export const BAND_FIELDS = 6;

/** It passes its input, and forgets its state. */
export const IDLE_BAND = [0, 0, 1, 1, 0, 0] as const;

/** A band cannot reach the Nyquist frequency. */
const HIGHEST = 0.49;

interface Prototype {
  /** A factor on the corner, and the damping. */
  shift: number;
  damping: number;
  /** Of the input, the band-pass and the low-pass. */
  mix: [number, number, number];
}

function prototypeOf({ type, gain, q }: Band): Prototype {
  const [root, damping] = [Math.sqrt(gain), 1 / q];
  switch (type) {
    case 'highpass':
      return { shift: 1, damping, mix: [1, -damping, -1] };
    case 'lowpass':
      return { shift: 1, damping, mix: [0, 0, 1] };
    case 'peak':
      return { shift: 1, damping: damping / root, mix: [1, (damping / root) * (gain - 1), 0] };
    case 'lowshelf':
      return { shift: 1 / Math.sqrt(root), damping, mix: [1, damping * (root - 1), gain - 1] };
    case 'highshelf':
      return { shift: Math.sqrt(root), damping, mix: [gain, damping * (1 - root) * root, 1 - gain] };
  }
}

function warped(frequency: Hertz, sampleRate: Hertz): number {
  return Math.tan(Math.PI * Math.min(frequency / sampleRate, HIGHEST));
}

export function writeBand(band: Band, sampleRate: Hertz, out: Float64Array, at: number): void {
  const { shift, damping, mix } = prototypeOf(band);
  const g = shift * warped(band.frequency, sampleRate);
  const a1 = 1 / (1 + g * (g + damping));
  const [a2, a3] = [g * a1, g * g * a1];
  out[at] = 2 * a1 - 1;
  out[at + 1] = 2 * a2;
  out[at + 2] = 2 * a3;
  out[at + 3] = mix[0] + mix[1] * a2 + mix[2] * a3;
  out[at + 4] = mix[1] * a1 + mix[2] * a2;
  out[at + 5] = mix[2] * (1 - a3) - mix[1] * a2;
}

/** The gain of all the bands at a frequency. */
export function eqResponse(bands: readonly Band[], frequency: Hertz, sampleRate: Hertz): Gain {
  return bands.reduce((all, band) => {
    const { shift, damping, mix } = prototypeOf(band);
    const w = warped(frequency, sampleRate) / (shift * warped(band.frequency, sampleRate));
    const [real, imaginary] = [1 - w * w, damping * w];
    return (all * Math.hypot(mix[0] * real + mix[2], mix[0] * imaginary + mix[1] * w)) / Math.hypot(real, imaginary);
  }, 1);
}

type Equalised = { eq?: readonly Band[] } & Laned;

export function bandFollowers(owner: Equalised): ((time: Seconds) => Band)[] {
  return (owner.eq ?? []).map((band, index) => tableFollower(BAND_PARAMETERS, band, owner, `eq/${index + 1}/`));
}

/** In time constants: 100 dB. */
const RUNG_OUT = 11.5;
const LONGEST_RING: Seconds = 20;

/** How long it goes on after its input has ended, at the worst of its lanes' points. */
export function eqRing(owner: Equalised): Seconds {
  const times = [0, ...lanesUnder(owner, ['eq']).flatMap((lane) => lane.map(({ time }) => time))];
  function ring(band: Band): Seconds {
    const { shift, damping } = prototypeOf(band);
    const slowest = damping < 2 ? damping / 2 : 1 / damping;
    return RUNG_OUT / (2 * Math.PI * band.frequency * shift * slowest);
  }
  const worst = bandFollowers(owner).map((at) => times.reduce((most, time) => Math.max(most, ring(at(time))), 0));
  return Math.min(LONGEST_RING, Math.max(0, ...worst));
}
