/** How a parameter's values lie between the bottom of a lane, at 0, and its top, at 1. */
import type { LaneValue } from '../../../core/base/parameters/lanes';
import type { NumberParameter, Parameter } from '../../../core/base/parameters/parameters';
import { clamp, toDecibels, toGain } from '../../../core/base/units';
import { shortNumber } from '../../controls/number-field';
import { stepOf } from '../../controls/parameter-field';
import { QUIETEST } from '../drags';
import { shownGain } from '../drawing/draw-clip';

export interface ValueScale {
  heightOf(value: LaneValue): number;
  /** Past either end it goes on, as far as the parameter does. The value is rounded to what one would type. */
  valueAt(height: number): LaneValue;
  /** The same, neither rounded nor limited. */
  exactAt(height: number): number;
  ends: [bottom: LaneValue, top: LaneValue];
}

export function shownValue(parameter: Parameter, value: LaneValue): string {
  if (parameter.kind === 'switch') return value ? 'On' : 'Off';
  if (parameter.kind !== 'number')
    return (parameter.kind === 'choice' && parameter.names?.[String(value)]) || String(value);
  if (parameter.decibels) return shownGain(value as number);
  return `${shortNumber(value as number)}${parameter.unit === '°' ? '' : ' '}${parameter.unit}`.trim();
}

function optionsOf(parameter: Parameter): readonly LaneValue[] | undefined {
  return parameter.kind === 'switch' ? [false, true] : 'options' in parameter ? parameter.options : undefined;
}

function held(parameter: NumberParameter, value: number): number {
  return clamp(parameter.integer ? Math.round(value) : Number(value.toPrecision(12)), parameter.min, parameter.max);
}

const gainAtTenths = (level: number): number => (level <= QUIETEST ? 0 : toGain(Math.round(10 * level) / 10));

/** As an arrow key changes it. */
export function steppedValue(parameter: Parameter, value: LaneValue, steps: number): LaneValue {
  const options = optionsOf(parameter);
  if (options) return options[clamp(options.indexOf(value) + steps, 0, options.length - 1)];
  const [number, declared] = [value as number, parameter as NumberParameter];
  if (declared.decibels) return held(declared, gainAtTenths(Math.max(QUIETEST, toDecibels(number)) + steps / 2));
  return held(declared, number + steps * stepOf(declared));
}

/** A gain that reaches silence has a fader's taper, and a range of many octaves is even in those. */
function taperOf(
  { decibels }: NumberParameter,
  low: number,
  high: number,
): [(value: number) => number, (place: number) => number] {
  if (low > 0 && (decibels || high / low >= 50)) return [Math.log, Math.exp];
  return decibels ? [Math.cbrt, (place) => place ** 3] : [Number, Number];
}

/** It covers the parameter's usual range, and these values too. */
export function valueScale(parameter: Parameter, values: Iterable<LaneValue>): ValueScale {
  const options = optionsOf(parameter);
  if (options) {
    const last = options.length - 1;
    return {
      heightOf: (value) => options.indexOf(value) / Math.max(1, last),
      valueAt: (height) => options[clamp(Math.round(height * last), 0, last)],
      exactAt: (height) => height * last,
      ends: [options[0], options[last]],
    };
  }
  const declared = parameter as NumberParameter;
  let [low, high] = declared.usual ?? [declared.min, declared.max];
  for (const value of values as Iterable<number>) [low, high] = [Math.min(low, value), Math.max(high, value)];
  const [toPlace, toValue] = taperOf(declared, low, high);
  const [bottom, span] = [toPlace(low), toPlace(high) - toPlace(low) || 1];
  const heightOf = (value: LaneValue): number => (toPlace(value as number) - bottom) / span;
  const exactAt = (height: number): number => toValue(bottom + height * span);
  function rounded(value: number): number {
    if (declared.decibels) return gainAtTenths(toDecibels(Math.max(0, value)));
    const step = stepOf(declared);
    return toPlace === Math.log ? Number(value.toPrecision(3)) : Math.round(value / step) * step;
  }
  return {
    heightOf,
    exactAt,
    // The default, such as 0 dB or straight ahead, is easy to hit.
    valueAt: (height) =>
      Math.abs(height - heightOf(declared.default)) < 0.015
        ? declared.default
        : held(declared, rounded(exactAt(height))),
    ends: [low, high],
  };
}
