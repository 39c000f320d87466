/** The stored form of rules. Sounds are taken and given as they are named: paths are the main process's concern. */
import * as v from 'valibot';
import { soundSchema } from '../../base/parameters/schema';
import { SEED_RANGE } from '../../base/random/random';
import { checked, choiceOf, documentVersion, fieldsOf, isRecord } from '../../base/stored-document';
import { numberIn, parseJson, stepInto } from '../../base/stored-document';
import { readableJsonLines } from '../../base/text/readable-json';
import { divisionFault } from './changes';
import { CHANGED_FIELDS, TESTED_FIELDS, unitFault, VALUE_RANGE, type TestedField } from './fields';
import { COMPARISONS, NAME_COMPARISONS, OPERATORS, RULE_ACTIONS } from './rule';
import type { Change, Condition, Rule, RuleSet } from './rule';

export const RULES_FORMAT = 'spindrift-rules';
const VERSION = 1;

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
const testedField = choiceOf([...TESTED_FIELDS, 'sound']) as v.GenericSchema<TestedField>;
const numberCondition = agreeing(fieldsOf({ field: testedField, is: choiceOf(COMPARISONS), value, unit }), (one) => [
  ['unit', unitFault(one.field, one.is, one.unit)],
]);
const condition = v.lazy((input): Schema<Condition> =>
  isRecord(input) && input.field === 'sound' ? nameCondition : numberCondition,
);

const change = agreeing<Change>(
  fieldsOf({ field: choiceOf(CHANGED_FIELDS), op: choiceOf(OPERATORS), value, to: v.optional(value), unit }),
  (one) => [
    ['unit', unitFault(one.field, one.op, one.unit)],
    ['value', divisionFault(one)],
  ],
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

export function rulesText({ seed, rules }: RuleSet): string {
  const lines = readableJsonLines({ format: RULES_FORMAT, version: VERSION, seed, rules }, ['where', 'changes']);
  return `${[...lines].join('\n')}\n`;
}
