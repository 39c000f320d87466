import * as v from 'valibot';
import { soundSchema } from '../parameters/schema';
import { wrapAzimuth } from '../space/coordinates';
import { choiceOf, expecting, fieldsOf, numberIn } from '../stored-document';
import { DEFAULT_FILTER_Q, EVENT_RANGES, inTimeOrder } from './event-ranges';
import { EVENT_DEFAULTS, FILTER_TYPES, type SoundEvent } from './sound-event';

type Schema<Output> = v.GenericSchema<unknown, Output>;

function number(name: keyof typeof EVENT_RANGES): Schema<number> {
  const schema = numberIn(EVENT_RANGES[name]);
  return name === 'azimuth' ? v.pipe(schema, v.transform(wrapAzimuth)) : schema;
}

function defaulted(name: keyof typeof EVENT_DEFAULTS): v.OptionalSchema<Schema<number>, number> {
  return v.optional(number(name), EVENT_DEFAULTS[name]);
}

function points<Point extends { time: number }>(point: Schema<Point>): Schema<Point[]> {
  return v.pipe(
    v.array(point),
    v.nonEmpty('there are no points. Add some, or leave the field out.'),
    v.check((list) => inTimeOrder(list), 'the points are not in order of time. Put them in order.'),
  );
}

const place = {
  azimuth: defaulted('azimuth'),
  elevation: defaulted('elevation'),
  distance: defaulted('distance'),
  spread: defaulted('spread'),
};

const passage = {
  gain: v.optional(number('gain')),
  cutoff: v.optional(number('cutoff')),
  bass: v.optional(number('bass')),
  delay: v.optional(number('delay')),
  send: v.optional(number('send')),
};

/** An event in JSON. Only `time` and `sound` are required. */
export const soundEventSchema: Schema<SoundEvent> = fieldsOf({
  time: number('time'),
  sound: soundSchema,
  rate: defaulted('rate'),
  ...place,
  gain: defaulted('gain'),
  offset: defaulted('offset'),
  attack: defaulted('attack'),
  release: defaulted('release'),
  length: v.optional(number('length')),
  channel: v.optional(number('channel')),
  contour: v.optional(points(fieldsOf({ time: number('time'), gain: number('gain') }))),
  filter: v.optional(
    fieldsOf({
      type: choiceOf(FILTER_TYPES),
      frequency: number('frequency'),
      q: v.optional(number('q'), DEFAULT_FILTER_Q),
    }),
  ),
  path: v.optional(points(fieldsOf({ time: number('time'), ...place, ...passage }))),
  distanceLaw: v.optional(choiceOf(['none'])),
  bus: v.optional(v.pipe(v.string(), v.trim(), v.nonEmpty())),
  sub: v.optional(v.literal(true, expecting('true, or no such field,'))),
  directOut: v.optional(number('direct_out')),
  ambisonicOrder: v.optional(number('ambisonic_order')),
});
