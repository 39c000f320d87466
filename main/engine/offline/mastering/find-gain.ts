import { toGain, type Decibels, type Frames, type Gain } from '../../../../core/base/units';
import { highestPeak } from '../metering/levels';
import type { PassResult, RenderSettings } from '../render-job';
import { LoudnessForecast } from './loudness-forecast';

/** Normalising leaves a decibel for the peaks between samples. */
const NORMAL_PEAK = toGain(-1);
/** A loudness this near to its target is not worth another pass, and nor is a smaller change of gain. */
const NEAR_ENOUGH: Decibels = 0.1;
const MOST_WRITINGS = 4;

export interface Passes {
  /** Mixes with no gain and no limiter, and writes nothing. Mixing again is quicker than a detour through a float file. */
  measure(forecast?: LoudnessForecast): Promise<PassResult>;
  /** Writes over whatever an earlier pass wrote. */
  write(gain: Gain): Promise<PassResult>;
}

export function usualPasses({ normalize, targetLoudness }: RenderSettings): number {
  return normalize || targetLoudness !== undefined ? 2 : 1;
}

async function writeAtLoudness(
  target: Decibels,
  forecast: LoudnessForecast,
  passes: Passes,
  limited: boolean,
): Promise<PassResult> {
  await passes.measure(forecast);
  let gain = forecast.gainFor(target) ?? 0;
  for (let writings = 1; ; writings++) {
    const result = await passes.write(toGain(gain));
    const loudness = result.measurement?.integrated;
    if (!limited || loudness === undefined || Math.abs(loudness - target) <= NEAR_ENOUGH) return result;
    // The forecast errs by much the same at a gain nearby.
    const next = forecast.gainFor(target - (loudness - forecast.loudnessAt(gain))) ?? gain;
    if (writings === MOST_WRITINGS || Math.abs(next - gain) < NEAR_ENOUGH) return result;
    gain = next;
  }
}

/** Finds the gain that the settings ask for, and leaves the file written with it. */
export async function writeAtLevel(settings: RenderSettings, frames: Frames, passes: Passes): Promise<PassResult> {
  const { normalize, gain = 0, targetLoudness, ceiling, sampleRate } = settings;
  if (targetLoudness !== undefined) {
    const forecast = new LoudnessForecast(frames, sampleRate, toGain(ceiling ?? Infinity));
    return writeAtLoudness(targetLoudness, forecast, passes, ceiling !== undefined);
  }
  const peak = normalize ? highestPeak((await passes.measure()).levels) : 0;
  return passes.write(peak > 0 ? NORMAL_PEAK / peak : toGain(gain));
}
