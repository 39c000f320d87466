/** The parameters of tracks, rooms, the master and clips, which are in the state with the piece. */

import * as v from 'valibot';
import { choiceOf, fieldsOf, numberIn } from '../../base/stored-document';
import { bandSchema, laneSchema, LONGEST_ROOM_NAME } from '../../piece/mix/mix-schema';
import { ownerSchema } from '../../piece/mix/owners';
import { MOST_BANDS } from '../../piece/mix/parameters';
import { ROOM_PRESET_NAMES } from '../../piece/mix/room-presets';
import { MOST_TRACKS } from '../../piece/piece-schema';
import { command, gestureSchema, query } from '../command';

const track = numberIn({ min: 0, max: MOST_TRACKS - 1, integer: true });
const target = { owner: ownerSchema, address: v.string() };

export const MIX_COMMANDS = {
  /** Sets stored values, as one edit. A generator's settings are set with `clip.set`. */
  'mix.set': command({ changes: v.array(fieldsOf({ ...target, value: v.unknown() })), gesture: gestureSchema }),
  /** Replaces lanes, as one edit. One without points is taken away. */
  'mix.draw': command({ lanes: v.array(fieldsOf({ ...target, points: laneSchema })), gesture: gestureSchema }),
  /** To a track or the master, after its other bands. What is left out has its default. */
  'mix.addBand': command({ owner: ownerSchema, band: v.optional(bandSchema, {}), gesture: gestureSchema }),
  /** Bands count from 1, as in addresses. Later bands move up, and their lanes with them. */
  'mix.removeBand': command({ owner: ownerSchema, band: numberIn({ min: 1, max: MOST_BANDS, integer: true }) }),
  /** Gives the master a compressor, or takes it away with its lanes. */
  'mix.compressor': command({ on: v.boolean() }),
  /** Gives the new room's name. With a track, that track is put in it. */
  'room.add': query<string>()({ preset: choiceOf(ROOM_PRESET_NAMES), track: v.optional(track) }),
  /** Its tracks follow. */
  'room.rename': command({ room: v.string(), name: v.pipe(v.string(), v.maxLength(LONGEST_ROOM_NAME)) }),
  /** Gives a room a box for reflections, or takes it away with its lanes. */
  'room.box': command({ room: v.string(), on: v.boolean() }),
  /** Its tracks are left dry. */
  'room.remove': command({ room: v.string() }),
  /** Null leaves it dry. */
  'track.room': command({ track, room: v.nullable(v.string()) }),
};
