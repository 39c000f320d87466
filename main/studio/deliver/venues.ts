import { dirname } from 'node:path';
import { toDecibels, type Hertz } from '../../../core/base/units';
import { checkMastering } from '../../../core/piece/mastering';
import type { Replacement, VenueFacts, VenueOrder, VenueOutcome } from '../../../core/protocol/subjects/deliver';
import { canCrossOver } from '../../../core/space/feeds/feed-stages';
import { hallKey } from '../../../core/space/hall-key';
import { isAmbisonic } from '../../../core/space/methods';
import { DEFAULT_ROUTING } from '../../../core/space/routing';
import { describeOutput } from '../../engine/offline/describe-output';
import { wasNormalised } from '../../engine/offline/mastering/report';
import { clippingReport } from '../../engine/offline/metering/clipping-report';
import type { RenderResult } from '../../engine/offline/render-job';
import { filesBefore } from '../../engine/offline/render-plan';
import { renderFacts, renderWarnings } from '../../engine/offline/summary';
import { earlierFiles } from '../../io/files/earlier-files';
import { builtInLayouts, loadVenueFile } from '../../material/layouts/load-layout';
import { loadSpatialiser, spatialiserFor, type LoadedSpatialiser } from '../../material/layouts/load-spatialiser';
import { heardCredits } from '../../material/pieces/credits-file';
import { renderFigures } from '../../outputs/deliver/figures-file';
import { deliveryRemarks, type Delivery, type Venue, type VenuePaths } from '../../outputs/deliver/venue';
import { studioSpatialiser } from '../hall/studio-spatialiser';
import type { Workbench } from '../workbench';

/** A venue's name, channels and warnings are the same at any rate. */
const ANY_RATE: Hertz = 48_000;

function spatialiserOf(
  bench: Workbench,
  order: Pick<VenueOrder, 'layout' | 'reading' | 'routing' | 'sampleRate' | 'unscaled'>,
): LoadedSpatialiser {
  const { layout, reading, routing, sampleRate } = order;
  if (layout === undefined)
    return studioSpatialiser({ work: bench.work, routing: routing ?? bench.routing }, sampleRate);
  const { decoder, ...chosen } = routing ?? DEFAULT_ROUTING;
  const options = { ...chosen, sampleRate, decoder: isAmbisonic(chosen.method) ? decoder : undefined };
  if (typeof layout === 'object')
    return spatialiserFor({ ...layout, unscaled: order.unscaled ?? layout.unscaled }, options);
  if (!reading) return loadSpatialiser(layout, options);
  return spatialiserFor(loadVenueFile(layout, reading).layout, options);
}

export function orderedVenue(bench: Workbench, order: VenueOrder): Venue {
  const { layout = bench.work.layout, reading, routing, unscaled, ...settings } = order;
  checkMastering(settings);
  const source =
    typeof layout === 'string'
      ? layout
      : builtInLayouts().find((each) => each.name === layout.name && hallKey(each) === hallKey(layout))?.name;
  return { ...settings, spatialiser: spatialiserOf(bench, order), source };
}

export function venueFacts(bench: Workbench, venue: Pick<VenueOrder, 'layout' | 'reading'>): VenueFacts {
  const loaded = spatialiserOf(bench, { ...venue, routing: DEFAULT_ROUTING, sampleRate: ANY_RATE });
  const { name, kind, channels, warnings } = loaded;
  return { name, kind, channels, warnings, hasSubwoofer: loaded.layout !== undefined && canCrossOver(loaded.layout) };
}

/** What a render to `output` would replace, if anything. */
export function replacement(bench: Workbench, venue: Venue, output: string, paths?: VenuePaths): Replacement[] {
  const job = { output, split: venue.split, credits: heardCredits(bench.work.piece) };
  const papers = earlierFiles(paths ? [paths.sheet, paths.figures] : []);
  const files = [...filesBefore(job, venue.spatialiser.channels).replaced, ...papers.replaced];
  return files.length > 0 ? [{ folder: dirname(output), files, ofAnotherHall: paths?.displaces === true }] : [];
}

export function venueOutcome(venue: Venue, result: RenderResult, delivery?: Delivery): VenueOutcome {
  return {
    ...(delivery ? deliveryRemarks(delivery) : { facts: renderFacts(result), warnings: renderWarnings(result) }),
    ...renderFigures(venue, result),
    files: result.files,
    sheet: delivery?.paths.sheet ?? null,
    description: describeOutput(venue.spatialiser),
    duration: result.duration,
    normalisedBy: wasNormalised(result) ? toDecibels(result.gain) : null,
    clipping: clippingReport(result.levels, venue.sampleRate, venue.bits),
  };
}
