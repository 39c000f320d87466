/** How much each channel's energy counts towards loudness. */
import type { Hertz } from '../base/units';
import type { Direction } from './coordinates';
import type { Layout } from './layout';

export interface WeightedOutput {
  kind: 'loudspeakers' | 'binaural' | 'ambix';
  channels: number;
  layout?: Layout;
  applied?: { crossover?: Hertz };
}

/** Keeps a loudspeaker that was given as x, y and z on the side of a boundary that it was meant for. */
const ROUNDING = 1e-6;

/** BS.1770, annex 3: sound from beside the head is 1.5 dB louder. */
function directionWeight({ azimuth, elevation }: Direction): number {
  const beside = Math.abs(Math.abs(azimuth) - 90) <= 30 + ROUNDING && Math.abs(elevation) < 30 - ROUNDING;
  return beside ? 1.41 : 1;
}

/** The standard has no rule for ambisonics. W is the pressure at the listener, and so it stands for the whole. */
export function loudnessWeights({ kind, channels, layout, applied }: WeightedOutput): number[] {
  const weights = new Array<number>(channels).fill(kind === 'binaural' ? 1 : 0);
  if (kind === 'ambix') weights[0] = 1;
  for (const speaker of layout?.speakers.filter(({ imaginary }) => !imaginary) ?? []) {
    // The standard leaves out an effects channel, but what a crossover sends to a subwoofer is the music's own bass.
    const weight = speaker.sub ? Number(applied?.crossover !== undefined) : directionWeight(speaker);
    weights[speaker.channel - 1] = Math.max(weights[speaker.channel - 1], weight);
  }
  return weights;
}

export const WEIGHTING_RULES: Record<WeightedOutput['kind'], string> = {
  loudspeakers:
    'Loudspeakers from 60° to 120° to either side, and less than 30° above or below the ears, count 1.41 times. ' +
    'Other loudspeakers count once. Subwoofers count, once, only when a crossover feeds them.',
  binaural: 'Each ear counts once.',
  ambix: 'Only the first channel, W, counts: it is the pressure at the listener.',
};
