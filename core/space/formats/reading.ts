/** What the numbers in a venue's file mean, where the file does not say, and how to put right a file that is wrong. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, fieldsOf, numberIn } from '../../base/stored-document';
import type { Degrees, Metres } from '../../base/units';
import { wrapAzimuth, type Vector } from '../coordinates';
import type { Layout } from '../layout';

export const SIDES = ['right', 'left', 'front', 'back', 'up', 'down'] as const;
export type Side = (typeof SIDES)[number];
/** Where x, y and z point, as the listener sees it. */
export type Axes = [Side, Side, Side];

export const COLUMN_ROLES = [
  'channel',
  'azimuth',
  'elevation',
  'colatitude',
  'distance',
  'height',
  'x',
  'y',
  'z',
  'label',
  'kind',
  'sub',
  'direct',
  'imaginary',
  'muted',
  'trim',
  'skip',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const AZIMUTH_SIDES = ['left', 'right'] as const;
export const LENGTH_UNITS = ['m', 'cm', 'mm', 'ft', 'in'] as const;
export const ANGLE_UNITS = ['deg', 'rad'] as const;
export const LISTENER_HEIGHTS = { min: -100, max: 100 };
export const ROTATIONS = { min: -360, max: 360 };

/** The choices that only a table leaves open. */
export interface TableReading {
  columns: ColumnRole[];
  /** The side towards which azimuth grows. */
  azimuth: (typeof AZIMUTH_SIDES)[number];
  axes: Axes;
  units: (typeof LENGTH_UNITS)[number];
  angles: (typeof ANGLE_UNITS)[number];
  /** The number that stands for the first output. */
  firstChannel: 0 | 1;
}

/** Whatever is left out is taken from the file, or else assumed. */
export interface LayoutReading extends Partial<TableReading> {
  /** Which layout, of a file that holds several. */
  entry?: string;
  /** Of the ears, above the file's origin. */
  listenerHeight?: Metres;
  /** Swaps left and right, before any rotation. */
  mirror?: boolean;
  /** Positive moves a loudspeaker from the front towards the right. */
  rotate?: Degrees;
  /** These channels are subwoofers, whatever the file makes them. */
  subs?: number[];
}

export function axisOf(side: Side): number {
  return SIDES.indexOf(side) >> 1;
}

export function areAxes(sides: readonly string[]): sides is Axes {
  const known = sides.filter((side) => SIDES.includes(side as Side)) as Side[];
  return sides.length === 3 && new Set(known.map(axisOf)).size === 3;
}

/** Points one axis another way. The axis that lay along that line takes its old place. */
export function withAxis(axes: Axes, changed: number, side: Side): Axes {
  return axes.map((old, at) => (at === changed ? side : axisOf(old) === axisOf(side) ? axes[changed] : old)) as Axes;
}

/** A point given along these axes, in our own. */
export function fromAxes(point: Vector, axes: Axes): Vector {
  const ours: [number, number, number] = [0, 0, 0];
  axes.forEach((side, index) => (ours[axisOf(side)] = SIDES.indexOf(side) % 2 ? 0 - point[index] : point[index]));
  return ours;
}

export function turnedLayout(layout: Layout, { mirror = false, rotate = 0 }: LayoutReading): Layout {
  const turned = (azimuth: Degrees): Degrees => wrapAzimuth((mirror ? 0 - azimuth : azimuth) + rotate);
  return { ...layout, speakers: layout.speakers.map((speaker) => ({ ...speaker, azimuth: turned(speaker.azimuth) })) };
}

export const readingSchema: v.GenericSchema<unknown, LayoutReading> = fieldsOf({
  columns: v.optional(v.pipe(v.array(choiceOf(COLUMN_ROLES)), v.maxLength(LIMITS.channels))),
  azimuth: v.optional(choiceOf(AZIMUTH_SIDES)),
  axes: v.optional(v.custom<Axes>((sides) => Array.isArray(sides) && areAxes(sides), 'expected three axes.')),
  units: v.optional(choiceOf(LENGTH_UNITS)),
  angles: v.optional(choiceOf(ANGLE_UNITS)),
  firstChannel: v.optional(v.picklist([0, 1])),
  entry: v.optional(v.string()),
  listenerHeight: v.optional(numberIn(LISTENER_HEIGHTS)),
  mirror: v.optional(v.boolean()),
  rotate: v.optional(numberIn(ROTATIONS)),
  subs: v.optional(
    v.pipe(v.array(numberIn({ min: 1, max: LIMITS.channels, integer: true })), v.maxLength(LIMITS.channels)),
  ),
});
