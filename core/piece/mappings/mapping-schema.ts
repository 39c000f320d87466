/** What a mapping names need not be there: a frozen clip keeps its mappings, which lie idle. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, fieldsOf, isRecord, numberIn } from '../../base/stored-document';
import { GROUP_NAME } from '../../space/speaker-groups';
import { ownerSchema } from '../mix/owners';
import {
  FULL_14_BITS,
  MOST_CONTROLLERS,
  CODINGS,
  FINE_OFFSET,
  MESSAGE_KINDS,
  MOST_CUES,
  MOST_MAPPINGS,
  RESPONSES,
  type Mapping,
  type Source,
  type Target,
} from './mapping';

type Schema<Output> = v.GenericSchema<unknown, Output>;

const dataByte = v.optional(numberIn({ min: 0, max: 127, integer: true }));
const twoBytes = v.optional(numberIn({ min: 0, max: FULL_14_BITS, integer: true }));
export const controllerNumber = numberIn({ min: 1, max: MOST_CONTROLLERS, integer: true });
const seconds = v.optional(numberIn({ min: 0, max: LIMITS.seconds }));
const flag = v.optional(v.boolean());
const end = numberIn({ min: -1e9, max: 1e9 });

const sourceSchema: Schema<Source> = v.pipe(
  fieldsOf({
    kind: choiceOf(MESSAGE_KINDS),
    controller: v.optional(controllerNumber),
    channel: v.optional(numberIn({ min: 1, max: 16, integer: true })),
    number: twoBytes,
    upTo: dataByte,
    bank: twoBytes,
    coding: v.optional(choiceOf(CODINGS)),
  }),
  v.check(({ kind, number }) => kind !== 'cc' || number !== undefined, 'a controller needs its "number".'),
  v.check(
    ({ kind, number }) => (kind !== 'bend' && kind !== 'pressure') || number === undefined,
    'a bend or a channel’s pressure has no "number". Remove it.',
  ),
  v.check(({ kind, number = 0 }) => kind === 'nrpn' || number < 128, 'its "number" must be from 0 to 127.'),
  v.check(
    ({ kind, number, upTo, coding = '14-bit' }) =>
      kind !== 'nrpn' || (number !== undefined && upTo === undefined && (coding === '7-bit' || coding === '14-bit')),
    'an NRPN has one "number", and its "coding" is "7-bit" or "14-bit".',
  ),
  v.check(({ kind, bank }) => kind === 'program' || bank === undefined, 'only a program has a "bank". Remove it.'),
  v.check(
    ({ kind, coding }) => kind === 'cc' || kind === 'nrpn' || !coding,
    'only a controller has a "coding". Remove it.',
  ),
  v.check(
    ({ kind, coding, number = 0 }) => kind !== 'cc' || coding !== '14-bit' || number < FINE_OFFSET,
    'a 14-bit controller is named by the lower of its two numbers, from 0 to 31.',
  ),
  v.check(
    ({ kind, number, upTo }) => upTo === undefined || (kind !== 'cc' && number !== undefined && number <= upTo),
    '"upTo" ends a run of keys or programs, so it needs a "number" that is no higher.',
  ),
);

export const cueNumber = numberIn({ min: 1, max: MOST_CUES, integer: true });

export const groupName = v.pipe(
  v.string(),
  v.regex(GROUP_NAME, 'expected front, sides, rear, subwoofers, or a ring such as ring-1.'),
);

const TARGETS: Record<Target['kind'], Schema<Target>> = {
  parameter: fieldsOf({ kind: v.literal('parameter'), clip: v.string(), address: v.string() }),
  mix: fieldsOf({ kind: v.literal('mix'), owner: ownerSchema, address: v.string() }),
  trigger: fieldsOf({ kind: v.literal('trigger'), clip: v.string(), name: v.string() }),
  fire: fieldsOf({ kind: v.literal('fire'), clip: v.string(), root: dataByte, gated: flag }),
  'stop-clip': fieldsOf({ kind: v.literal('stop-clip'), clip: v.string(), fade: seconds }),
  recall: fieldsOf({ kind: v.literal('recall'), name: v.string(), morph: seconds }),
  level: fieldsOf({ kind: v.literal('level') }),
  go: fieldsOf({ kind: v.literal('go') }),
  stop: fieldsOf({ kind: v.literal('stop') }),
  'next-cue': fieldsOf({ kind: v.literal('next-cue') }),
  'previous-cue': fieldsOf({ kind: v.literal('previous-cue') }),
  standby: fieldsOf({ kind: v.literal('standby'), cue: cueNumber }),
  group: fieldsOf({ kind: v.literal('group'), group: groupName }),
  restart: fieldsOf({ kind: v.literal('restart') }),
  panic: fieldsOf({ kind: v.literal('panic') }),
};

const unknownTarget = v.object({ kind: choiceOf(Object.keys(TARGETS)) }) as unknown as Schema<Target>;

export const targetSchema = v.lazy((input) => {
  const kind = isRecord(input) ? String(input.kind) : '';
  return Object.hasOwn(TARGETS, kind) ? TARGETS[kind as Target['kind']] : unknownTarget;
}) as v.GenericSchema<Target>;

export const mappingSchema = fieldsOf({
  from: sourceSchema,
  to: targetSchema,
  range: v.optional(v.strictTuple([end, end], 'expected two numbers, as in [0, 1].')),
  curve: v.optional(choiceOf(RESPONSES)),
  takeover: flag,
  toggle: flag,
}) as v.GenericSchema<Mapping>;

export const mappingsSchema = v.pipe(v.array(mappingSchema), v.maxLength(MOST_MAPPINGS));
