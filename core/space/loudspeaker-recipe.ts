import { InputError } from '../base/input-error';
import type { Decoder } from './ambisonics/allrad';
import { checkOrder } from './ambisonics/harmonics';
import { adoptDecoder, type VenueDecoder } from './ambisonics/venue-decoder';
import { listed } from './channel-words';
import { distanceSlips } from './check/distances';
import { canCrossOver, feedStages, type FeedOptions } from './feeds/feed-stages';
import { isDirectOut } from './feeds/levels';
import { outletsOf } from './feeds/outlets';
import { fitOf, type Fit } from './fit';
import { isPannedTo, requireLoudspeakers, type Layout, type Speaker } from './layout';
import type { PanningMethod } from './methods';
import { layoutRecipe, type SpatialiserRecipe } from './recipe';

export interface LoudspeakerOptions extends FeedOptions, Partial<Fit> {
  method: PanningMethod;
  order?: number;
  /** Takes the place of the method. */
  decoder?: VenueDecoder;
  /** The distances are proportions, not metres. Without it, as the layout says. */
  unscaled?: boolean;
}

type Warn = (message: string, about?: Speaker[]) => void;

function venueDecoder(venue: VenueDecoder, layout: Layout, order: number, warn: Warn): Decoder {
  checkOrder(order);
  if (order > venue.order) warn(`the hall's decoder is of order ${venue.order}, so that is used in place of ${order}.`);
  const decoder = adoptDecoder(venue, layout, Math.min(order, venue.order));
  const unfed = layout.speakers.filter((each) => isPannedTo(each) && !decoder.outputs.includes(each.channel - 1));
  if (unfed.length > 0)
    warn(`the hall's decoder feeds nothing to ${listed(unfed)}. Check that it is for this layout.`, unfed);
  return decoder;
}

/** All that stands between events and loudspeakers. `warn` hears of options that cannot do what they ask. */
export function loudspeakerRecipe(layout: Layout, options: LoudspeakerOptions, warn: Warn): SpatialiserRecipe {
  const { method, order, decoder, crossover } = options;
  requireLoudspeakers(layout);
  if (layout.speakers.filter(isPannedTo).every(({ muted, trim }) => muted || trim === 0)) {
    throw new InputError('every loudspeaker is muted or has a trim of 0. Let at least one sound.');
  }
  if (crossover !== undefined && !canCrossOver(layout)) {
    warn('no subwoofer sounds in this layout, so there is no crossover, and the loudspeakers keep their bass.');
  }
  const directs = layout.speakers.filter(isDirectOut);
  if (crossover !== undefined && directs.length > 0) {
    warn(
      `a direct out may be any kind of loudspeaker, so no bass goes to ${listed(directs)}. ` +
        'Mark those that are subwoofers: with --map-subs, or in the preview of the venue’s file.',
      directs,
    );
  }
  if (options.align)
    for (const { message } of distanceSlips(layout, options.unscaled ?? layout.unscaled)) warn(message);
  const panning: SpatialiserRecipe = decoder
    ? { kind: 'decoded', decoder: venueDecoder(decoder, layout, order ?? decoder.order, warn) }
    : layoutRecipe(layout, method, order);
  return { ...panning, fit: fitOf(options), outlets: outletsOf(layout), feeds: feedStages(layout, options) };
}
