/** Arranging the piece. Commands that make clips give the new ids. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { SEED_RANGE } from '../../base/random/random';
import { choiceOf, fieldsOf, numberIn, pathSchema } from '../../base/stored-document';
import type { SoundId } from '../../events/sound-event';
import { FADE_SHAPES } from '../../piece/fades';
import { MOST_TRACKS } from '../../piece/piece-schema';
import { command, gestureSchema, query } from '../command';

const time = numberIn({ min: 0, max: LIMITS.seconds });
const track = numberIn({ min: 0, max: MOST_TRACKS - 1, integer: true });
const name = v.optional(v.pipe(v.string(), v.maxLength(1000)));
const flag = v.optional(v.boolean());
const ids = v.array(v.string());

/** Where the earliest and the topmost of the new clips go. Without a track, the first that is free there. */
const destination = { start: time, track: v.optional(track), gesture: gestureSchema };

const placementChange = fieldsOf({
  id: v.string(),
  name,
  track: v.optional(track),
  start: v.optional(time),
  offset: v.optional(time),
  /** Null lets the content play out. */
  duration: v.optional(v.nullable(time)),
  gain: v.optional(numberIn({ min: 0, max: LIMITS.gain })),
  fadeIn: v.optional(time),
  fadeOut: v.optional(time),
  fadeInShape: v.optional(choiceOf(FADE_SHAPES)),
  fadeOutShape: v.optional(choiceOf(FADE_SHAPES)),
  muted: flag,
});

export const TIMELINE_COMMANDS = {
  /** Moves, trims, fades, names, mutes or sets the gain of clips. Tracks are added as needed. */
  'timeline.place': command({ changes: v.array(placementChange), gesture: gestureSchema }),
  /** Copies of clips of the piece, of the sketch or of variations. */
  'timeline.addClips': query<string[]>()({ ids, ...destination }),
  /** A clip for each, one after another, that plays the sound once. */
  'timeline.addSounds': query<string[]>()({ sounds: v.array(pathSchema), ...destination }),
  /** Its tracks' mix and rooms come too, onto tracks that are not in use. A notice names what does not. */
  'timeline.addPreset': query<string[]>()({ name: pathSchema, ...destination }),
  'timeline.remove': command({ ids }),
  /** The studio holds what is copied, even when another piece is opened. */
  'timeline.copy': command({ ids }),
  'timeline.cut': command({ ids }),
  /** Without a track, on the tracks that the clips came from. */
  'timeline.paste': query<string[]>()(destination),
  'timeline.split': query<string[]>()({ ids, time }),
  /** Passes over frozen clips and recordings. */
  'timeline.freeze': command({ ids }),
  /** Passes over clips that are not generators. Without a seed, each clip gets a new one of its own. */
  'timeline.reseed': command({ ids, seed: v.optional(numberIn(SEED_RANGE)), gesture: gestureSchema }),
  /** The sound whose waveform stands for a clip, if the clip is a recording or one whole sound. */
  'timeline.soundOf': query<SoundId | null>()({ id: v.string() }),
  'track.add': command({}),
  'track.change': command({ track, name, muted: flag, solo: flag }),
  /** These two take the track's clips along. */
  'track.move': command({ track, to: track, gesture: gestureSchema }),
  'track.remove': command({ track }),
};

export type TimelineState = object;
