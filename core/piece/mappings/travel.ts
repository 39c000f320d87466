/** Between a control's position, from 0 to 1, and a parameter's value. */
import type { ChoiceParameter, NumberParameter, Parameter, SwitchParameter } from '../../base/parameters/parameters';
import { clamp } from '../../base/units';
import type { Mapping, Response } from './mapping';

export type Playable = NumberParameter | ChoiceParameter | SwitchParameter;
export type PlayedValue = number | string | boolean;

export function isPlayable(parameter: Parameter): parameter is Playable {
  return parameter.kind === 'number' || parameter.kind === 'choice' || parameter.kind === 'switch';
}

export interface Travel {
  /** Always valid for the parameter. */
  valueAt(position: number): PlayedValue;
  positionOf(value: PlayedValue): number;
  /** How many values there are. */
  count: number;
}

type Bend = (share: number) => number;

const SHAPES: Record<Exclude<Response, 'geometric'>, [bend: Bend, unbend: Bend]> = {
  linear: [(x) => x, (y) => y],
  squared: [(x) => x * x, Math.sqrt],
  root: [Math.sqrt, (y) => y * y],
  smooth: [(x) => (1 - Math.cos(Math.PI * x)) / 2, (y) => Math.acos(1 - 2 * y) / Math.PI],
};

/** Equal ratios cannot reach or cross zero, so such a range is squared. */
function shapeOf(curve: Response, from: number, to: number): [bend: Bend, unbend: Bend] {
  if (curve !== 'geometric') return SHAPES[curve];
  const ratio = to / from;
  if (!(ratio > 0 && ratio < Infinity) || ratio === 1) return SHAPES.squared;
  return [(x) => (ratio ** x - 1) / (ratio - 1), (y) => Math.log1p(y * (ratio - 1)) / Math.log(ratio)];
}

export function usualRange({ min, max, usual = [min, max] }: NumberParameter): readonly [number, number] {
  return usual;
}

/** Squared is MIDI's own law for volume: half way is 12 dB down. */
export function usualCurve({ decibels }: NumberParameter): Response {
  return decibels ? 'squared' : 'linear';
}

/** The nearest number that the parameter can take. */
export function fitted({ min, max, integer }: NumberParameter, value: number): number {
  return clamp(integer ? Math.round(value) : value, min, max) + 0;
}

export function optionsOf(parameter: ChoiceParameter | SwitchParameter): readonly PlayedValue[] {
  return parameter.kind === 'choice' ? parameter.options : [false, true];
}

export function travelOf(parameter: Playable, { range, curve }: Pick<Mapping, 'range' | 'curve'> = {}): Travel {
  if (parameter.kind !== 'number') {
    const options = range && range[0] > range[1] ? optionsOf(parameter).toReversed() : optionsOf(parameter);
    const count = options.length;
    return {
      count,
      valueAt: (position) => options[clamp(Math.floor(position * count), 0, count - 1)],
      positionOf: (value) => Math.max(0, options.indexOf(value)) / Math.max(1, count - 1),
    };
  }
  const [from, to] = (range ?? usualRange(parameter)).map((end) => fitted(parameter, end));
  const [bend, unbend] = shapeOf(curve ?? usualCurve(parameter), from, to);
  return {
    count: parameter.integer ? Math.abs(to - from) + 1 : Infinity,
    valueAt: (position) => fitted(parameter, position >= 1 ? to : from + (to - from) * bend(Math.max(0, position))),
    positionOf: (value) => (from === to ? 0 : unbend(clamp(((value as number) - from) / (to - from), 0, 1))),
  };
}
