/** Declarations of parameters, turned into the schemas of their stored values. */
import * as v from 'valibot';
import { choiceOf, expecting, fieldsOf, numberIn } from '../stored-document';
import type { Parameter, ParameterTable, ParameterValue, Settings } from './parameters';

const MOST_CURVE_POINTS = 100_000;

export const soundSchema: v.GenericSchema<unknown, string> = v.custom<string>(
  (value) => typeof value === 'string' && value.trim() !== '' && !value.includes('\0'),
  expecting('the name of a sound file'),
);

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

export function tableSchema(table: ParameterTable): v.GenericSchema<unknown, Settings> {
  const entries = Object.entries(table).map(([name, member]) => [
    name,
    member.kind === 'group'
      ? v.optional(tableSchema(member.members), {})
      : v.optional(parameterSchema(member), member.default),
  ]);
  return fieldsOf(Object.fromEntries(entries) as v.ObjectEntries) as v.GenericSchema<unknown, Settings>;
}
