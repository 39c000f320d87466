import { clamp, type Gain, type Seconds } from '../base/units';
import { ramp, type Contour } from '../events/contour';

/** Each gives the gain of a fade in, `part` of the way. A fade out is the same backwards. */
const SHAPES = {
  linear: (part: number): Gain => part,
  'equal-power': (part: number): Gain => Math.sin((part * Math.PI) / 2),
  's-curve': (part: number): Gain => (1 - Math.cos(part * Math.PI)) / 2,
  slow: (part: number): Gain => part ** 3,
  fast: (part: number): Gain => 1 - (1 - part) ** 3,
  /** For a split. It is silent while the mixer eases into a cut sound, so that the two parts sum to the whole. */
  splice: (part: number): Gain => clamp(2 * part - 0.5, 0, 1),
};

export type FadeShape = keyof typeof SHAPES;
export const FADE_SHAPES = Object.keys(SHAPES) as FadeShape[];

export function fadeGain(part: number, shape: FadeShape = 'linear'): Gain {
  return SHAPES[shape](part);
}

const CHORDS = 32;

export function fadeContour(
  from: Seconds,
  to: Seconds,
  direction: 'up' | 'down',
  shape: FadeShape = 'linear',
): Contour {
  if (shape === 'linear') return ramp(from, to, direction);
  return Array.from({ length: CHORDS + 1 }, (_, chord) => ({
    time: from + ((to - from) * chord) / CHORDS,
    gain: SHAPES[shape]((direction === 'up' ? chord : CHORDS - chord) / CHORDS),
  }));
}
