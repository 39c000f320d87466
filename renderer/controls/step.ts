import type { NumberParameter } from '../../core/parameters/parameters';

/** A power of ten that crosses the usual range in 100 to 1,000 steps. */
export function stepOf({ min, max, usual = [min, max], integer }: NumberParameter): number {
  const step = 10 ** Math.floor(Math.log10((usual[1] - usual[0]) / 100));
  return integer ? Math.max(step, 1) : step;
}
