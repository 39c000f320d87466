/** A generator's declaration of its parameters, turned into the schema of its stored settings. */
import * as v from 'valibot';
import { soundSchema } from '../events/event-schema';
import type { GeneratorDefinition } from '../generators/generator';
import type { Parameter, ParameterTable, ParameterValue, Settings, SettingsOf } from '../generators/parameters';
import { InputError } from '../input-error';
import { choiceOf, fieldsOf, numberIn } from '../stored-document';

const MOST_CURVE_POINTS = 100_000;

export function parameterSchema(parameter: Parameter): v.GenericSchema<unknown, ParameterValue> {
  switch (parameter.kind) {
    case 'number':
      return numberIn(parameter);
    case 'choice':
      return choiceOf(parameter.options);
    case 'switch':
      return v.boolean();
    case 'sound':
    case 'corpus':
      return soundSchema;
    case 'data':
      return parameter.schema;
    case 'curve': {
      const drawn = v.pipe(v.array(numberIn({ min: 0, max: 1 })), v.nonEmpty(), v.maxLength(MOST_CURVE_POINTS));
      const shape = choiceOf(parameter.shapes);
      return v.lazy((input) => (Array.isArray(input) ? drawn : shape));
    }
  }
}

function tableSchema(table: ParameterTable): v.GenericSchema<unknown, Settings> {
  const entries = Object.entries(table).map(([name, member]) => [
    name,
    member.kind === 'group'
      ? v.optional(tableSchema(member.members), {})
      : v.optional(parameterSchema(member), member.default),
  ]);
  return fieldsOf(Object.fromEntries(entries) as v.ObjectEntries) as v.GenericSchema<unknown, Settings>;
}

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
