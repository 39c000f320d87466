/** A reading is a place on a page and a step, as plain numbers in a row, from which a table can be read on. */
import type { Frames } from '../../core/base/units';
import type { Address, Kernels } from '../kernels/kernels';

export const TWO_32 = 2 ** 32;

/** The fractions are in 2³²nds of a table sample. A step of 0 stands for a table that is copied, not resampled. */
export const ADDRESS = 0;
export const FRACTION = 1;
export const STEP_WHOLE = 2;
export const STEP_FRACTION = 3;
export const READING_FIELDS = 4;

/** Moves the reading at `rows[at]` on by `count` frames, which must lie on its run of pages. */
export function moveOn(count: Frames, rows: Float64Array, at: number): void {
  const stepWhole = rows[at + STEP_WHOLE];
  const stepFraction = rows[at + STEP_FRACTION];
  const fraction = rows[at + FRACTION] + count * stepFraction;
  const carried = Math.floor(fraction / TWO_32);
  rows[at + ADDRESS] += 4 * (stepWhole + stepFraction === 0 ? count : count * stepWhole + carried);
  rows[at + FRACTION] = fraction - carried * TWO_32;
}

/** Writes the next `count` frames of the reading at `rows[at]`, which must lie on its run of pages. */
export function readOut(kernels: Kernels, out: Address, count: Frames, rows: Float64Array, at: number): void {
  const address = rows[at + ADDRESS] | 0;
  const stepWhole = rows[at + STEP_WHOLE];
  const stepFraction = rows[at + STEP_FRACTION];
  if (stepWhole + stepFraction === 0) kernels.copy(out, address, count);
  else kernels.resample(out, count, address, rows[at + FRACTION] | 0, stepWhole | 0, stepFraction | 0);
}
