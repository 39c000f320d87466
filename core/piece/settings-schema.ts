/** A generator's declaration of its parameters, turned into the schema of its stored settings. */
import * as v from 'valibot';
import type { Settings } from '../base/parameters/parameters';
import { passing, tableSchema } from '../base/parameters/schema';
import type { GeneratorDefinition } from '../generators/generator';

/** Gives complete settings, with defaults for what was left out, that have passed the generator's own check. */
export function settingsSchema(generator: GeneratorDefinition): v.GenericSchema<unknown, Settings> {
  return v.pipe(
    tableSchema(generator.parameters),
    passing((settings) => generator.check(settings)),
  );
}
