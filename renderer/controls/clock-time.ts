import type { Seconds } from '../../core/base/units';

/** As in `1:05`, `1:05.25` or `1:00:05`. */
export function clockTime(time: Seconds, decimals: number): string {
  const [whole, fraction] = time.toFixed(decimals).split('.');
  const [hours, minutes, seconds] = [Math.floor(+whole / 3600), Math.floor(+whole / 60) % 60, +whole % 60];
  const two = (count: number): string => String(count).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}${fraction ? `.${fraction}` : ''}`;
}

/** A running clock, which shows a tenth of a second only once it has been reached. */
export function clockFace(time: Seconds): string {
  const tenths = Math.floor(10 * time + 1e-6);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}
