/** Choosing and editing the layout. Loudspeakers are named by their indices in it. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../../base/stored-document';
import { NUMBERINGS } from '../../space/builders';
import { MAX_SPEAKERS, type Layout } from '../../space/layout';
import { MIRRORS, type Mirror } from '../../space/layout-edits';
import { command, gestureSchema, query } from '../command';

const index = numberIn({ min: 0, max: MAX_SPEAKERS - 1, integer: true });
const indices = v.pipe(v.array(index), v.maxLength(MAX_SPEAKERS));
const channel = numberIn({ min: 1, max: LIMITS.channels, integer: true });
const degrees = numberIn({ min: -3600, max: 3600 });
const elevation = numberIn({ min: -90, max: 90 });
const distance = numberIn({ min: 0, max: LIMITS.metres });
const text = v.pipe(v.string(), v.maxLength(200));

const change = fieldsOf({
  index,
  channel: v.exactOptional(channel),
  azimuth: v.exactOptional(degrees),
  elevation: v.exactOptional(elevation),
  distance: v.exactOptional(distance),
  label: v.exactOptional(text),
  sub: v.exactOptional(v.boolean()),
  imaginary: v.exactOptional(v.boolean()),
  trim: v.exactOptional(numberIn({ min: 0, max: LIMITS.gain })),
  muted: v.exactOptional(v.boolean()),
});

const ring = fieldsOf({ count: channel, elevation, distance, centred: v.optional(v.boolean(), false) });

export const SPEAKERS_COMMANDS = {
  /** By its id in `maps`. */
  'layout.choose': command({ id: v.string() }),
  'layout.get': query<Layout>()({ id: v.string() }),
  /** Takes one of the user's maps off the list. Its file, if it has one, stays. */
  'layout.forget': command({ id: v.string() }),
  'layout.setName': command({ name: v.pipe(text, v.trim(), v.nonEmpty('a layout needs a name.')) }),
  'layout.change': command({ changes: v.pipe(v.array(change), v.maxLength(MAX_SPEAKERS)), gesture: gestureSchema }),
  /** One more at the end of the list, in the widest gap, on the next channel. */
  'layout.add': command({}),
  'layout.remove': command({ indices }),
  /** Adds rings, or with `replace` makes a new layout of them. */
  'layout.build': command({
    rings: v.pipe(v.array(ring), v.nonEmpty(), v.maxLength(LIMITS.channels)),
    numbering: v.optional(choiceOf(NUMBERINGS), 'pairs'),
    replace: v.optional(v.boolean(), false),
  }),
  /** Without `indices`, these act on all. */
  'layout.rotate': command({ indices: v.optional(indices), degrees }),
  'layout.mirror': command({
    indices: v.optional(indices),
    mirror: choiceOf(Object.keys(MIRRORS) as Mirror[]),
    copy: v.optional(v.boolean(), false),
  }),
  /** A layout that has no name of its own, or is a variant of a listed map in a new file, takes the file's. */
  'layout.save': command({ path: pathSchema }),
};

export interface MapEntry {
  id: string;
  name: string;
  description: string;
  builtIn: boolean;
}

export interface SpeakersState {
  /** The user's own, newest first, and then the built-in ones. */
  maps: MapEntry[];
  /** The id of the map that the layout is the same as. */
  chosenMap: string | null;
}
