/** An alloy's settings. A stored name leaves out those that are at their defaults, so the defaults may never change. */
import * as v from 'valibot';
import { InputError } from '../input-error';
import { SEED_RANGE } from '../random/random';
import { checked, choiceOf, expecting, fieldsOf, numberIn } from '../stored-document';
import { parseRule } from './rules';

export const BAND_SCALES = ['linear', 'log'] as const;
export const WINDOWS = [256, 512, 1024, 2048, 4096, 8192, 16384];

export const ALLOY_RANGES = {
  relax: { min: 0, max: 0.5 },
  cells: { min: 1, max: 1024, integer: true },
  steps: { min: 1, max: 100_000, integer: true },
  pace: { min: 0.01, max: 100 },
  cutoff: { min: 0.01, max: 1000 },
  seed: SEED_RANGE,
  places: { min: 1, max: 64, integer: true },
} as const;

const ruleSchema = v.pipe(
  v.string(),
  v.maxLength(400),
  v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) parseRule(dataset.value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      addIssue({ message: error.message });
    }
  }),
);

export const alloySettingsSchema = fieldsOf({
  rule: v.optional(ruleSchema, 'relaxed-110'),
  /** What the rule has turned into by the last step. */
  toRule: v.optional(v.nullable(ruleSchema), null),
  relax: v.optional(numberIn(ALLOY_RANGES.relax), 0),
  cells: v.optional(numberIn(ALLOY_RANGES.cells), 20),
  /** Over the whole sound. Without it, `pace` gives the steps in a second. */
  steps: v.optional(v.nullable(numberIn(ALLOY_RANGES.steps)), null),
  pace: v.optional(numberIn(ALLOY_RANGES.pace), 8),
  /** Of the mask's low-pass filter, in hertz. */
  cutoff: v.optional(numberIn(ALLOY_RANGES.cutoff), 8),
  bands: v.optional(choiceOf(BAND_SCALES), 'linear'),
  window: v.optional(
    v.custom<number>((value) => WINDOWS.includes(value as number), expecting('a power of 2 from 256 to 16384')),
    1024,
  ),
  /** What the shorter sound does once it has ended. */
  shorter: v.optional(choiceOf(['pad', 'loop']), 'pad'),
  seed: v.optional(numberIn(ALLOY_RANGES.seed), 1),
  /** Makes the alloy mono, and parts it into a channel for each of so many groups of neighbouring bands. */
  places: v.optional(v.nullable(numberIn(ALLOY_RANGES.places)), null),
});

export type AlloySettings = v.InferOutput<typeof alloySettingsSchema>;

export const ALLOY_DEFAULTS: AlloySettings = checked(alloySettingsSchema, {});

export function settingsAsText(settings: AlloySettings): Record<string, string> {
  const names = Object.keys(ALLOY_DEFAULTS) as (keyof AlloySettings)[];
  return Object.fromEntries(
    names.filter((name) => settings[name] !== ALLOY_DEFAULTS[name]).map((name) => [name, String(settings[name])]),
  );
}

export function settingsFromText(texts: Readonly<Record<string, string>>): AlloySettings {
  const values = Object.entries(texts).map(([name, text]) => {
    const isNumber = name !== 'rule' && name !== 'toRule' && text.trim() !== '' && !Number.isNaN(Number(text));
    return [name, isNumber ? Number(text) : text];
  });
  return checked(alloySettingsSchema, Object.fromEntries(values));
}
