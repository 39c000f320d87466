import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { fieldsOf, numberIn } from '../base/stored-document';
import type { Seconds } from '../base/units';
import { sortByOnset } from '../events/event-ranges';

export const MOST_MARKERS = 10_000;
export const LONGEST_MARKER_NAME = 200;

const time = numberIn({ min: 0, max: LIMITS.seconds });

export const markerSchema = v.pipe(
  fieldsOf({ time, name: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_MARKER_NAME)), ''), end: v.optional(time) }),
  v.check(({ time, end = Infinity }) => time < end, 'a region must end later than it begins.'),
);

/** A named place on the timeline. With an `end` it is a region. */
export type Marker = v.InferOutput<typeof markerSchema>;

export const markersSchema = v.pipe(
  v.array(markerSchema),
  v.maxLength(MOST_MARKERS),
  v.transform((markers) => sortByOnset(markers)),
);

/** The markers of a stretch of the timeline that is moved to begin `at`. Regions are cut to it. */
export function markersBetween(markers: readonly Marker[], from: Seconds, to: Seconds, at: Seconds = 0): Marker[] {
  const moved = (time: Seconds): Seconds => Math.min(Math.max(time, from), to) - from + at;
  return markers
    .filter(({ time, end }) => time < to && (end === undefined ? time >= from : end > from))
    .map(({ time, end, name }) => ({ time: moved(time), name, ...(end !== undefined && { end: moved(end) }) }))
    .filter(({ time, end = time }) => end <= LIMITS.seconds);
}

/** With both ends of each region. */
export function markerTimes(markers: readonly Marker[] = []): Seconds[] {
  return markers.flatMap(({ time, end }) => (end === undefined ? time : [time, end]));
}
