/** What can be wrong with a pattern, whether it was typed or stored. */
import { isRecord } from '../../../base/stored-document';
import { likelyMeant, oneOf, quoted } from '../../../base/text/wording';
import { argumentNames, ARGUMENTS, ENDLESS, FORMS, isKind, type PatternValue } from './pattern';

/** Each level takes two of the 64 that a stored document may have. */
export const DEEPEST_PATTERN = 24;
const LARGEST = 1e12;

/** What is wrong with a plain value where the pattern is used, if anything. */
export type Vocabulary = (value: PatternValue) => string | undefined;

export interface PatternFault {
  /** The fields and items that lead to it. */
  path: (string | number)[];
  message: string;
}

export const NUMBERS: Vocabulary = (value) =>
  typeof value === 'number' ? undefined : `expected a number but found ${quoted(value)}.`;

export function numbersFrom(min: number, max: number): Vocabulary {
  return (value) =>
    typeof value === 'number' && value >= min && value <= max
      ? undefined
      : `expected a number from ${min} to ${max} but found ${typeof value === 'number' ? value : quoted(value)}.`;
}

const WHOLE: Vocabulary = (value) =>
  Number.isInteger(value) && (value as number) >= 1 ? undefined : 'a count is a whole number from 1, or inf.';

export function unknownKind(word: string): string {
  const meant = likelyMeant(word, Object.keys(FORMS));
  const remedy = meant ? `Did you mean ${meant}?` : `Use ${oneOf(Object.keys(FORMS))}.`;
  return `there is no pattern called ${quoted(word)}. ${remedy}`;
}

export function usage(kind: keyof typeof FORMS): string {
  return `${kind}(${argumentNames(kind).join(', ')})`;
}

function weightsFault(weights: unknown, items: number): string | undefined {
  const numbers = Array.isArray(weights) && weights.every((weight) => typeof weight === 'number');
  if (!numbers || !weights.every((weight) => weight >= 0 && weight <= LARGEST)) {
    return 'the weights are a list in [ ] of numbers from 0 up.';
  }
  if (weights.length !== items) return `there are ${items} items and ${weights.length} weights. Give one for each.`;
  return weights.some((weight) => weight > 0) ? undefined : 'every weight is 0. Raise one.';
}

/** The first thing that keeps a value from being a pattern. */
export function patternFault(
  pattern: unknown,
  vocabulary: Vocabulary,
  path: PatternFault['path'] = [],
  depth = 0,
): PatternFault | undefined {
  const fault = (message: string | undefined, ...steps: string[]): PatternFault | undefined =>
    message === undefined ? undefined : { path: [...path, ...steps], message };
  if (typeof pattern === 'number' && !(Math.abs(pattern) <= LARGEST)) return fault('this number is too large.');
  if (typeof pattern === 'number' || typeof pattern === 'string') return fault(vocabulary(pattern));
  if (Array.isArray(pattern)) return fault('a list cannot stand here. Put it in Pseq( ) or Prand( ).');
  if (!isRecord(pattern)) return fault('expected a number, a name or a pattern.');
  if (depth >= DEEPEST_PATTERN) return fault(`patterns nest more than ${DEEPEST_PATTERN} deep.`);
  const { kind } = pattern;
  if (!isKind(kind)) return fault(unknownKind(typeof kind === 'string' ? kind : ''), 'kind');

  const names = argumentNames(kind);
  const stray = Object.keys(pattern).find((name) => name !== 'kind' && !(names as string[]).includes(name));
  if (stray !== undefined) return fault(`there is no such argument in ${usage(kind)}.`, stray);
  const missing = FORMS[kind].required.find((name) => pattern[name] === undefined);
  if (missing) return fault(`"${missing}" is missing from ${usage(kind)}.`);

  for (const name of names) {
    const given = pattern[name];
    if (given === undefined) continue;
    const inner = (value: unknown, words: Vocabulary, ...steps: number[]): PatternFault | undefined =>
      patternFault(value, words, [...path, name, ...steps], depth + 1);
    let found: PatternFault | undefined;
    switch (ARGUMENTS[name]) {
      case 'list':
        if (!Array.isArray(given) || given.length === 0) return fault('expected a list in [ ], not empty.', name);
        for (let index = 0; index < given.length && !found; index++) found = inner(given[index], vocabulary, index);
        break;
      case 'weights':
        found = fault(weightsFault(given, (pattern.items as unknown[]).length), name);
        break;
      case 'count':
        found = given === ENDLESS ? undefined : inner(given, WHOLE);
        break;
      case 'value':
        found = inner(given, vocabulary);
        break;
      case 'number':
        found = inner(given, NUMBERS);
        if (!found && kind === 'Pexprand' && typeof given === 'number' && given <= 0) {
          found = fault('the bounds of Pexprand must be above 0.', name);
        }
    }
    if (found) return found;
  }
  return undefined;
}
