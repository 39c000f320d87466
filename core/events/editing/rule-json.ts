/** The stored form of rules. Sounds are taken and given as they are named: paths are the main process's concern. */
import * as v from 'valibot';
import { soundSchema } from '../../base/parameters/schema';
import { SEED_RANGE } from '../../base/random/random';
import { checked, choiceOf, documentVersion, fieldsOf, isRecord } from '../../base/stored-document';
import { numberIn, parseJson, stepInto } from '../../base/stored-document';
import { readableJsonLines } from '../../base/text/readable-json';
import { divisionFault, pointFault } from './changes';
import { CHANGED_FIELDS, isWordField, PART_FIELDS, POINT_NUMBERS, TESTED_FIELDS, unitFault } from './fields';
import { VALUE_RANGE, WORD_FIELDS, WORDS, type ChangedField, type TestedField, type WordField } from './fields';
import { COMPARISONS, NAME_COMPARISONS, OPERATORS, RULE_ACTIONS, WORD_COMPARISONS } from './rule';
import type { Change, Condition, NumberChange, Rule, RuleSet } from './rule';

export const RULES_FORMAT = 'spindrift-rules';
const VERSION = 2;

/** Of rules, conditions, changes or points: each is gone through for every event. */
export const LONGEST_LIST = 100;

type Schema<Output> = v.GenericSchema<unknown, Output>;
type Fault = [field: string, message: string | undefined | false];

/** Adds checks that concern several fields at once. Each blames one of them. */
function agreeing<Output>(schema: Schema<Output>, faults: (value: Output) => Fault[]): Schema<Output> {
  return v.pipe(
    schema,
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed || dataset.issues) return;
      for (const [field, message] of faults(dataset.value)) {
        if (message) addIssue({ message, path: [stepInto(dataset.value, field)] });
      }
    }),
  );
}

const listOf = <Item>(item: Schema<Item>): Schema<Item[]> => v.pipe(v.array(item), v.maxLength(LONGEST_LIST));
const filled = <Item>(item: Schema<Item>): Schema<Item[]> => v.pipe(listOf(item), v.nonEmpty());

const value = numberIn(VALUE_RANGE);
const unit = v.optional(v.string());

const nameCondition = fieldsOf({ field: v.literal('sound'), is: choiceOf(NAME_COMPARISONS), value: v.string() });
const testedField = choiceOf([...TESTED_FIELDS, ...WORD_FIELDS, 'sound']) as v.GenericSchema<TestedField>;
const numberCondition = agreeing(fieldsOf({ field: testedField, is: choiceOf(COMPARISONS), value, unit }), (one) => [
  ['unit', unitFault(one.field, one.is, one.unit)],
]);
const wordOf = (field: WordField): Schema<string> => (field === 'room' ? v.string() : choiceOf(WORDS[field]));
const condition = v.lazy((input): Schema<Condition> => {
  const field = isRecord(input) && input.field;
  if (isWordField(field))
    return fieldsOf({ field: v.literal(field), is: choiceOf(WORD_COMPARISONS), value: wordOf(field) });
  return field === 'sound' ? nameCondition : numberCondition;
});

const point = numberIn(POINT_NUMBERS);
const changedField = choiceOf([...CHANGED_FIELDS, ...WORD_FIELDS, 'point']) as v.GenericSchema<ChangedField>;
const numberChange = agreeing<NumberChange>(
  fieldsOf({
    field: changedField,
    point: v.optional(point),
    op: choiceOf(OPERATORS),
    value,
    to: v.optional(value),
    unit,
  }),
  (one) => [
    ['unit', unitFault(one.field, one.op, one.unit)],
    ['value', divisionFault(one)],
  ],
);
const op = choiceOf(['=']);
const change = agreeing(
  v.lazy((input): Schema<Change> => {
    const field = isRecord(input) && input.field;
    if (field === 'point') return fieldsOf({ field: v.literal('point'), point, op, value: choiceOf(WORDS.point) });
    return isWordField(field) ? fieldsOf({ field: v.literal(field), op, value: wordOf(field) }) : numberChange;
  }),
  (one) => [['point', pointFault(one)]],
);

const ruleSchema = agreeing<Rule>(
  fieldsOf({
    where: v.optional(listOf(filled(condition)), []),
    chance: v.optional(filled(numberIn({ min: 0, max: 1 })), [1]),
    action: v.optional(choiceOf(RULE_ACTIONS), 'change'),
    sound: v.optional(soundSchema),
    changes: v.optional(listOf(change), []),
  }),
  ({ action, sound, changes }) => [
    ['sound', action === 'replace' && sound === undefined && 'this is missing. Name the sound to replace with.'],
    [
      'sound',
      (action === 'change' || action === 'delete') &&
        sound !== undefined &&
        'only the actions "replace" and "layer" take a sound. Choose one of them, or remove it.',
    ],
    ['changes', action === 'delete' && changes.length > 0 && 'deleted events cannot be changed. Remove the changes.'],
  ],
);

export const ruleSetSchema: Schema<RuleSet> = fieldsOf({
  seed: v.optional(numberIn(SEED_RANGE), 1),
  rules: filled(ruleSchema),
});

export function parseRules(text: string): RuleSet {
  const document = parseJson(text);
  documentVersion(document, RULES_FORMAT, VERSION);
  const { format, version, ...rules } = document as Record<string, unknown>;
  return checked(ruleSetSchema, rules);
}

/** Version 1 knows nothing of filters, rooms and paths. Rules that leave them alone are written for it to read. */
function versionFor(rules: readonly Rule[]): number {
  const later: readonly string[] = [...PART_FIELDS, ...WORD_FIELDS];
  const parts = rules.flatMap(({ where, changes }) => [...where.flat(), ...changes]);
  return parts.some((part) => later.includes(part.field) || 'point' in part) ? VERSION : 1;
}

export function rulesText({ seed, rules }: RuleSet): string {
  const lines = readableJsonLines({ format: RULES_FORMAT, version: versionFor(rules), seed, rules }, [
    'where',
    'changes',
  ]);
  return `${[...lines].join('\n')}\n`;
}
