import * as v from 'valibot';
import { soundSchema } from '../base/parameters/schema';
import { choiceOf, expecting, fieldsOf, numberIn } from '../base/stored-document';
import { wrapAzimuth } from '../space/coordinates';
import { defaultOf, EVENT_FIELDS, FIELD_NAMES, REQUIRED_FIELDS } from './event-fields';
import type { Field, FieldName, PointsKind } from './event-fields';
import { DEFAULT_FILTER_Q, EVENT_RANGES, inTimeOrder } from './event-ranges';
import { FILTER_TYPES, type SoundEvent } from './sound-event';

type Schema<Output = unknown> = v.GenericSchema<unknown, Output>;
type NumberName = keyof typeof EVENT_RANGES;

function number(name: NumberName): Schema<number> {
  const schema = numberIn(EVENT_RANGES[name]);
  return name === 'azimuth' ? v.pipe(schema, v.transform(wrapAzimuth)) : schema;
}

function pointsSchema({ numbers, named }: PointsKind): Schema {
  const isNeeded = (name: NumberName): boolean => name === 'time' || name === 'gain';
  const own = numbers.map((name) => [name, isNeeded(name) ? number(name) : v.optional(number(name), defaultOf(name))]);
  const point = [...own, ...named.map((name) => [name, v.optional(number(name))])];
  return v.pipe(
    v.array(fieldsOf(Object.fromEntries(point)) as Schema<{ time: number }>),
    v.nonEmpty('there are no points. Add some, or leave the field out.'),
    v.check((list) => inTimeOrder(list), 'the points are not in order of time. Put them in order.'),
  );
}

function valueSchema(name: FieldName): Schema {
  const field: Field = EVENT_FIELDS[name];
  switch (field.kind) {
    case 'number':
    case 'index':
      return number(name as NumberName);
    case 'sound':
      return soundSchema;
    case 'text':
      return v.pipe(v.string(), v.trim(), v.nonEmpty());
    case 'choice':
      return choiceOf(field.options);
    case 'flag':
      return v.literal(true, expecting('true, or no such field,'));
    case 'points':
      return pointsSchema(field);
    case 'filter':
      return fieldsOf({
        type: choiceOf(FILTER_TYPES),
        frequency: number('frequency'),
        q: v.optional(number('q'), DEFAULT_FILTER_Q),
      });
  }
}

/** Pieces are written in this order. */
const entries = [...new Set([...REQUIRED_FIELDS, ...FIELD_NAMES])].map((name) => [
  name,
  name === 'time' || name === 'sound' ? valueSchema(name) : v.optional(valueSchema(name), defaultOf(name)),
]);

/** An event in JSON. Only `time` and `sound` are required. */
export const soundEventSchema = fieldsOf(Object.fromEntries(entries)) as Schema<SoundEvent>;
