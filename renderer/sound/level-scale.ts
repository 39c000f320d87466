import { clamp, toDecibels, toGain, type Decibels } from '../../core/base/units';
import type { Travel } from '../../core/piece/mappings/travel';
import { FLOOR } from './needle';

const TOP: Decibels = 6;
const [LOW, HIGH] = [FLOOR, TOP].map((level) => toGain(level / 4));

/** A strip's fader and its meter share one scale, which goes by the fourth root of the gain. Its foot is silence. */
export function heightOf(level: Decibels): number {
  return clamp((toGain(level / 4) - LOW) / (HIGH - LOW), 0, 1);
}

/** In tenths of a decibel. */
export const FADER_TRAVEL: Travel = {
  count: Infinity,
  positionOf: (gain) => heightOf(toDecibels(gain as number)),
  valueAt: (height) => (height > 0 ? toGain(Math.round(40 * toDecibels(LOW + height * (HIGH - LOW))) / 10) : 0),
};
