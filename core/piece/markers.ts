import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { fieldsOf, numberIn } from '../base/stored-document';
import { sortByOnset } from '../events/event-ranges';

const time = numberIn({ min: 0, max: LIMITS.seconds });

export const markerSchema = v.pipe(
  fieldsOf({ time, name: v.optional(v.pipe(v.string(), v.maxLength(200)), ''), end: v.optional(time) }),
  v.check(({ time, end = Infinity }) => time < end, 'a region must end later than it begins.'),
);

/** A named place on the timeline. With an `end` it is a region. */
export type Marker = v.InferOutput<typeof markerSchema>;

export const markersSchema = v.pipe(
  v.array(markerSchema),
  v.maxLength(10_000),
  v.transform((markers) => sortByOnset(markers)),
);
