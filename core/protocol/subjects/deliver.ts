/** Rendering the open piece, for one venue or several, while the studio carries on. */
import * as v from 'valibot';
import { LIMITS } from '../../base/limits';
import { choiceOf, numberIn, pathSchema } from '../../base/stored-document';
import type { Decibels, Seconds } from '../../base/units';
import { readingSchema } from '../../space/formats/reading';
import { routingSchema } from '../../space/routing';
import { command, query } from '../command';

const MOST_VENUES = 100;

/** A built-in name, a venue's file, `binaural` or `ambix`. Without it, the studio's own layout as it stands. */
const layout = v.optional(pathSchema);
/** How a venue's file is read. It was chosen in the preview, so what was assumed is not told again. */
const reading = v.optional(readingSchema);

const venueSchema = v.strictObject({
  layout,
  reading,
  /** For its folder and its sheet, in place of the layout's own. */
  name: v.optional(v.pipe(v.string(), v.nonEmpty(), v.maxLength(200))),
  /** Without it, the studio's own layout has the studio's routing, and any other has plain VBAP. */
  routing: v.optional(routingSchema),
  sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true }), 48_000),
  bits: v.optional(choiceOf(['16', '24', '32f']), '24'),
  dither: v.optional(v.boolean(), true),
  split: v.optional(v.boolean(), false),
  normalize: v.optional(v.boolean(), false),
});

export type VenueOrder = v.InferOutput<typeof venueSchema>;

const time = v.optional(numberIn({ min: 0, max: LIMITS.seconds }));

export interface VenueFacts {
  name: string;
  kind: 'loudspeakers' | 'binaural' | 'ambix';
  channels: number;
  hasSubwoofer: boolean;
  warnings: string[];
}

/** The two that start a render answer once it has begun. `rendering` tells the rest. */
export const DELIVER_COMMANDS = {
  'render.layouts': query<string[]>()({}),
  'render.inspect': query<VenueFacts>()({ layout, reading }),
  /** The audio alone. */
  'render.file': command({ path: pathSchema, venue: venueSchema, from: time, to: time }),
  /** Audio, channel sheet and figures, called `name`, in a folder for each venue. */
  'render.deliver': command({
    folder: pathSchema,
    name: v.string(),
    venues: v.pipe(v.array(venueSchema), v.minLength(1), v.maxLength(MOST_VENUES)),
    from: time,
    to: time,
  }),
  /** Answers once it has stopped. The venues that were finished stay. */
  'render.cancel': command({}),
  /** Forgets a render that has ended. */
  'render.dismiss': command({}),
};

/** Null is silence, or a figure that the sound is too short or quiet to have. */
type Figure = Decibels | null;

export interface RenderFigures {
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
