import * as v from 'valibot';
import { soundSchema } from '../../../core/base/parameters/schema';
import { SEED_RANGE } from '../../../core/base/random/random';
import { fieldsOf, numberIn } from '../../../core/base/stored-document';
import { applyRules } from '../../../core/events/editing/apply-rules';
import { soundsOfRules } from '../../../core/events/editing/rule';
import { openSounds } from '../../material/sounds/open-sounds';
import { chosenRules, type RuleOptions } from '../cli/options/rule-options';
import { argument, givenEvents, onWarningSchema, soundsOf } from './given';
import type * as Promised from './spindrift';

const ruleSchema = v.pipe(
  fieldsOf({
    where: v.optional(v.string()),
    chance: v.optional(v.union([v.number(), v.string()])),
    change: v.optional(v.string()),
    replace: v.optional(soundSchema),
    layer: v.optional(soundSchema),
    delete: v.optional(v.boolean()),
  }),
  v.check(
    (rule) => !(rule.replace && rule.layer) && !(rule.delete && (rule.change ?? rule.replace ?? rule.layer)),
    'it can replace, layer or delete, but only one of them, and cannot change what it deletes. Use two rules.',
  ),
);

const optionsSchema = fieldsOf({ seed: v.optional(numberIn(SEED_RANGE)), onWarning: onWarningSchema });

function asFlags(rule: Promised.EditRule | string): RuleOptions {
  if (typeof rule === 'string') return { rules: [rule] };
  const { where, chance, change, ...action } = argument('rule', ruleSchema, rule);
  return { ...action, where: where ? [where] : [], chance: chance?.toString(), change: change ? [change] : [] };
}

export const editEvents: typeof Promised.editEvents = async (given, rule, options = {}) => {
  const { seed, onWarning } = argument('options', optionsSchema, options);
  const rules = chosenRules({ ...asFlags(rule), seed }, false);
  const events = givenEvents(given);
  const shelf = await openSounds(new Set([...soundsOf(events), ...soundsOfRules(rules)]), onWarning);
  const edited = applyRules(events, rules, shelf);
  for (const remark of edited.remarks) onWarning(remark);
  return [...edited.events];
};
