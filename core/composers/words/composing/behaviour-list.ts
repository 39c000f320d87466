/** A stored behaviour list holds a user's own behaviours, and changes to the shipped ones. */
import * as v from 'valibot';
import { choiceOf, expecting, fieldsOf, isRecord, numberIn, parseDocument } from '../../../base/stored-document';
import { readableJsonLines } from '../../../base/text/readable-json';
import type { NumberRange } from '../../../base/text/wording';
import { MOTIONS, type Range } from '../motions';
import { PLAIN, SHIPPED_BEHAVIOURS, type Behaviour } from './behaviours';

const HEAD = { format: 'spindrift-behaviours', version: 1 };

export const BEHAVIOUR_RANGES = {
  distance: { min: 0, max: 1000 },
  height: { min: -1000, max: 1000 },
  speed: { min: 0.01, max: 100 },
  run: { min: 1, max: 1000, integer: true },
  pace: { min: 0, max: 600 },
  wait: { min: 0, max: 3600 },
  vary: { min: 0, max: 0.5 },
  level: { min: -60, max: 20 },
  size: { min: 0, max: 1000 },
  sources: { min: 1, max: 32, integer: true },
} as const satisfies Partial<Record<keyof Behaviour, NumberRange>>;

/** One number stands for a range with no width. */
function range(limits: NumberRange): v.GenericSchema<unknown, Range> {
  return v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === 'number' ? [value, value] : value)),
    v.custom<unknown[]>((value) => Array.isArray(value) && value.length === 2, expecting('a number or [low, high]')),
    v.tuple([numberIn(limits), numberIn(limits)]),
    v.check(([low, high]) => low <= high, 'the first number is above the second. Swap them.'),
  );
}

const text = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(100));

const complete: v.GenericSchema<unknown, Behaviour> = fieldsOf({
  name: text,
  words: v.pipe(v.array(text), v.maxLength(200)),
  motion: choiceOf(MOTIONS),
  distance: range(BEHAVIOUR_RANGES.distance),
  height: range(BEHAVIOUR_RANGES.height),
  speed: range(BEHAVIOUR_RANGES.speed),
  run: range(BEHAVIOUR_RANGES.run),
  pace: range(BEHAVIOUR_RANGES.pace),
  wait: range(BEHAVIOUR_RANGES.wait),
  repeat: v.boolean(),
  cut: v.boolean(),
  vary: numberIn(BEHAVIOUR_RANGES.vary),
  level: numberIn(BEHAVIOUR_RANGES.level),
  size: numberIn(BEHAVIOUR_RANGES.size),
  sources: numberIn(BEHAVIOUR_RANGES.sources),
});

export function shippedBehaviour(name: unknown): Behaviour | undefined {
  return SHIPPED_BEHAVIOURS.find((shipped) => shipped.name === String(name).trim().toLowerCase());
}

function filledIn(given: unknown): unknown {
  if (!isRecord(given)) return given;
  const shipped = shippedBehaviour(given.name);
  return shipped
    ? { ...shipped, ...given, name: shipped.name }
    : { ...PLAIN, name: undefined, words: [given.name], ...given };
}

/** Gives the whole list: the user's own behaviours, and then the shipped ones with their changes. */
export const behavioursSchema: v.GenericSchema<unknown, Behaviour[]> = v.pipe(
  v.array(v.pipe(v.unknown(), v.transform(filledIn), complete)),
  v.maxLength(500),
  v.check((list) => new Set(list.map(({ name }) => name)).size === list.length, 'two have the same name. Rename one.'),
  v.transform((list) => [
    ...list.filter(({ name }) => !shippedBehaviour(name)),
    ...SHIPPED_BEHAVIOURS.map((shipped) => list.find(({ name }) => name === shipped.name) ?? shipped),
  ]),
);

export function readBehaviours(source: string): Behaviour[] {
  const schema = fieldsOf({ format: v.string(), version: v.number(), behaviours: behavioursSchema });
  return parseDocument(source, HEAD.format, HEAD.version, schema).behaviours;
}

/** Only what differs from the shipped list. */
export function ownBehaviours(list: readonly Behaviour[]): Partial<Behaviour>[] {
  return list.flatMap((behaviour) => {
    const shipped = shippedBehaviour(behaviour.name);
    if (!shipped) return behaviour;
    const changes = Object.entries(behaviour).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(shipped[field as keyof Behaviour]),
    );
    return changes.length > 0 ? { name: behaviour.name, ...Object.fromEntries(changes) } : [];
  });
}

export function behavioursText(behaviours: readonly Partial<Behaviour>[]): string {
  return `${[...readableJsonLines({ ...HEAD, behaviours })].join('\n')}\n`;
}
