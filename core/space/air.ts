import type { Metres, Seconds } from '../base/units';

/** In dB for each metre and each hertz squared: 0.1 dB a metre at 8 kHz. */
const AIR_LOSS = 1.6e-9;

/** The period of the frequency at which this much air takes 3 dB. */
export function airPeriod(radius: Metres): Seconds {
  return Math.sqrt((AIR_LOSS * radius) / 3);
}
