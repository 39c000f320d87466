import { toDecibels, type Frames, type Gain, type Hertz, type Seconds } from '../../../../core/base/units';
import type { Limiting } from '../../../../core/protocol/subjects/deliver';

/** What the limiter did in one slice: for how many frames it worked, and its least gain, on the piece's clock. */
export interface LimiterReading {
  frames: Frames;
  leastGain: Gain;
  at: Frames;
}

const MOST_MOMENTS = 5;
/** Reductions that are nearer to each other than this count as one moment. */
const MOMENTS_APART: Seconds = 2;

export function noLimiting(): Limiting {
  return { greatestReduction: 0, seconds: 0, moments: [] };
}

/** Slices must come in time order. */
export function addLimiting(limiting: Limiting, { frames, leastGain, at }: LimiterReading, sampleRate: Hertz): void {
  limiting.seconds += frames / sampleRate;
  if (leastGain === 1) return;
  const moment = { time: at / sampleRate, reduction: -toDecibels(leastGain) };
  const near = limiting.moments.find(({ time }) => moment.time - time < MOMENTS_APART);
  if (near && near.reduction >= moment.reduction) return;
  limiting.moments = [...limiting.moments.filter((other) => other !== near), moment]
    .sort((a, b) => b.reduction - a.reduction)
    .slice(0, MOST_MOMENTS);
  limiting.greatestReduction = limiting.moments[0].reduction;
}
