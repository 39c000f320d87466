/** Cutting a sound at its onsets, and around its silences. */
import { toGain, type Gain, type Seconds } from '../../../base/units';
import type { Composition } from '../settings';
import { LEVEL_STEP, NOISE_FLOOR, type Understanding } from '../understanding';

export interface Fragment {
  from: Seconds;
  to: Seconds;
}

/** No fragment has a longer silence within it. */
const LONGEST_HOLE: Seconds = 0.6;
/** Left after a stretch, for it to die away in. */
const TAIL: Seconds = 0.25;
/** What lies this far below a sound's louder moments is its silence. */
const SILENCE = toGain(-30);
const LOUDER_MOMENTS = 0.9;
/** The strong part of a fragment stays this near to its loudest moment. */
const STRONG = toGain(-18);
/** A sound is brought to this level at its loudest, unless its peak would then pass the other. */
const LEVEL = toGain(-16);
const PEAK = toGain(-7);
const MOST_GAIN = toGain(40);

export const lengthOf = ({ from, to }: Fragment): Seconds => to - from;

function stepsOf(values: Float32Array, { from, to }: Fragment): [first: number, values: Float32Array] {
  const first = Math.round(from / LEVEL_STEP);
  return [first, values.subarray(first, Math.max(first + 1, Math.round(to / LEVEL_STEP)))];
}

function highest(values: Float32Array, within: Fragment): Gain {
  return stepsOf(values, within)[1].reduce((most, value) => Math.max(most, value), 0);
}

function stretchesAbove({ levels }: Understanding, within: Fragment, threshold: Gain): Fragment[] {
  const [first, steps] = stepsOf(levels, within);
  const stretches: Fragment[] = [];
  steps.forEach((level, step) => {
    if (level < threshold) return;
    const time = (first + step) * LEVEL_STEP;
    const last = stretches.at(-1);
    const to = Math.min(within.to, time + TAIL);
    if (last && time - (last.to - TAIL) <= LONGEST_HOLE) last.to = to;
    else stretches.push({ from: Math.max(within.from, time - LEVEL_STEP), to });
  });
  return stretches.filter((stretch) => lengthOf(stretch) > 0);
}

/** None, if the sound is silent. */
export function audibleStretches(sound: Understanding): Fragment[] {
  const heard = sound.levels.filter((level) => level >= NOISE_FLOOR).sort();
  if (heard.length === 0) return [];
  const threshold = Math.max(NOISE_FLOOR, SILENCE * heard[Math.floor(LOUDER_MOMENTS * heard.length)]);
  return stretchesAbove(sound, { from: 0, to: sound.seconds }, threshold);
}

/** Each cut is at the onset that comes nearest to the wanted length. Only a sound that is itself shorter gives less than the shortest. */
export function cutAtOnsets(sound: Understanding, wanted: Seconds, settings: Composition): Fragment[] {
  const { shortestFragment: shortest, longestFragment: longest } = settings;
  const length = Math.max(shortest, Math.min(wanted, longest));
  const fragments: Fragment[] = [];
  for (const stretch of audibleStretches(sound)) {
    for (let { from } = stretch; from < stretch.to;) {
      const latest = Math.min(from + longest, stretch.to - shortest);
      const cuts = sound.onsets.filter((onset) => onset >= from + shortest && onset <= latest);
      if (stretch.to - from <= longest) cuts.push(stretch.to);
      if (cuts.length === 0) cuts.push(Math.min(from + length, latest));
      const miss = (cut: Seconds): number => Math.abs(Math.log((cut - from) / length));
      const to = cuts.reduce((best, cut) => (miss(cut) < miss(best) ? cut : best));
      fragments.push({ from, to });
      from = to;
    }
  }
  return fragments.filter((fragment) => highest(sound.levels, fragment) >= NOISE_FLOOR);
}

export function gainFor({ levels, peaks }: Understanding, fragment: Fragment): Gain {
  return Math.min(MOST_GAIN, LEVEL / highest(levels, fragment), PEAK / highest(peaks, fragment));
}

/** The longest part of a fragment that stays near its loudest, and so is sure to be heard. */
export function strongPart(sound: Understanding, fragment: Fragment): Fragment {
  const parts = stretchesAbove(sound, fragment, STRONG * highest(sound.levels, fragment));
  return parts.reduce((best, part) => (lengthOf(part) > lengthOf(best) ? part : best), parts[0] ?? fragment);
}
