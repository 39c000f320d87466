/** A delivery's figures as JSON, for scripts. It is also how a later job knows whose folder this is. */
import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { toDecibels } from '../../../core/base/units';
import type { Limiting, RenderFigures } from '../../../core/protocol/subjects/deliver';
import { hallKey } from '../../../core/space/hall-key';
import { loudnessWeights } from '../../../core/space/loudness-weights';
import { describeOutput } from '../../engine/offline/describe-output';
import { highestPeak } from '../../engine/offline/metering/levels';
import type { Measurement } from '../../engine/offline/metering/measurement';
import type { RenderResult } from '../../engine/offline/render-job';
import { isDithered } from '../../engine/offline/render-plan';
import { pathsInFolder } from '../../io/files/earlier-files';
import { readTextFile } from '../../io/files/text-file';
import { venueName, type Delivery, type Venue, type VenuePaths } from './venue';

const FORMAT = 'spindrift-figures';
const VERSION = 1;

export const FIGURES_ENDING = '-figures.json';

/** Earlier releases wrote no `hallKey`, and outputs without loudspeakers have none. */
interface VenueKeys {
  venueKey: string;
  hallKey?: string;
}

/** Digests, since the venue has no business knowing the composer's folders. */
function keysOf({ source, spatialiser: { layout, name } }: Venue): VenueKeys {
  const hall = layout && hallKey(layout);
  const identity =
    source === undefined ? (hall ?? name) : existsSync(source) ? realpathSync(source) : source.toLowerCase();
  return { venueKey: createHash('sha256').update(identity).digest('hex').slice(0, 12), hallKey: hall };
}

function keysIn(path: string): VenueKeys[] {
  try {
    const figures = JSON.parse(readTextFile(path));
    return figures.format === FORMAT ? [figures] : [];
  } catch {
    return [];
  }
}

/** A file that has been corrected is still the same venue, and so is a hall that is given again without its file. */
function isSameVenue(earlier: VenueKeys, venue: Venue): boolean {
  const keys = keysOf(venue);
  return earlier.venueKey === keys.venueKey || (venue.source === undefined && earlier.hallKey === keys.hallKey);
}

/** Goes by this piece's earlier delivery, or failing that by those of other pieces in the folder. */
export function isAnotherVenues({ folder, figures }: VenuePaths, venue: Venue): boolean {
  const own = keysIn(figures);
  const found =
    own.length > 0
      ? own
      : pathsInFolder(folder)
          .filter((path) => path.endsWith(FIGURES_ENDING))
          .flatMap(keysIn);
  return found.length > 0 && !found.some((earlier) => isSameVenue(earlier, venue));
}

export function wasForOtherLoudspeakers({ figures }: VenuePaths, venue: Venue): boolean {
  return keysIn(figures).some((earlier) =>
    earlier.hallKey === undefined ? !isSameVenue(earlier, venue) : earlier.hallKey !== keysOf(venue).hallKey,
  );
}

/** Silence, and a figure that could not be had, are null. */
function rounded(figure: number | undefined): number | null {
  return figure !== undefined && Number.isFinite(figure) ? +figure.toFixed(2) : null;
}

function limitingFigures({ greatestReduction, seconds, moments }: Limiting): Limiting {
  return {
    greatestReduction: +greatestReduction.toFixed(2),
    seconds: +seconds.toFixed(3),
    moments: moments.map(({ time, reduction }) => ({ time: +time.toFixed(3), reduction: +reduction.toFixed(2) })),
  };
}

export function renderFigures(venue: Venue, result: RenderResult): RenderFigures {
  const { truePeaks, ...loudness }: Measurement = result.measurement ?? { truePeaks: [] };
  const weights = loudnessWeights(venue.spatialiser);
  return {
    gainInDecibels: rounded(toDecibels(result.gain)),
    targetLoudness: venue.targetLoudness ?? null,
    ceiling: venue.ceiling ?? null,
    limiting: result.limiting ? limitingFigures(result.limiting) : null,
    samplePeak: rounded(toDecibels(highestPeak(result.levels))),
    truePeak: rounded(toDecibels(Math.max(...truePeaks))),
    integratedLoudness: rounded(loudness.integrated),
    loudnessRange: rounded(loudness.range),
    maxMomentaryLoudness: rounded(loudness.momentary),
    maxShortTermLoudness: rounded(loudness.shortTerm),
    channels: result.levels.map(({ peak, overs }, index) => ({
      channel: index + 1,
      weight: weights[index],
      samplePeak: rounded(toDecibels(peak)),
      truePeak: rounded(toDecibels(truePeaks[index])),
      overs,
    })),
  };
}

export function figuresJson({ title, venue, made, result }: Delivery): string {
  const figures = {
    format: FORMAT,
    version: VERSION,
    title,
    venue: venueName(venue),
    ...keysOf(venue),
    description: describeOutput(venue.spatialiser),
    made: made.toISOString(),
    files: result.files.map((file) => basename(file)),
    sampleRate: venue.sampleRate,
    bits: venue.bits,
    dithered: isDithered(venue),
    from: venue.from ?? 0,
    duration: result.duration,
    gain: result.gain,
    ...renderFigures(venue, result),
  };
  return `${JSON.stringify(figures, null, 2)}\n`;
}
