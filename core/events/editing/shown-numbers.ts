/** How an event's numbers are shown, which is also how a condition that quotes one is met. */
import { toDecibels } from '../../base/units';

/** `steps` to the unit are sent to the window, which shows `decimals` of `unit`. */
export const SHOWN = {
  time: { unit: 's', decimals: 3, steps: 1e6 },
  duration: { unit: 's', decimals: 3, steps: 1e6 },
  rate: { unit: '×', decimals: 3, steps: 1e6 },
  gain: { unit: 'dB', decimals: 1, steps: 1e9 },
  azimuth: { unit: '°', decimals: 1, steps: 1e4 },
  elevation: { unit: '°', decimals: 1, steps: 1e4 },
  distance: { unit: 'm', decimals: 2, steps: 1e4 },
  spread: { unit: '', decimals: 2, steps: 1e4 },
  attack: { unit: 's', decimals: 3, steps: 1e6 },
  release: { unit: 's', decimals: 3, steps: 1e6 },
  frequency: { unit: 'Hz', decimals: 0, steps: 1e3 },
  q: { unit: '', decimals: 2, steps: 1e4 },
  send: { unit: 'dB', decimals: 1, steps: 1e9 },
  decay: { unit: 's', decimals: 2, steps: 1e4 },
} as const;

export type ShownField = keyof typeof SHOWN;

export const isShown = (field: string): field is ShownField => Object.hasOwn(SHOWN, field);

export function asSent(field: ShownField, value: number): number {
  return Math.round(value * SHOWN[field].steps) / SHOWN[field].steps;
}

export function inShownUnit(field: ShownField, value: number): number {
  return SHOWN[field].unit === 'dB' ? toDecibels(value) : value;
}

export function asShown(field: ShownField, value: number, decimals: number = SHOWN[field].decimals): number {
  return Number(inShownUnit(field, asSent(field, value)).toFixed(decimals));
}
