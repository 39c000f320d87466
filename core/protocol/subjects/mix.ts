/** The parameters of tracks, rooms, the master and clips, which are in the state with the piece. */

import * as v from 'valibot';
import { fieldsOf } from '../../base/stored-document';
import { laneSchema } from '../../piece/mix/mix-schema';
import { ownerSchema } from '../../piece/mix/owners';
import { command, gestureSchema } from '../command';

const target = { owner: ownerSchema, address: v.string() };

export const MIX_COMMANDS = {
  /** Sets stored values, as one edit. A generator's settings are set with `clip.set`. */
  'mix.set': command({ changes: v.array(fieldsOf({ ...target, value: v.unknown() })), gesture: gestureSchema }),
  /** Replaces lanes, as one edit. One without points is taken away. */
  'mix.draw': command({ lanes: v.array(fieldsOf({ ...target, points: laneSchema })), gesture: gestureSchema }),
};
