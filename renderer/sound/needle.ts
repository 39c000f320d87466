/** How a peak meter moves. */
import { clamp, toDecibels, type Decibels, type Gain } from '../../core/base/units';
import { colour } from '../controls/canvas';

export const FLOOR: Decibels = -60;
const HOT: Decibels = -12;
const FULL: Decibels = -1;
/** At each reading, of which there are about 30 a second. */
const FALL: Decibels = 1.2;
const HOLD_READINGS = 40;

/** The readings end when the sound does, so a meter that has had none for this long goes to rest. */
export const SETTLE_MS = 500;

export interface Needle {
  level: Decibels;
  held: Decibels;
  age: number;
}

export const AT_REST: Needle = { level: FLOOR, held: FLOOR, age: 0 };

export function moved({ level, held, age }: Needle, peak: Gain): Needle {
  const now = clamp(toDecibels(peak), FLOOR, 0);
  const holds = now < held && age < HOLD_READINGS;
  return { level: Math.max(now, level - FALL), held: holds ? held : now, age: holds ? age + 1 : 0 };
}

export const tint = (level: Decibels): string => colour(level > FULL ? 'danger' : level > HOT ? 'warning' : 'accent');
