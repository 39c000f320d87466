import type { Seconds } from '../../core/base/units';

/** As in `1:05`, `1:05.25` or `1:00:05`. */
export function clockTime(time: Seconds, decimals: number): string {
  const [whole, fraction] = time.toFixed(decimals).split('.');
  const [hours, minutes, seconds] = [Math.floor(+whole / 3600), Math.floor(+whole / 60) % 60, +whole % 60];
  const two = (count: number): string => String(count).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(seconds)}${fraction ? `.${fraction}` : ''}`;
}
