import { counted, signedDecibels } from '../../../core/base/text/wording';
import { toGain } from '../../../core/base/units';
import { replacedFacts, staleWarnings } from '../../io/files/earlier-files';
import { masteringFacts, masteringWarnings, wasNormalised } from './mastering/report';
import { highestPeak } from './metering/levels';
import type { Measurement } from './metering/measurement';
import type { RenderResult } from './render-job';

function loudnessFacts({ truePeaks, integrated, range }: Measurement): string[] {
  return [
    `true peak ${signedDecibels(Math.max(...truePeaks))} dBTP`,
    integrated === undefined ? 'too short or quiet to have a loudness' : `loudness ${integrated.toFixed(1)} LUFS`,
    ...(range === undefined ? [] : [`range ${range.toFixed(1)} LU`]),
  ];
}

/** Below the least step of 24 bits. */
const SILENCE = toGain(-144);

/** All that is amiss with a finished render, but for clipping. */
export function renderWarnings(result: RenderResult): string[] {
  const { levels, earlier } = result;
  const silent = 'The render is silent throughout. Check its range, the gains, and what is muted.';
  return [...(highestPeak(levels) < SILENCE ? [silent] : []), ...masteringWarnings(result), ...staleWarnings(earlier)];
}

/** What mastering did, and what became of earlier files. */
export function renderFacts(result: RenderResult): string[] {
  return [...masteringFacts(result), ...replacedFacts(result.earlier)];
}

/** A finished render in one line. */
export function renderSummary(result: RenderResult, events: number): string {
  const { files, duration, levels, measurement } = result;
  const facts = [
    `${levels.length} channel${levels.length === 1 ? '' : 's'}`,
    `${duration.toFixed(2)} s`,
    `${counted(events)} event${events === 1 ? '' : 's'}`,
    `peak ${signedDecibels(highestPeak(levels))} dBFS`,
    ...(measurement ? loudnessFacts(measurement) : []),
    ...(wasNormalised(result) ? [`normalised by ${signedDecibels(result.gain)} dB`] : []),
  ];
  return `${files.length === 1 ? files[0] : `${files[0]} to ${files.at(-1)}`}: ${facts.join(', ')}`;
}
