/** The units that people write, and how each becomes the engine's own. */
import { toGain } from '../units';

export type Conversion = (value: number) => number;

/** Conversions by the unit's spelling, in the form that `unitKey` gives. */
export interface Quantity {
  /** The units to offer in a message. */
  usual: string;
  units: ReadonlyMap<string, Conversion>;
}

export const unchanged: Conversion = (value) => value;

function quantity(usual: string, spellings: Record<string, Conversion>): Quantity {
  const units = Object.entries(spellings).flatMap(([words, convert]) =>
    words.split(' ').map((word) => [word, convert] as const),
  );
  return { usual, units: new Map([['', unchanged], ...units]) };
}

export const TIME = quantity('s or ms', {
  's sec secs second seconds': unchanged,
  'ms msec millisecond milliseconds': (value) => value / 1000,
  'min minute minutes': (value) => value * 60,
});

export const ANGLE = quantity('degrees or rad', {
  '° deg degree degrees': unchanged,
  'rad radian radians': (value) => (value * 180) / Math.PI,
});

export const DISTANCE = quantity('m, cm, mm, ft or in', {
  'm metre metres meter meters': unchanged,
  'cm centimetres centimeters': (value) => value / 100,
  'mm millimetres millimeters': (value) => value / 1000,
  'ft foot feet': (value) => value * 0.3048,
  'in inch inches': (value) => value * 0.0254,
});

export const LEVEL = quantity('linear, dB or %', {
  'linear lin x factor 01': unchanged,
  'db dbfs decibel decibels': toGain,
  '% percent': (value) => value / 100,
});

export const RATE = quantity('ratio, semitones or cents', {
  'ratio x factor': unchanged,
  '% percent': (value) => value / 100,
  'st semitone semitones': (value) => 2 ** (value / 12),
  'ct cent cents': (value) => 2 ** (value / 1200),
});

export const FRACTION = quantity('0-1 or %', { '01': unchanged, '% percent': (value) => value / 100 });

export const FACTOR = quantity('x or %', { 'x 01': unchanged, '% percent': (value) => value / 100 });

export const FREQUENCY = quantity('Hz or kHz', { 'hz hertz': unchanged, khz: (value) => value * 1000 });

export const PLAIN = quantity('no unit', {});

/** How a typed unit is converted, if it is one of the quantity's. `m/s` is not `ms`, and a stray sign is no unit. */
export function unitIn({ units }: Quantity, unit: string): Conversion | undefined {
  const key = unitKey(unit);
  return unit.includes('/') || (key === '' && unit !== '') ? undefined : units.get(key);
}

/** Units that cannot be converted without knowing more, and must not be taken for part of a name. */
const UNCONVERTIBLE = new Set('samples frames beats bars ticks us μs h hours km midi octaves'.split(' '));

export function isUnit(key: string): boolean {
  const quantities = [TIME, ANGLE, DISTANCE, LEVEL, RATE, FREQUENCY];
  return UNCONVERTIBLE.has(key) || quantities.some(({ units }) => units.has(key));
}

/** A name or a unit without its case, spaces and punctuation, and with one sign for the degree's look-alikes. */
export function unitKey(text: string): string {
  if (/^[a-z]*$/.test(text)) return text;
  const plain = text.replace(/[º˚]/g, '°').replaceAll('×', 'x').normalize('NFKC').toLowerCase();
  return plain.replace(/[^\p{L}\p{N}°%]/gu, '');
}
