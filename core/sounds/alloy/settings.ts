/** An alloy's settings. A stored name leaves out those that are at their defaults, so the defaults may never change. */
import { defaultSettings, type ParameterTable, type SettingsOf } from '../../base/parameters/parameters';
import { tableSchema } from '../../base/parameters/schema';
import { SEED_RANGE } from '../../base/random/random';
import { checked } from '../../base/stored-document';
import { NAMED_RULES, parseRule } from './rules';

const RULE = { kind: 'text', longest: 400, check: parseRule, default: 'relaxed-110' } as const;
export const PLACES = { min: 1, max: 64, integer: true };
const WINDOWS = [256, 512, 1024, 2048, 4096, 8192, 16384];

// prettier-ignore
export const ALLOY_PARAMETERS = {
  rule: { ...RULE, label: 'Rule', help: `One of ${[...NAMED_RULES.keys()].join(', ')}, a Wolfram number, or P0,..,P7.` },
  toRule: { ...RULE, label: 'Last rule', optional: true, help: 'A rule to turn into, from the first step to the last.' },
  relax: { kind: 'number', label: 'Relaxation', unit: '', min: 0, max: 0.5, default: 0, help: 'The chance that a cell disobeys the rule, up to 0.5.' },
  cells: { kind: 'number', label: 'Cells', unit: '', min: 1, max: 1024, step: 1, integer: true, default: 20, help: 'How many frequency bands.' },
  steps: { kind: 'number', label: 'Steps in all', unit: '', min: 1, max: 100_000, step: 1, integer: true, optional: true, default: 64, help: 'How many generations in all.' },
  pace: { kind: 'number', label: 'Steps a second', unit: '', min: 0.01, max: 100, default: 8, help: 'How many generations in a second, unless the steps in all are given.' },
  cutoff: { kind: 'number', label: 'Cutoff', unit: 'Hz', min: 0.01, max: 1000, step: 0.1, default: 8, help: "Of the mask's low-pass filter: lower is smoother." },
  bands: { kind: 'choice', label: 'Band spacing', options: ['linear', 'log'], names: { linear: 'Linear', log: 'Log' }, default: 'linear', help: 'How the bands are spaced.' },
  window: { kind: 'number', label: 'Window', unit: 'samples', min: 256, max: 16384, options: WINDOWS, default: 1024, help: 'The size of a frame.' },
  shorter: { kind: 'choice', label: 'The shorter sound', options: ['pad', 'loop'], names: { pad: 'ends in silence', loop: 'repeats' }, default: 'pad', help: 'What it does once it has ended.' },
  seed: { kind: 'number', label: 'Seed', unit: '', ...SEED_RANGE, step: 1, default: 1, help: 'Another seed gives another grid.' },
  places: { kind: 'number', label: 'Places', unit: '', ...PLACES, optional: true, default: 16, help: 'Makes the alloy mono, and parts it into a channel for each of so many groups of neighbouring bands.' },
} as const satisfies ParameterTable;

export type AlloySettings = SettingsOf<typeof ALLOY_PARAMETERS>;

export const alloySettingsSchema = tableSchema(ALLOY_PARAMETERS);
export const ALLOY_DEFAULTS = defaultSettings(ALLOY_PARAMETERS);

export function settingsAsText(settings: AlloySettings): Record<string, string> {
  const names = Object.keys(ALLOY_DEFAULTS) as (keyof AlloySettings)[];
  return Object.fromEntries(
    names.filter((name) => settings[name] !== ALLOY_DEFAULTS[name]).map((name) => [name, String(settings[name])]),
  );
}

export function settingsFromText(texts: Readonly<Record<string, string>>): AlloySettings {
  const values = Object.entries(texts).map(([name, text]) => {
    const isNumber =
      (ALLOY_PARAMETERS as ParameterTable)[name]?.kind !== 'text' && text.trim() !== '' && !Number.isNaN(Number(text));
    return [name, isNumber ? Number(text) : text];
  });
  return checked(alloySettingsSchema, Object.fromEntries(values));
}
