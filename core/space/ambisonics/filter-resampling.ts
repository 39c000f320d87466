/** Fits a set of impulse responses to an output rate, keeping their frequency responses and their timing among themselves. */
import type { Hertz } from '../../base/units';

/** Zero crossings on either side of the interpolating sinc. */
const LOBES = 24;
/** What may be cut from each end, as a part of the whole set's energy: -50 dB. */
const NEGLIGIBLE = 1e-5;

/** A sinc under a Blackman window. */
function kernel(x: number): number {
  if (x === 0) return 1;
  const phase = (Math.PI * x) / LOBES;
  return (Math.sin(Math.PI * x) / (Math.PI * x)) * (0.42 + 0.5 * Math.cos(phase) + 0.08 * Math.cos(2 * phase));
}

/** The results start early enough to hold the sinc's own ringing. */
export function resampleFilters(filters: readonly Float32Array[], from: Hertz, to: Hertz): Float32Array[] {
  if (from === to) return [...filters];
  const step = from / to;
  const band = Math.min(1, to / from);
  const reach = LOBES / band;
  const taps = filters[0].length;
  const results = filters.map(() => new Float32Array(Math.ceil((taps + 2 * reach) / step)));
  for (let frame = 0; frame < results[0].length; frame++) {
    const time = frame * step - reach;
    for (let tap = Math.max(0, Math.ceil(time - reach)); tap < Math.min(taps, time + reach); tap++) {
      // A filter's gain is the sum of its taps, so more taps must each be smaller.
      const weight = step * band * kernel((tap - time) * band);
      for (let index = 0; index < filters.length; index++) results[index][frame] += weight * filters[index][tap];
    }
  }
  return results;
}

/** Cuts the silence that all the filters share from both ends. */
export function trimFilters(filters: readonly Float32Array[]): Float32Array[] {
  const energies = Array.from(filters[0], (_, tap) => filters.reduce((sum, taps) => sum + taps[tap] ** 2, 0));
  const allowance = NEGLIGIBLE * energies.reduce((sum, energy) => sum + energy);
  const silentTaps = (from: number[]): number => {
    let cut = 0;
    return from.findIndex((energy) => (cut += energy) > allowance);
  };
  const start = silentTaps(energies);
  const end = energies.length - silentTaps(energies.toReversed());
  return filters.map((taps) => taps.slice(start, end));
}
