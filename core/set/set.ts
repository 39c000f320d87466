/** A set is a concert's running order: a list of cues, which GO fires one after another. */
import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { valueSchemas } from '../base/parameters/schema';
import { checked, documentVersion, expecting, fieldsOf, isRecord, numberIn, pathSchema } from '../base/stored-document';
import type { Seconds } from '../base/units';
import { MOST_CUES } from '../piece/mappings/mapping';
import { mappingsSchema } from '../piece/mappings/mapping-schema';
import { FIT_PARAMETERS } from '../space/fit';

export const SET_FORMAT = 'spindrift-set';
const VERSION = 1;
export const SET_EXTENSION = '.spindriftset';

export const LONGEST_FADE: Seconds = 600;
/** How long Stop takes in a set that does not say. */
export const STOP_FADE: Seconds = 2;

const time = numberIn({ min: 0, max: LIMITS.seconds });
const fade = numberIn({ min: 0, max: LONGEST_FADE });
const name = v.pipe(v.string(), v.maxLength(200));

const TIMING = {
  /** Between its being fired and its beginning. */
  wait: v.optional(time),
  /** It fires by itself: when the piece before it ends, or this long after the cue before it began. */
  follow: v.optional(v.union([v.literal('end'), time], expecting('"end", or a time in seconds'))),
};

const pieceCueSchema = fieldsOf({
  /** Without one, it goes by its piece's file. */
  name: v.optional(name),
  /** Relative to the set in its file, and absolute in memory. */
  piece: pathSchema,
  /** Seconds, `m:ss` or a marker's name. */
  from: v.optional(v.union([time, name], expecting('a time in seconds, or a marker’s name in quotes'))),
  level: v.optional(numberIn({ min: 0, max: 4 })),
  /** It comes before the hall's own fit. */
  fit: v.optional(fieldsOf(v.partial(v.object(valueSchemas(FIT_PARAMETERS))).entries)),
  /** In place of the piece's. */
  mappings: v.optional(mappingsSchema),
  ...TIMING,
  /** What still plays fades out over this time, while this fades in. */
  crossfade: v.optional(fade),
  /** What still plays is left to play out, and is not faded. */
  overlap: v.optional(v.boolean()),
});
export type PieceCue = v.InferOutput<typeof pieceCueSchema>;

/** It recalls a snapshot of the piece that plays, which is that of the last cue before it to have one. */
const snapshotCueSchema = fieldsOf({
  name: v.optional(name),
  snapshot: name,
  /** In place of the snapshot's own. */
  morph: v.optional(time),
  ...TIMING,
});
export type SnapshotCue = v.InferOutput<typeof snapshotCueSchema>;

export type Cue = PieceCue | SnapshotCue;

export const cueSchema = v.lazy((input) =>
  isRecord(input) && 'snapshot' in input ? snapshotCueSchema : pieceCueSchema,
) as v.GenericSchema<unknown, Cue>;

export const playsPiece = (cue: Cue): cue is PieceCue => 'piece' in cue;

export const SET_FIELDS = {
  title: v.optional(name),
  stopFade: v.optional(fade),
  /** They hold throughout, beside those of the cue that plays. */
  mappings: v.optional(mappingsSchema),
  cues: v.pipe(v.array(cueSchema), v.maxLength(MOST_CUES)),
};

export type CueSet = v.InferOutput<v.ObjectSchema<typeof SET_FIELDS, undefined>>;

export function setFromDocument(document: unknown): CueSet {
  documentVersion(document, SET_FORMAT, VERSION);
  const { format, version, ...set } = checked(fieldsOf({ format: v.any(), version: v.any(), ...SET_FIELDS }), document);
  return set;
}

export function setText(set: CueSet): string {
  return `${JSON.stringify({ format: SET_FORMAT, version: VERSION, ...set }, null, 2)}\n`;
}

export function mapPieces(set: CueSet, replace: (path: string) => string): CueSet {
  return { ...set, cues: set.cues.map((cue) => (playsPiece(cue) ? { ...cue, piece: replace(cue.piece) } : cue)) };
}
