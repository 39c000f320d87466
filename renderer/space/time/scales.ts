import type { Seconds } from '../../../core/base/units';

export interface RateScale {
  /** From 0 at the bottom to 1 at the top. */
  levelOf(rate: number): number;
  /** Octaves, or the half-octaves too where there are few. */
  marks(most: number): number[];
}

/** Logarithmic, with a margin. Its ends move by half-octaves, so that it stands still through a small edit. */
export function rateScale(...columns: (readonly number[])[]): RateScale {
  let [least, most] = [Infinity, 0];
  for (const column of columns) {
    for (const rate of column) {
      if (rate < least) least = rate;
      if (rate > most) most = rate;
    }
  }
  if (most === 0) least = most = 1;
  const bottom = Math.floor(2 * Math.log2(least) - 0.2) / 2;
  const top = Math.ceil(2 * Math.log2(most) + 0.2) / 2;
  return {
    levelOf: (rate) => (Math.log2(rate) - bottom) / (top - bottom),
    marks(room) {
      const step = top - bottom <= Math.min(room / 2, 2) ? 0.5 : Math.ceil((top - bottom) / Math.max(room, 1));
      const marks = [];
      for (let octave = Math.ceil(bottom / step) * step; octave <= top; octave += step) marks.push(2 ** octave);
      return marks;
    },
  };
}

/** Round times from 0 up to `length`, about `most` of them or fewer. */
export function timeMarks(length: Seconds, most: number): Seconds[] {
  const least = length / Math.max(most, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.floor(length / step) + 1 }, (_, index) => Number((index * step).toPrecision(6)));
}
