export type Seconds = number;
export type Hertz = number;
export type Metres = number;
export type Degrees = number;
export type Decibels = number;
/** A linear factor on amplitude. */
export type Gain = number;
/** A count of samples on one channel. */
export type Frames = number;

export const SPEED_OF_SOUND = 340;

export function toDecibels(gain: Gain): Decibels {
  return 20 * Math.log10(gain);
}

export function toGain(level: Decibels): Gain {
  return 10 ** (level / 20);
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}
