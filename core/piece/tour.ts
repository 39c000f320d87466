/** The venues that a piece is rendered for, and the stretches of its timeline that it remembers. */
import * as v from 'valibot';
import { LIMITS } from '../base/limits';
import { choiceOf, expecting, fieldsOf, isRecord, numberIn } from '../base/stored-document';
import { routingSchema } from '../space/routing';
import { layoutSchema, storedLayout } from '../space/stored-layout';
import { MASTERING_FIELDS } from './mastering';

export const MOST_VENUES = 100;
const ROUTING_FILES = ['decoder', 'sofa'] as const;

const time = numberIn({ min: 0, max: LIMITS.seconds });

export const timeRangeSchema = v.pipe(
  fieldsOf({ from: time, to: time }),
  v.check(({ from, to }) => from < to, 'it must end later than it begins.'),
);

export type TimeRange = v.InferOutput<typeof timeRangeSchema>;

/** How a venue is rendered. Stored pieces may leave these out, so the defaults may never change. */
export const VENUE_SETTINGS = {
  /** For its folder and its sheet, in place of the layout's own. */
  name: v.optional(v.pipe(v.string(), v.nonEmpty(), v.maxLength(200))),
  /** Without it, the studio's own layout has the studio's routing, and any other has plain VBAP. */
  routing: v.optional(routingSchema),
  sampleRate: v.optional(numberIn({ min: LIMITS.minSampleRate, max: LIMITS.maxSampleRate, integer: true }), 48_000),
  bits: v.optional(choiceOf(['16', '24', '32f']), '24'),
  dither: v.optional(v.boolean(), true),
  split: v.optional(v.boolean(), false),
  normalize: v.optional(v.boolean(), false),
  ...MASTERING_FIELDS,
  /** Its distances are in proportion but not in metres, whether or not its layout says so. */
  unscaled: v.optional(v.boolean()),
};

const builtInName = v.custom<string>(
  (name) => typeof name === 'string' && /^\w[\w.+-]{0,99}$/.test(name),
  expecting('a built-in layout’s name, "binaural", "ambix" or a loudspeaker map in { }'),
);

const tourVenueSchema = fieldsOf({
  /** Never a path, so that the piece opens on another machine. Without it, the studio's own layout as it stands. */
  layout: v.optional(v.lazy((input) => (isRecord(input) ? layoutSchema : builtInName))),
  ...VENUE_SETTINGS,
  /** With the studio's layout: the `hallKey` of the hall that `name` was typed for, and no other hall bears it. */
  namedFor: v.optional(v.pipe(v.string(), v.maxLength(64))),
  /** It gets a folder and a channel sheet even when it is the only venue. */
  sheet: v.optional(v.boolean()),
});

export type TourVenue = v.InferOutput<typeof tourVenueSchema>;

export const tourSchema = v.pipe(v.array(tourVenueSchema), v.maxLength(MOST_VENUES));

export function storedVenue({ name, layout, ...settings }: TourVenue): object {
  return { name, ...settings, layout: typeof layout === 'object' ? storedLayout(layout) : layout };
}

/** The piece with the paths of its venues' decoders and SOFA files replaced. */
export function mapTourFiles<Toured extends { tour?: readonly TourVenue[] }>(
  piece: Toured,
  replace: (path: string) => string,
): Toured {
  const tour = piece.tour?.map((venue) => {
    if (!venue.routing) return venue;
    const routing = { ...venue.routing };
    for (const field of ROUTING_FILES) if (routing[field] !== undefined) routing[field] = replace(routing[field]);
    return { ...venue, routing };
  });
  return tour ? { ...piece, tour } : piece;
}

export function tourFiles(tour: readonly TourVenue[] = []): string[] {
  return [...new Set(tour.flatMap(({ routing }) => ROUTING_FILES.flatMap((field) => routing?.[field] ?? [])))];
}
