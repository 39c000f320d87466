/** Declarations of parameters, turned into the schemas of their stored values. */
import * as v from 'valibot';
import { InputError } from '../input-error';
import { choiceOf, expecting, fieldsOf, numberIn } from '../stored-document';
import { oneOf } from '../text/wording';
import type { Parameter, ParameterTable, ParameterValue, SettingsOf, ValueOf } from './parameters';

const MOST_CURVE_POINTS = 100_000;

export const soundSchema: v.GenericSchema<unknown, string> = v.custom<string>(
  (value) => typeof value === 'string' && value.trim() !== '' && !value.includes('\0'),
  expecting('the name of a sound file'),
);

/** Turns the InputError of a check into a schema's issue. */
export function passing<Value>(check: (value: Value) => unknown): v.RawCheckAction<Value> {
  return v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (!dataset.issues) check(dataset.value as Value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      addIssue({ message: error.message });
    }
  });
}

export function parameterSchema(parameter: Parameter): v.GenericSchema<unknown, ParameterValue> {
  switch (parameter.kind) {
    case 'number':
      return parameter.options
        ? v.picklist(parameter.options, expecting(oneOf(parameter.options.map(String))))
        : numberIn(parameter);
    case 'choice':
      return choiceOf(parameter.options);
    case 'switch':
      return v.boolean();
    case 'text':
      return v.pipe(v.string(), v.maxLength(parameter.longest), passing(parameter.check));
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

/** For each parameter, the schema of a value that is given. */
export function valueSchemas<Table extends Record<string, Parameter>>(
  table: Table,
): { [Name in keyof Table]: v.GenericSchema<ValueOf<Table[Name]>> } {
  return Object.fromEntries(Object.entries(table).map(([name, member]) => [name, parameterSchema(member)])) as never;
}

/** For each member, a field that takes its default when it is left out. */
export function tableFields<Table extends ParameterTable>(
  table: Table,
): { [Name in keyof Table]: v.GenericSchema<unknown, SettingsOf<Table>[Name]> } {
  const entries = Object.entries(table).map(([name, member]) => {
    if (member.kind === 'group') return [name, v.optional(tableSchema(member.members), {})];
    const schema = parameterSchema(member);
    return [name, 'optional' in member ? v.optional(v.nullable(schema), null) : v.optional(schema, member.default)];
  });
  return Object.fromEntries(entries);
}

export function tableSchema<Table extends ParameterTable>(table: Table): v.GenericSchema<unknown, SettingsOf<Table>> {
  return fieldsOf(tableFields(table)) as v.GenericSchema<unknown, SettingsOf<Table>>;
}
