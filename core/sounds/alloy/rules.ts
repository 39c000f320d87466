import { InputError } from '../../base/input-error';
import { likelyMeant, quoted } from '../../base/text/wording';

/**
 * The chance that a cell becomes 1, for each state of its neighbourhood from 000 to 111. The digits are the band below,
 * the cell itself and the band above.
 */
export type Rule = readonly number[];

/** Tables 1 and 2 of Tavares et al. (2021), as printed. Their rule 110 is 118 in Wolfram's numbering. */
export const NAMED_RULES = new Map<string, Rule>([
  ['relaxed-110', [0.3, 0.7, 0.7, 0.3, 0.7, 0.7, 0.7, 0.3]],
  ['spots', [0.1, 0, 0, 0, 0, 0, 0, 0]],
  ['stripes', [0.1, 0, 0.5, 0.9, 0, 0, 0.8, 0.9]],
  ['stains', [0.1, 0.1, 0.5, 0.9, 0.1, 0.5, 0.8, 0.9]],
]);

const NAMES = [...NAMED_RULES.keys()];

function wolframRule(number: number): Rule {
  if (number > 255) throw new InputError(`there is no Wolfram rule ${number}. Give a number from 0 to 255.`);
  return Array.from({ length: 8 }, (_, state) => (number >> state) & 1);
}

function listedRule(text: string): Rule {
  const cells = text.replace(/^\[\s*|\s*\]$/g, '').split(/\s*,\s*|\s+/);
  if (cells.length !== 8) {
    throw new InputError(`a rule has 8 probabilities, for 000 to 111, and ${quoted(text)} has ${cells.length}.`);
  }
  return cells.map((cell) => {
    if (cell !== '' && Number(cell) >= 0 && Number(cell) <= 1) return Number(cell);
    throw new InputError(`${quoted(cell)} is not a probability. Give a number from 0 to 1.`);
  });
}

/** A name, a Wolfram number, or eight probabilities. */
export function parseRule(typed: string): Rule {
  const text = typed.trim();
  const named = NAMED_RULES.get(text.toLowerCase());
  if (named) return named;
  if (/^\d+$/.test(text)) return wolframRule(Number(text));
  if (/^[\d.[-]/.test(text) || text.includes(',')) return listedRule(text);
  const meant = likelyMeant(text, NAMES);
  const remedy = meant
    ? `Did you mean "${meant}"?`
    : `Give ${NAMES.join(', ')}, a Wolfram number, or 8 probabilities with commas between.`;
  throw new InputError(`there is no rule called ${quoted(text)}. ${remedy}`);
}

/** The rule with each outcome reversed by chance: 0 leaves it as it is, and 0.5 leaves nothing of it. */
export function relaxed(rule: Rule, degree: number): Rule {
  return degree === 0 ? rule : rule.map((chance) => Number((degree + chance * (1 - 2 * degree)).toFixed(12)));
}
