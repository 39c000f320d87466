/** Rendering the open piece, for one venue or several, while the studio carries on. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { isRecord, numberIn, pathSchema } from '../../base/stored-document';
import type { Decibels, Seconds } from '../../base/units';
import { MOST_VENUES, timeRangeSchema, tourSchema, VENUE_SETTINGS } from '../../piece/tour';
import { readingSchema } from '../../space/formats/reading';
import { layoutSchema } from '../../space/stored-layout';
import { command, gestureSchema, query } from '../command';

/** A built-in name, a venue's file, `binaural`, `ambix` or a map. Without it, the studio's own layout as it stands. */
const layout = v.optional(v.lazy((input) => (isRecord(input) ? layoutSchema : pathSchema)));
/** How a venue's file is read. It was chosen in the preview, so what was assumed is not told again. */
const reading = v.optional(readingSchema);

const venueSchema = v.strictObject({ layout, reading, ...VENUE_SETTINGS });

export type VenueOrder = v.InferOutput<typeof venueSchema>;

const time = v.optional(numberIn({ min: 0, max: LIMITS.seconds }));

export interface VenueFacts {
  name: string;
  kind: 'loudspeakers' | 'binaural' | 'ambix';
  channels: number;
  hasSubwoofer: boolean;
  warnings: string[];
}

const toFile = { path: pathSchema, venue: venueSchema };
const toFolder = {
  folder: pathSchema,
  name: v.string(),
  venues: v.pipe(v.array(venueSchema), v.minLength(1), v.maxLength(MOST_VENUES)),
};

/** Files that a render would replace. */
export interface Replacement {
  folder: string;
  files: string[];
  /** They are a delivery for other loudspeakers. */
  ofAnotherHall: boolean;
}

/** The two that start a render answer once it has begun. `rendering` tells the rest. */
export const DELIVER_COMMANDS = {
  'render.layouts': query<string[]>()({}),
  'render.inspect': query<VenueFacts>()({ layout, reading }),
  /** Changes what the piece keeps for the render dialog. A null range is the whole piece. */
  'render.plan': command({
    tour: v.optional(tourSchema),
    range: v.optional(v.nullable(timeRangeSchema)),
    gesture: gestureSchema,
  }),
  /** The audio alone. */
  'render.file': command({ ...toFile, from: time, to: time }),
  /** Audio, channel sheet and figures, called `name`, in a folder for each venue. */
  'render.deliver': command({ ...toFolder, from: time, to: time }),
  /** For asking first. */
  'render.fileReplaces': query<Replacement[]>()(toFile),
  'render.deliverReplaces': query<Replacement[]>()(toFolder),
  /** Answers once it has stopped. The venues that were finished stay. */
  'render.cancel': command({}),
  /** Forgets a render that has ended. */
  'render.dismiss': command({}),
};

/** Null is silence, or a figure that the sound is too short or quiet to have. */
type Figure = Decibels | null;

/** How hard the limiter worked. Reductions are positive. */
export interface Limiting {
  greatestReduction: Decibels;
  /** For how long, in all, its gain was below 1. */
  seconds: Seconds;
  /** Where it worked hardest, on the piece's clock, with the greatest first. */
  moments: { time: Seconds; reduction: Decibels }[];
}

export interface RenderFigures {
  /** What was applied before the limiter. */
  gainInDecibels: Figure;
  /** Null if there was none. */
  targetLoudness: Decibels | null;
  ceiling: Decibels | null;
  limiting: Limiting | null;
  /** In dBFS, before any clipping. */
  samplePeak: Figure;
  truePeak: Figure;
  integratedLoudness: Figure;
  loudnessRange: Figure;
  maxMomentaryLoudness: Figure;
  maxShortTermLoudness: Figure;
  channels: { channel: number; weight: number; samplePeak: Figure; truePeak: Figure; overs: number }[];
}

export interface VenueOutcome extends RenderFigures {
  files: string[];
  sheet: string | null;
  description: string;
  duration: Seconds;
  normalisedBy: Decibels | null;
  /** Empty if nothing went past full scale. */
  clipping: string;
  /** What mastering did, what became of earlier files, and what else is amiss, such as silence. */
  facts: string[];
  warnings: string[];
}

export interface Rendering {
  status: 'running' | 'done' | 'cancelled' | 'failed';
  /** From 0 to 1, of the whole job. */
  progress: number;
  /** Names, in the order of work. `outcomes` follows it. */
  venues: string[];
  outcomes: VenueOutcome[];
  warnings: string[];
  problem: string | null;
}

export interface DeliverState {
  rendering: Rendering | null;
}
