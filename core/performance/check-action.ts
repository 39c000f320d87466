import * as v from 'valibot';
import { InputError, within } from '../base/input-error';
import { LIMITS } from '../base/limits';
import { parameterAt } from '../base/parameters/addresses';
import { withSetting, type ParameterTable, type SettingsOf } from '../base/parameters/parameters';
import { parameterSchema } from '../base/parameters/schema';
import { checked, numberIn } from '../base/stored-document';
import { quoted } from '../base/text/wording';
import { findGenerator } from '../generators/registry';
import { SET_PRESSES } from '../piece/mappings/mapping';
import { cueNumber, groupName } from '../piece/mappings/mapping-schema';
import { clipLabel, type Clip, type GeneratorClip } from '../piece/piece';
import { ownerSchema } from '../piece/mix/owners';
import { SNAPSHOT_FIELDS } from '../piece/snapshots';
import { timeRangeSchema } from '../piece/tour';
import type { StageAction } from './actions';

const clip = v.string();
const key = numberIn({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });
const seconds = numberIn({ min: 0, max: LIMITS.seconds });
const gain = numberIn({ min: 0, max: LIMITS.gain });

/** A value is checked later, against its parameter. */
export const actionSchema = v.variant('kind', [
  v.object({ kind: v.literal('set'), clip, address: v.string(), value: v.unknown() }),
  v.object({ kind: v.literal('mix'), owner: ownerSchema, address: v.string(), value: v.unknown() }),
  v.object({ kind: v.literal('trigger'), clip, name: v.string() }),
  v.object({
    kind: v.literal('fire'),
    clip,
    gain: v.optional(gain, 1),
    rate: v.optional(numberIn({ min: LIMITS.minRate, max: LIMITS.maxRate }), 1),
    key: v.optional(key),
  }),
  v.object({ kind: v.literal('release'), key }),
  v.object({ kind: v.literal('stop-clip'), clip, fade: v.optional(seconds) }),
  v.object({ kind: v.literal('level'), level: gain }),
  v.object({ kind: v.literal('group'), group: groupName, level: gain }),
  v.object({ kind: v.literal('restart') }),
  ...SET_PRESSES.map((kind) => v.object({ kind: v.literal(kind) })),
  v.object({ kind: v.literal('standby'), cue: cueNumber }),
  v.object({ kind: v.literal('seek'), to: v.lazy((to) => (typeof to === 'string' ? v.string() : seconds)) }),
  v.object({ kind: v.literal('pause') }),
  v.object({ kind: v.literal('resume') }),
  v.object({
    kind: v.literal('loop'),
    region: v.optional(v.lazy((region) => (typeof region === 'string' ? v.string() : timeRangeSchema))),
  }),
  v.object({ kind: v.literal('snapshot'), ...SNAPSHOT_FIELDS, values: v.optional(SNAPSHOT_FIELDS.values) }),
  v.object({ kind: v.literal('recall'), name: v.string(), morph: v.optional(seconds) }),
  v.object({ kind: v.literal('panic') }),
]) as v.GenericSchema<unknown, StageAction>;

function generatorClip(found: Clip): GeneratorClip {
  if (found.kind === 'generator') return found;
  throw new InputError(`${clipLabel(found)} has no generator to control.`);
}

/** The clip with one setting changed. It throws if the generator could not work with that. */
export function withControl(found: Clip, address: string, value: unknown): GeneratorClip {
  const own = generatorClip(found);
  const definition = findGenerator(own.generator);
  const schema = parameterSchema(parameterAt(definition.parameters, address));
  const settings = withSetting(
    own.settings,
    address,
    within(address, () => checked(schema, value)),
  );
  definition.check(settings as SettingsOf<ParameterTable>);
  return { ...own, settings };
}

export function checkTrigger(found: Clip, name: string): void {
  const { triggers = {} } = findGenerator(generatorClip(found).generator);
  if (!Object.hasOwn(triggers, name)) throw new InputError(`${clipLabel(found)} has no trigger ${quoted(name)}.`);
}
