/** A generator's declaration of its parameters, turned into the schema of its stored settings. */
import * as v from 'valibot';
import type { GeneratorDefinition } from '../generators/generator';
import { InputError } from '../input-error';
import type { ParameterTable, Settings, SettingsOf } from '../parameters/parameters';
import { tableSchema } from '../parameters/schema';

/** Gives complete settings, with defaults for what was left out, that have passed the generator's own check. */
export function settingsSchema(generator: GeneratorDefinition): v.GenericSchema<unknown, Settings> {
  return v.pipe(
    tableSchema(generator.parameters),
    v.rawCheck(({ dataset, addIssue }) => {
      if (dataset.issues) return;
      try {
        generator.check(dataset.value as SettingsOf<ParameterTable>);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        addIssue({ message: error.message });
      }
    }),
  );
}
