/**
 * Patterns as plain JSON, named and ordered as SuperCollider's are. A pattern is a rule for a stream of values, and gives
 * at least one.
 */

/** A number, or a name whose meaning is up to whoever reads the stream. */
export type PatternValue = number | string;

/** Stands for a count without end, which JSON has no number for. */
export const ENDLESS = 'inf';

export type Pattern = PatternValue | Rule;

export type Rule =
  | { kind: 'Pseq'; items: readonly Pattern[]; repeats?: Pattern; offset?: Pattern }
  | { kind: 'Prand' | 'Pxrand' | 'Pshuf'; items: readonly Pattern[]; repeats?: Pattern }
  | { kind: 'Pwrand'; items: readonly Pattern[]; weights: readonly number[]; repeats?: Pattern }
  | { kind: 'Pwalk'; items: readonly Pattern[]; step: Pattern; direction?: Pattern; start?: Pattern }
  | { kind: 'Pn'; item: Pattern; repeats?: Pattern }
  | { kind: 'Pwhite' | 'Pexprand'; low: Pattern; high: Pattern; length?: Pattern }
  | { kind: 'Pbrown'; low: Pattern; high: Pattern; step: Pattern; length?: Pattern }
  | { kind: 'Pgauss'; mean: Pattern; deviation: Pattern; length?: Pattern }
  | { kind: 'rrand'; low: Pattern; high: Pattern };

/** What each argument holds. */
export const ARGUMENTS = {
  items: 'list',
  item: 'value',
  weights: 'weights',
  repeats: 'count',
  length: 'count',
  offset: 'number',
  step: 'number',
  direction: 'number',
  start: 'number',
  low: 'number',
  high: 'number',
  mean: 'number',
  deviation: 'number',
} as const;

export type ArgumentName = keyof typeof ARGUMENTS;
export type Argument = Pattern | readonly Pattern[];

export interface Form {
  required: readonly ArgumentName[];
  /** They follow the required ones, each with what it is when left out. */
  optional: readonly (readonly [name: ArgumentName, otherwise: PatternValue])[];
}

const ONCE = ['repeats', 1] as const;
const FOR_EVER = ['length', ENDLESS] as const;

export const FORMS: Readonly<Record<Rule['kind'], Form>> = {
  Pseq: { required: ['items'], optional: [ONCE, ['offset', 0]] },
  Prand: { required: ['items'], optional: [ONCE] },
  Pwrand: { required: ['items', 'weights'], optional: [ONCE] },
  Pxrand: { required: ['items'], optional: [ONCE] },
  Pshuf: { required: ['items'], optional: [ONCE] },
  Pwalk: {
    required: ['items', 'step'],
    optional: [
      ['direction', 1],
      ['start', 0],
    ],
  },
  Pn: { required: ['item'], optional: [['repeats', ENDLESS]] },
  Pwhite: { required: ['low', 'high'], optional: [FOR_EVER] },
  Pexprand: { required: ['low', 'high'], optional: [FOR_EVER] },
  Pgauss: { required: ['mean', 'deviation'], optional: [FOR_EVER] },
  Pbrown: { required: ['low', 'high', 'step'], optional: [FOR_EVER] },
  rrand: { required: ['low', 'high'], optional: [] },
};

export function isKind(word: unknown): word is Rule['kind'] {
  return typeof word === 'string' && Object.hasOwn(FORMS, word);
}

export function argumentNames(kind: Rule['kind']): ArgumentName[] {
  return [...FORMS[kind].required, ...FORMS[kind].optional.map(([name]) => name)];
}

export function givenArgument(rule: Rule, name: ArgumentName): Argument | undefined {
  return (rule as Partial<Record<ArgumentName, Argument>>)[name];
}

/** One of a rule's arguments that is not a list, as given or by default. */
export function argumentOf(rule: Rule, name: ArgumentName): Pattern {
  return (givenArgument(rule, name) ?? FORMS[rule.kind].optional.find(([other]) => other === name)?.[1]) as Pattern;
}

function childrenOf(rule: Rule): readonly Pattern[] {
  return 'items' in rule ? rule.items : 'item' in rule ? [rule.item] : [];
}

/** The plain values that a pattern chooses among. Numbers that it draws are not listed. */
export function valuesOf(pattern: Pattern): PatternValue[] {
  return typeof pattern === 'object' ? childrenOf(pattern).flatMap(valuesOf) : [pattern];
}

/** A copy with other plain values. */
export function mapValues(pattern: Pattern, replace: (value: PatternValue) => PatternValue): Pattern {
  if (typeof pattern !== 'object') return replace(pattern);
  if ('items' in pattern) return { ...pattern, items: pattern.items.map((item) => mapValues(item, replace)) };
  return 'item' in pattern ? { ...pattern, item: mapValues(pattern.item, replace) } : pattern;
}

/** True if its stream may never end. A plain value on its own repeats for ever. */
export function isEndlessPattern(pattern: Pattern): boolean {
  if (typeof pattern !== 'object') return true;
  if (pattern.kind === 'rrand') return true;
  const count = argumentOf(pattern, 'repeats') ?? argumentOf(pattern, 'length');
  if (pattern.kind === 'Pwalk' ? isEndlessPattern(pattern.step) : count === ENDLESS) return true;
  return childrenOf(pattern).some(
    (item) => typeof item === 'object' && item.kind !== 'rrand' && isEndlessPattern(item),
  );
}
