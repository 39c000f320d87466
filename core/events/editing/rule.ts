/** Rules are data: which events, and what becomes of them (after Garrett, 5.1.3 and 9.1.2). */
import type { SoundId } from '../sound-event';
import type { ChangedField, TestedField, WordField } from './fields';

export const COMPARISONS = ['<', '<=', '=', '!=', '>=', '>'] as const;
/** `~` is "contains". */
export const NAME_COMPARISONS = ['=', '!=', '~'] as const;
export const WORD_COMPARISONS = ['=', '!='] as const;
/** `~=` scatters: it moves each event by a random amount, up to the value either way. */
export const OPERATORS = ['=', '+=', '-=', '*=', '/=', '~='] as const;
export const RULE_ACTIONS = ['change', 'replace', 'layer', 'delete'] as const;

export type Comparison = (typeof COMPARISONS)[number];
export type Operator = (typeof OPERATORS)[number];

export interface NumberCondition {
  field: TestedField;
  is: Comparison;
  value: number;
  unit?: string;
}

export interface NameCondition {
  field: 'sound';
  is: (typeof NAME_COMPARISONS)[number];
  value: string;
}

export interface WordCondition {
  field: WordField;
  is: (typeof WORD_COMPARISONS)[number];
  value: string;
}

export type Condition = NumberCondition | NameCondition | WordCondition;

export const isNumberCondition = (one: Condition): one is NumberCondition => typeof one.value === 'number';

export interface NumberChange {
  field: ChangedField;
  /** With this, only one point of the path is changed. The first is where the event starts. */
  point?: number;
  op: Operator;
  value: number;
  /** With this, the value runs in a straight line from the onset of the first event that matches to that of the last. */
  to?: number;
  unit?: string;
}

/** `point` puts a `new` point into the path at its number, or with `none` takes that one out. */
export type WordChange = { op: '='; value: string } & ({ field: WordField } | { field: 'point'; point: number });

export type Change = NumberChange | WordChange;

export const isNumberChange = (change: Change): change is NumberChange => typeof change.value === 'number';

export interface Rule {
  /** An event matches if it meets all the conditions of any one list. With no list, every event does. */
  where: Condition[][];
  /** That a matching event is taken: points evenly spaced from the group's first onset to its last, joined by lines. */
  chance: number[];
  action: (typeof RULE_ACTIONS)[number];
  /** To replace with, or for the layer. A layer without one doubles the event's own. */
  sound?: SoundId;
  /** Made in order, after any change of sound. In a layer, they are made to the copy. */
  changes: Change[];
}

/** Each rule works on what the one before has left. */
export interface RuleSet {
  seed: number;
  rules: Rule[];
}

export function rule(parts: Partial<Rule>): Rule {
  return { where: [], chance: [1], action: 'change', changes: [], ...parts };
}

export function soundsOfRules({ rules }: RuleSet): SoundId[] {
  return [...new Set(rules.flatMap(({ sound }) => sound ?? []))];
}
