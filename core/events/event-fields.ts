/** The one table of an event's fields. The schema, the columns of a list, the packing and the rules are made from it. */
import { LIMITS } from '../base/limits';
import type { ColumnName } from '../base/text/headings';
import { ANGLE, DISTANCE, FRACTION, LEVEL, RATE, TIME, type Quantity } from '../base/text/units';
import type { NumberRange } from '../base/text/wording';
import { MAX_ORDER } from '../space/ambisonics/harmonics';
import { PASSAGE_FIELDS } from './path';
import { EVENT_DEFAULTS, type EventFilter, type PathPoint, type SoundEvent } from './sound-event';

/** Unless it is given a `name`, the column for `directOut` is `direct_out`. A `hint` follows a cell's refusal. */
type Heading = Partial<ColumnName> & { hint?: string };

/** Rules test and change each `number`. An `index` is a whole number, which they leave alone. */
type NumberKind = { kind: 'number'; range: NumberRange; quantity: Quantity };
type IndexKind = { kind: 'index'; range: NumberRange };

/** In a list a point is its `numbers` in order, and then any of `named`: `[0 90 0 1 0 send=0.5]`. */
export type PointsKind = { kind: 'points'; numbers: readonly (keyof PathPoint)[]; named: readonly (keyof PathPoint)[] };

type KindFor<Value> = Value extends number
  ? NumberKind | IndexKind
  : Value extends string
    ? { kind: 'sound' } | { kind: 'text' } | { kind: 'choice'; options: readonly Value[] }
    : Value extends true
      ? { kind: 'flag' }
      : Value extends EventFilter
        ? { kind: 'filter' }
        : PointsKind;

export type FieldName = keyof SoundEvent;
export type Field<Name extends FieldName = FieldName> = KindFor<Required<SoundEvent>[Name]> & Heading;

function number(quantity: Quantity, min: number, max: number, heading?: Heading): NumberKind {
  return { kind: 'number', quantity, range: { min, max }, ...heading };
}

const seconds = (heading?: Heading): NumberKind => number(TIME, 0, LIMITS.seconds, heading);
const index = (max: number): IndexKind => ({ kind: 'index', range: { min: 1, max, integer: true } });

/** In the order of a list's columns. */
export const EVENT_FIELDS = {
  time: seconds({ aliases: ['onset'], lookalikes: ['t', 'start', 'start time', 'timestamp'] }),
  sound: {
    kind: 'sound',
    name: 'file',
    aliases: ['file name', 'sound', 'sound file'],
    lookalikes: ['sample', 'source', 'wav', 'audio'],
  },
  rate: number(RATE, LIMITS.minRate, LIMITS.maxRate, {
    lookalikes: ['speed', 'pitch', 'ratio', 'transpose', 'playback rate'],
    hint: ' 1 is the sound’s own pitch, and 0.5 an octave down.',
  }),
  azimuth: number(ANGLE, -1e9, 1e9, { aliases: ['az', 'azi', 'azim'], lookalikes: ['angle', 'pan', 'theta'] }),
  elevation: number(ANGLE, -90, 90, { aliases: ['el', 'ele', 'elev'], lookalikes: ['height', 'zenith'] }),
  distance: number(DISTANCE, 0, LIMITS.metres, { aliases: ['dist'], lookalikes: ['radius'] }),
  spread: number(FRACTION, 0, 1, { lookalikes: ['width'], hint: ' For percentages, head the column "spread (%)".' }),
  gain: number(LEVEL, 0, LIMITS.gain, {
    lookalikes: ['amp', 'amplitude', 'volume', 'vol', 'level', 'db'],
    hint: ' For decibels, head the column "gain (dB)".',
  }),
  offset: seconds(),
  length: seconds({ lookalikes: ['len', 'dur', 'duration'] }),
  attack: seconds({ lookalikes: ['fade in'] }),
  release: seconds({ lookalikes: ['fade out'] }),
  channel: index(LIMITS.channels),
  contour: { kind: 'points', numbers: ['time', 'gain'], named: [], lookalikes: ['envelope'] },
  filter: { kind: 'filter' },
  path: { kind: 'points', numbers: ['time', 'azimuth', 'elevation', 'distance', 'spread'], named: PASSAGE_FIELDS },
  distanceLaw: { kind: 'choice', options: ['none'] },
  bus: { kind: 'text' },
  sub: { kind: 'flag' },
  directOut: index(LIMITS.channels),
  ambisonicOrder: index(MAX_ORDER),
} satisfies { [Name in FieldName]: Field<Name> };

export type FieldOfKind<Kind extends Field['kind']> = {
  [Name in FieldName]: (typeof EVENT_FIELDS)[Name]['kind'] extends Kind ? Name : never;
}[FieldName];

export const FIELD_NAMES = Object.keys(EVENT_FIELDS) as FieldName[];

export function fieldsOfKind<Kind extends Field['kind']>(...kinds: Kind[]): FieldOfKind<Kind>[] {
  return FIELD_NAMES.filter((name) => kinds.includes(EVENT_FIELDS[name].kind as Kind)) as FieldOfKind<Kind>[];
}

export const defaultOf = (name: string): number | undefined => (EVENT_DEFAULTS as Record<string, number>)[name];

/** Those that every event has. */
export const REQUIRED_FIELDS: FieldName[] = ['time', 'sound', ...FIELD_NAMES.filter((name) => name in EVENT_DEFAULTS)];
