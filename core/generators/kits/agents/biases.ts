import { DESCRIPTORS } from '../../../base/signal/descriptors';
import { DESCRIPTOR_NAMES } from '../../../sounds/corpus/corpus';
import { around, type FuzzyRule } from '../fuzzy/rules';
import { byDescriptor } from './insight';

/** What a group has a value of, besides its sound. */
export const GROUP_DIMENSIONS = ['azimuth', 'elevation', 'distance', 'rate', 'delta'] as const;
export const TABLE_NAMES = [...DESCRIPTOR_NAMES, ...GROUP_DIMENSIONS] as const;
export type TableName = (typeof TABLE_NAMES)[number];

/** Over a table's range, from 0 to 1. */
export const BIASES = {
  low: around(0, 0.6),
  lowWide: around(0, 1.2),
  mid: around(0.5, 0.4),
  midWide: around(0.5, 0.8),
  high: around(1, 0.6),
  highWide: around(1, 1.2),
} satisfies Record<string, FuzzyRule>;

export type BiasName = keyof typeof BIASES;
export const BIAS_NAMES = Object.keys(BIASES) as BiasName[];
export type Biases = Readonly<Partial<Record<TableName, BiasName>>>;

export const TABLE_LABELS: Record<TableName, string> = {
  ...byDescriptor((name) => DESCRIPTORS[name].label),
  azimuth: 'Azimuth',
  elevation: 'Elevation',
  distance: 'Distance',
  rate: 'Rate',
  delta: 'Delta time',
};
