/** Shaping a generator clip, and its variations. An `id` is the sketch's, a variation's or that of a clip of the piece. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { SEED_RANGE } from '../../base/random/random';
import type { Descriptors } from '../../base/signal/descriptors';
import { numberIn, pathSchema } from '../../base/stored-document';
import type { Seconds } from '../../base/units';
import { command, gestureSchema, query } from '../command';

const id = v.string();

export const SKETCH_COMMANDS = {
  /**
   * The value is checked against the parameter's declaration, and then by the generator. A sound or a corpus must be
   * readable. A corpus that replaces a missing one does so in every clip.
   */
  'clip.set': command({ id, address: v.string(), value: v.unknown(), gesture: gestureSchema }),
  'clip.setSeed': command({ id, seed: numberIn(SEED_RANGE), gesture: gestureSchema }),
  /** It keeps the settings that the two generators share. The clip as it was joins the variations. */
  'clip.setGenerator': command({ id, generator: v.string() }),
  /** What the clip chooses from its corpus, in order of onset. Past `most`, the events are thinned evenly. */
  'clip.choices': query<Descriptors[]>()({ id, most: v.optional(numberIn({ min: 1, max: 5000, integer: true }), 500) }),
  'clip.setName': command({ id, name: v.pipe(v.string(), v.maxLength(200)) }),
  /** The first generator clip of a preset or a piece becomes the sketch. The old sketch joins the variations. */
  'sketch.load': command({ preset: pathSchema }),
  /** Starts again from the generator's defaults, with the same sound or corpus. The old sketch joins the variations. */
  'sketch.reset': command({}),
  /** Gives the clip a new seed, and lists the result. `heard` says that the clip was played as it now stands. */
  'variation.fire': command({ id, heard: v.optional(v.boolean(), false) }),
  /** The clip `into` takes the variation's settings and seed. */
  'variation.recall': command({ id, into: id }),
  /** Any clip can be kept: it is listed first if it is not a variation yet. */
  'variation.keep': command({ id, kept: v.boolean() }),
  /** Copies the clip onto a track that is free at `start`, or else at the transport's position. */
  'variation.place': query<{ id: string; track: number; start: Seconds }>()({
    id,
    start: v.optional(numberIn({ min: 0, max: LIMITS.seconds })),
  }),
  'variation.delete': command({ id }),
};

/** The sketch and the variations are part of the work: see ClipState. */
export type SketchState = object;
