/** Markers and regions, which are in the state with the piece. They are known by their index, which follows their time. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { numberIn } from '../../base/stored-document';
import { LONGEST_MARKER_NAME, MOST_MARKERS } from '../../piece/markers';
import { command, gestureSchema, query } from '../command';

const time = numberIn({ min: 0, max: LIMITS.seconds });
const marker = numberIn({ min: 0, max: MOST_MARKERS - 1, integer: true });
const name = v.optional(v.pipe(v.string(), v.maxLength(LONGEST_MARKER_NAME)));

export const MARKER_COMMANDS = {
  /** With an end, it is a region. These two give the marker's index. */
  'marker.add': query<number>()({ time, end: v.optional(time), name }),
  /** An end of null makes a region a plain marker. */
  'marker.change': query<number>()({
    marker,
    time: v.optional(time),
    end: v.optional(v.nullable(time)),
    name,
    gesture: gestureSchema,
  }),
  'marker.remove': command({ marker }),
};
