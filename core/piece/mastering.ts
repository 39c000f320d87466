/** The level that one venue gets. It is set after the mix, on the channels of the file. */
import * as v from 'valibot';
import { InputError } from '../base/input-error';
import type { ParameterTable } from '../base/parameters/parameters';
import { valueSchemas } from '../base/parameters/schema';
import type { Decibels } from '../base/units';

const LEVEL = { kind: 'number', optional: true, step: 0.5 } as const;

export const MASTERING_PARAMETERS = {
  gain: {
    ...LEVEL,
    label: 'Gain',
    help: 'Raise or lower all channels by this much.',
    unit: 'dB',
    min: -60,
    max: 60,
    default: 0,
  },
  targetLoudness: {
    ...LEVEL,
    label: 'Target loudness',
    help: 'Find the gain that gives this integrated loudness.',
    unit: 'LUFS',
    min: -60,
    max: -5,
    default: -23,
  },
  ceiling: {
    ...LEVEL,
    label: 'Ceiling',
    help: 'Hold true peaks to this level with a limiter.',
    unit: 'dBTP',
    min: -40,
    max: 0,
    step: 0.1,
    default: -1,
  },
} as const satisfies ParameterTable;

export type Mastering = { [Name in keyof typeof MASTERING_PARAMETERS]?: Decibels } & { normalize?: boolean };

/** Each is absent until it is given. */
export const MASTERING_FIELDS = v.partial(v.object(valueSchemas(MASTERING_PARAMETERS))).entries;

/** Each of these decides the gain, so a render takes one at most. */
const GAIN_SETTINGS = ['normalize', 'gain', 'targetLoudness'] as const;

export type GainSetting = (typeof GAIN_SETTINGS)[number];

/** To lay under a choice that is to replace an earlier one. */
export const NO_GAIN_SETTING = { normalize: false, gain: undefined, targetLoudness: undefined };

export function gainSettingsOf(mastering: Mastering): GainSetting[] {
  return GAIN_SETTINGS.filter((name) => mastering[name] !== undefined && mastering[name] !== false);
}

/** `spelled` gives a setting's name as the user writes it. */
export function checkMastering(mastering: Mastering, spelled = (name: string): string => `"${name}"`): void {
  const given = gainSettingsOf(mastering).map(spelled);
  if (given.length > 1) throw new InputError(`${given.join(' and ')} each decide the gain. Give only one of them.`);
}
