import { counted } from '../../../core/base/text/wording';
import { toGain } from '../../../core/base/units';
import { staleWarnings } from '../../io/files/earlier-files';
import { signedDecibels } from './metering/clipping-report';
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
export function renderWarnings({ levels, earlier }: RenderResult): string[] {
  const silent = 'The render is silent throughout. Check its range, the gains, and what is muted.';
  return [...(highestPeak(levels) < SILENCE ? [silent] : []), ...staleWarnings(earlier)];
}

/** A finished render in one line. */
export function renderSummary({ files, duration, gain, levels, measurement }: RenderResult, events: number): string {
  const facts = [
    `${levels.length} channel${levels.length === 1 ? '' : 's'}`,
    `${duration.toFixed(2)} s`,
    `${counted(events)} event${events === 1 ? '' : 's'}`,
    `peak ${signedDecibels(highestPeak(levels))} dBFS`,
    ...(measurement ? loudnessFacts(measurement) : []),
    ...(gain === 1 ? [] : [`normalised by ${signedDecibels(gain)} dB`]),
  ];
  return `${files.length === 1 ? files[0] : `${files[0]} to ${files.at(-1)}`}: ${facts.join(', ')}`;
}
