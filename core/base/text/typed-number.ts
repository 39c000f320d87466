/** A number as it is typed into a field, a flag or a rule: `20 ms`, `-6 dB`, `4:30`. */
import { InputError } from '../input-error';
import type { Seconds } from '../units';
import { inAscii } from './numbers';
import { ANGLE, DISTANCE, FACTOR, FRACTION, FREQUENCY, LEVEL, PLAIN, RATE, TIME, unitIn } from './units';
import type { Conversion, Quantity } from './units';
import { likelyMeant, quoted } from './wording';

/** What a typed number is wanted in. A declared parameter is one. */
export interface Measure {
  /** That of the result, and of a number that is typed without one. */
  unit?: string;
  /** It is a linear gain. */
  decibels?: boolean;
  integer?: boolean;
}

const NUMBER_AND_UNIT = /^([+-]?)\s*(inf(?:inity)?|∞|(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([^\d.,:]*)$/i;
const CLOCK = /^([+-]?)(?:(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2},\d{3}$/;

/** The time that a text stands for, if it is written in any way but as a number: `m:ss` or `h:mm:ss`. */
export function spelledTime(text: string): Seconds | undefined {
  const [, sign, hours = '0', minutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  const time = Number((3600 * Number(hours) + 60 * Number(minutes) + Number(seconds.replace(',', '.'))).toFixed(9));
  return sign === '-' ? 0 - time : time;
}

export function timeFault(text: string, quantity: Quantity): string {
  return quantity === TIME
    ? `${quoted(text)} is not a time. Write it as 90, 1:30 or 0:01:30.`
    : `${quoted(text)} is a time, which does not fit here.`;
}

function quantityOf({ unit = '', decibels, integer }: Measure): Quantity {
  if (unit === '') return decibels ? LEVEL : integer ? PLAIN : FACTOR;
  return [TIME, ANGLE, DISTANCE, FREQUENCY, FRACTION, RATE, LEVEL].find((one) => unitIn(one, unit)) ?? PLAIN;
}

/** Every conversion is a factor or, as for decibels and semitones, a power. */
function undone(convert: Conversion, value: number): number {
  return convert(0) === 0 ? value / convert(1) : Math.log(value) / Math.log(convert(1));
}

/** In the measure's unit. It may be infinite, and is not held to any range. */
export function typedNumber(typed: string, measure: Measure = {}): number {
  const text = inAscii(typed).trim();
  const { unit: own = '' } = measure;
  const quantity = quantityOf(measure);
  function inOwnUnit(value: number, unit: string): number {
    const [from, to] = [unitIn(quantity, unit), unitIn(quantity, own)];
    // A level against full scale, such as dBTP, is also spoken of as plain dB.
    const isOwn = [own, own.replace(/^dB.+/, 'dB'), ''].some((one) => one.toLowerCase() === unit.toLowerCase());
    if (isOwn || (from && from === to)) return value;
    if (!from || !to) {
      const usual = quantity === PLAIN && own ? own : quantity.usual;
      throw new InputError(`${quoted(unit)} is not a unit that fits here. Use ${usual}.`);
    }
    const converted = Number(undone(to, from(value)).toPrecision(12));
    if (Number.isNaN(converted)) throw new InputError(`${quoted(text)} cannot be put in ${own}.`);
    return converted;
  }

  const time = spelledTime(text);
  if (time !== undefined && quantity === TIME) return inOwnUnit(time, 's');
  if (time !== undefined || (quantity === TIME && text.includes(':'))) throw new InputError(timeFault(text, quantity));
  const [, sign, digits, unit] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (digits === undefined) throw new InputError(`${quoted(typed)} is not a number.`);
  if (THOUSANDS_OR_DECIMALS.test(digits)) {
    const ways = `${digits.replace(',', '')} or ${digits.replace(',', '.')}`;
    throw new InputError(`${quoted(digits)} can be read two ways. Write ${ways}.`);
  }
  const size = /^[i∞]/i.test(digits) ? Infinity : Number(digits.replace(',', '.'));
  return inOwnUnit(sign === '-' ? -size : size, unit);
}

/** A marker, or with an `end` a region. */
export interface NamedTime {
  name: string;
  time: Seconds;
  end?: Seconds;
}

/** Which end of a region its name stands for. */
export type Edge = 'start' | 'end';

const MOST_MARKERS_LISTED = 8;

/** A time on the timeline. What can be read as a number is one, and anything else is a marker's name. */
export function typedTime(typed: string, markers: readonly NamedTime[], edge: Edge): Seconds {
  try {
    return typedNumber(typed, { unit: 's' });
  } catch (error) {
    const named = markers.filter(({ name }) => name.trim() !== '');
    if (named.length === 0) throw error;
    const plain = (text: string): string => text.trim().normalize();
    const exact = named.filter(({ name }) => plain(name) === plain(typed));
    const alike = named.filter(({ name }) => plain(name).toLowerCase() === plain(typed).toLowerCase());
    const found = exact.length > 0 ? exact : alike;
    if (found.length === 1) return edge === 'end' ? (found[0].end ?? found[0].time) : found[0].time;
    if (found.length > 1)
      throw new InputError(`${found.length} markers are called ${quoted(typed)}. Rename one, or give the time.`);
    const names = named.map(({ name }) => name);
    const meant = likelyMeant(typed, names);
    const listed =
      names.slice(0, MOST_MARKERS_LISTED).map(quoted).join(', ') + (names.length > MOST_MARKERS_LISTED ? ', …' : '.');
    const remedy = meant ? `Did you mean ${quoted(meant)}?` : `Write it as 90 or 1:30, or name one of ${listed}`;
    throw new InputError(`${quoted(typed)} is neither a time nor a marker. ${remedy}`);
  }
}
