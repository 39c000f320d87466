import { counted } from '../../../core/base/text/wording';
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
