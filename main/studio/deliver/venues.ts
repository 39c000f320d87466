import { toDecibels, type Hertz } from '../../../core/base/units';
import type { VenueFacts, VenueOrder, VenueOutcome } from '../../../core/protocol/subjects/deliver';
import { canCrossOver } from '../../../core/space/feeds/feed-stages';
import { isAmbisonic } from '../../../core/space/methods';
import { DEFAULT_ROUTING } from '../../../core/space/routing';
import { describeOutput } from '../../engine/offline/describe-output';
import { clippingReport } from '../../engine/offline/metering/clipping-report';
import type { RenderResult } from '../../engine/offline/render-job';
import { loadVenueFile } from '../../material/layouts/load-layout';
import { loadSpatialiser, spatialiserFor, type LoadedSpatialiser } from '../../material/layouts/load-spatialiser';
import { renderFigures } from '../../outputs/deliver/figures-file';
import type { Venue } from '../../outputs/deliver/venue';
import { studioSpatialiser } from '../hall/studio-spatialiser';
import type { Workbench } from '../workbench';

/** A venue's name, channels and warnings are the same at any rate. */
const ANY_RATE: Hertz = 48_000;

function spatialiserOf(
  bench: Workbench,
  order: Pick<VenueOrder, 'layout' | 'reading' | 'routing' | 'sampleRate'>,
): LoadedSpatialiser {
  const { layout, reading, routing, sampleRate } = order;
  if (layout === undefined)
    return studioSpatialiser({ work: bench.work, routing: routing ?? bench.routing }, sampleRate);
  const { decoder, ...chosen } = routing ?? DEFAULT_ROUTING;
  const options = { ...chosen, sampleRate, decoder: isAmbisonic(chosen.method) ? decoder : undefined };
  if (!reading) return loadSpatialiser(layout, options);
  const file = loadVenueFile(layout, reading);
  return spatialiserFor(file.layout, { ...options, unscaled: file.unscaled });
}

export function orderedVenue(bench: Workbench, order: VenueOrder): Venue {
  const { layout, reading, routing, ...settings } = order;
  return { ...settings, spatialiser: spatialiserOf(bench, order), source: layout ?? bench.work.layout.name };
}

export function venueFacts(bench: Workbench, venue: Pick<VenueOrder, 'layout' | 'reading'>): VenueFacts {
  const loaded = spatialiserOf(bench, { ...venue, routing: DEFAULT_ROUTING, sampleRate: ANY_RATE });
  const { name, kind, channels, warnings } = loaded;
  return { name, kind, channels, warnings, hasSubwoofer: loaded.layout !== undefined && canCrossOver(loaded.layout) };
}

export function venueOutcome(venue: Venue, result: RenderResult, sheet: string | null): VenueOutcome {
  return {
    ...renderFigures(venue, result),
    files: result.files,
    sheet,
    description: describeOutput(venue.spatialiser),
    duration: result.duration,
    normalisedBy: result.gain === 1 ? null : toDecibels(result.gain),
    clipping: clippingReport(result.levels, venue.sampleRate, venue.bits),
  };
}
