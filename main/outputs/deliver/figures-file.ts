/** A delivery's figures as JSON, for scripts. It is also how a later job knows whose folder this is. */
import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { toDecibels } from '../../../core/base/units';
import type { RenderFigures } from '../../../core/protocol/subjects/deliver';
import { loudnessWeights } from '../../../core/space/loudness-weights';
import { describeOutput } from '../../engine/offline/describe-output';
import { highestPeak } from '../../engine/offline/metering/levels';
import type { Measurement } from '../../engine/offline/metering/measurement';
import type { RenderResult } from '../../engine/offline/render-job';
import { isDithered } from '../../engine/offline/render-plan';
import { readTextFile } from '../../io/files/text-file';
import { venueName, type Delivery, type Venue } from './venue';

const FORMAT = 'spindrift-figures';
const VERSION = 1;

/** A digest, since the venue has no business knowing the composer's folders. */
function venueKey({ source }: Venue): string {
  const identity = existsSync(source) ? realpathSync(source) : source.toLowerCase();
  return createHash('sha256').update(identity).digest('hex').slice(0, 12);
}

export function describesAnotherVenue(path: string, venue: Venue): boolean {
  try {
    const { format, venueKey: key } = JSON.parse(readTextFile(path));
    return format === FORMAT && key !== venueKey(venue);
  } catch {
    return false;
  }
}

/** Silence, and a figure that could not be had, are null. */
function rounded(figure: number | undefined): number | null {
  return figure !== undefined && Number.isFinite(figure) ? +figure.toFixed(2) : null;
}

export function renderFigures(venue: Venue, result: RenderResult): RenderFigures {
  const { truePeaks, ...loudness }: Measurement = result.measurement ?? { truePeaks: [] };
  const weights = loudnessWeights(venue.spatialiser);
  return {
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
    venueKey: venueKey(venue),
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
