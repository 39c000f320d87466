/** How the channels of an ambisonic file stand to AmbiX's (ACN order, SN3D). */
import { InputError } from '../../base/input-error';
import { oneOf } from '../../base/text/wording';
import type { Gain } from '../../base/units';
import { degreeOf, harmonicCount, MAX_ORDER } from '../../space/ambisonics/harmonics';

export const AMBISONIC_CONVENTIONS = ['ambix', 'fuma', 'n3d'] as const;
export type AmbisonicConvention = (typeof AMBISONIC_CONVENTIONS)[number];

export const CONVENTION_NAMES: Record<AmbisonicConvention, string> = { ambix: 'AmbiX', fuma: 'FuMa', n3d: 'ACN/N3D' };

export interface AmbisonicFormat {
  ambisonics: AmbisonicConvention;
  order: number;
}

/** A file's channel, times `gain`, is the AmbiX channel `acn`. */
export interface Component {
  acn: number;
  gain: Gain;
}

/** Furse and Malham scale each harmonic to a peak of 1, and W to 1/√2. */
const FUMA: Record<string, [acn: number, gain: Gain]> = {
  W: [0, Math.SQRT2],
  X: [3, 1],
  Y: [1, 1],
  Z: [2, 1],
  R: [6, 1],
  S: [7, Math.sqrt(3 / 4)],
  T: [5, Math.sqrt(3 / 4)],
  U: [8, Math.sqrt(3 / 4)],
  V: [4, Math.sqrt(3 / 4)],
  K: [12, 1],
  L: [13, Math.sqrt(32 / 45)],
  M: [11, Math.sqrt(32 / 45)],
  N: [14, Math.sqrt(5 / 9)],
  O: [10, Math.sqrt(5 / 9)],
  P: [15, Math.sqrt(5 / 8)],
  Q: [9, Math.sqrt(5 / 8)],
};

/** The number of channels tells a FuMa file's horizontal and vertical orders. */
const FUMA_SETS = 'WXY WXYZ WXYUV WXYZUV WXYUVPQ WXYZUVPQ WXYZRSTUV WXYZRSTUVPQ WXYZRSTUVKLMNOPQ'.split(' ');

export function channelCounts(convention: AmbisonicConvention): number[] {
  if (convention === 'fuma') return FUMA_SETS.map((set) => set.length);
  return Array.from({ length: MAX_ORDER }, (_, index) => harmonicCount(index + 1));
}

export function componentsOf(convention: AmbisonicConvention, channels: number): Component[] {
  const counts = channelCounts(convention);
  if (!counts.includes(channels)) {
    throw new InputError(
      `${CONVENTION_NAMES[convention]} has ${oneOf(counts.map(String))} channels, but this has ${channels}. ` +
        'Check what it was made for.',
    );
  }
  if (convention === 'fuma') {
    return [...FUMA_SETS[counts.indexOf(channels)]].map((letter) => ({ acn: FUMA[letter][0], gain: FUMA[letter][1] }));
  }
  return Array.from({ length: channels }, (_, acn) => ({
    acn,
    gain: convention === 'n3d' ? 1 / Math.sqrt(2 * degreeOf(acn) + 1) : 1,
  }));
}

export function formatOf(ambisonics: AmbisonicConvention, channels: number): AmbisonicFormat {
  return { ambisonics, order: Math.max(...componentsOf(ambisonics, channels).map(({ acn }) => degreeOf(acn))) };
}
