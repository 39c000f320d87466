/** What mastering did, in the words of every report. */
import { clockFace, signedDecibels } from '../../../../core/base/text/wording';
import { toDecibels, type Decibels, type Seconds } from '../../../../core/base/units';
import type { Limiting } from '../../../../core/protocol/subjects/deliver';
import { highestPeak } from '../metering/levels';
import type { RenderResult } from '../render-job';

/** Meters differ by about this much. */
const TOLERANCE: Decibels = 0.2;

export function wasNormalised({ gain, mastering }: RenderResult): boolean {
  return mastering.normalize === true && gain !== 1;
}

/** Such as "+3.0 dB for a target of -16 LUFS". Nothing, if no gain was asked for or if it was for normalising. */
export function describeGain({ gain, mastering }: RenderResult): string | undefined {
  const { targetLoudness } = mastering;
  if (targetLoudness !== undefined) return `${signedDecibels(gain)} dB for a target of ${targetLoudness} LUFS`;
  return mastering.gain === undefined ? undefined : `${signedDecibels(gain)} dB`;
}

export function describeReduction({ greatestReduction, seconds }: Limiting, duration: Seconds): string {
  if (greatestReduction === 0) return 'nothing reached the ceiling';
  const share = Math.round((100 * seconds) / duration);
  return `up to ${greatestReduction.toFixed(1)} dB off, for ${seconds.toFixed(1)} s in all (${share}%)`;
}

export function describeMoments({ moments }: Limiting): string {
  return moments.map(({ time, reduction }) => `${clockFace(time)} (${reduction.toFixed(1)} dB)`).join(', ');
}

export function masteringFacts(result: RenderResult): string[] {
  const { limiting, mastering, duration } = result;
  const gain = describeGain(result);
  return [
    gain && `Gain: ${gain}.`,
    limiting && `Limiter at ${mastering.ceiling} dBTP: ${describeReduction(limiting, duration)}.`,
    limiting?.moments[0] && `It worked hardest at ${describeMoments(limiting)}.`,
  ].flatMap((fact) => fact ?? []);
}

function missedTarget({ mastering: { targetLoudness, ceiling }, measurement }: RenderResult): string | undefined {
  if (targetLoudness === undefined) return undefined;
  const missed = `The target of ${targetLoudness} LUFS was not met`;
  const loudness = measurement?.integrated;
  if (loudness === undefined) return `${missed}: the render is too short or quiet to have a loudness.`;
  if (Math.abs(loudness - targetLoudness) <= TOLERANCE) return undefined;
  const remedy =
    ceiling === undefined ? 'Lower the target.' : 'Lower the target, raise the ceiling, or compress the mix.';
  return `${missed}: the loudness is ${loudness.toFixed(1)} LUFS. ${remedy}`;
}

function highTruePeak({
  mastering: { targetLoudness, ceiling },
  measurement,
  levels,
}: RenderResult): string | undefined {
  const peak = Math.max(...(measurement?.truePeaks ?? [0]));
  const fact = `The true peak is ${signedDecibels(peak)} dBTP`;
  if (ceiling !== undefined && toDecibels(peak) > ceiling + TOLERANCE) {
    return `${fact}, which is over the ceiling. A part that is cut from loud sound overshoots at the cut.`;
  }
  // Samples past full scale have a report of their own.
  const clipsBetweenSamples =
    targetLoudness !== undefined && ceiling === undefined && peak > 1 && highestPeak(levels) <= 1;
  return clipsBetweenSamples ? `${fact}, which may clip on playback. Set a ceiling, or lower the target.` : undefined;
}

export function masteringWarnings(result: RenderResult): string[] {
  return [missedTarget(result), highTruePeak(result)].flatMap((warning) => warning ?? []);
}
