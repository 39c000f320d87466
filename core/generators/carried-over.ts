import * as v from 'valibot';
import { defaultSettings, listParameters, settingAt, withSetting, type Settings } from '../base/parameters/parameters';
import { parameterSchema } from '../base/parameters/schema';
import type { GeneratorDefinition } from './generator';

/** Settings for another generator, with every value that it has a place for. One that it would refuse goes. */
export function carriedOver(settings: Settings, from: GeneratorDefinition, to: GeneratorDefinition): Settings {
  const old = new Map(listParameters(from.parameters));
  return listParameters(to.parameters).reduce<Settings>((carried, [address, parameter]) => {
    if (old.get(address)?.kind !== parameter.kind) return carried;
    const value = settingAt(settings, address);
    const fits = v.is(parameterSchema(parameter), value);
    return fits ? withSetting(carried, address, value) : carried;
  }, defaultSettings(to.parameters));
}
