import { eitherWay } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { toGain, type Seconds } from '../../../base/units';
import type { SoundEvent } from '../../../events/sound-event';
import type { CorpusEntry } from '../../../sounds/corpus/corpus';
import { wrapAzimuth } from '../../../space/coordinates';
import type { PitchSelector } from '../pitches/pitch-selector';
import type { GROUP_DIMENSIONS } from './biases';
import type { GroupsSettings } from './parameters';

export interface GroupPlan {
  start: Seconds;
  entry: CorpusEntry;
  count: number;
  /** From 0 to 1 of each dimension's range. Azimuth runs from behind, through the left and the front, to behind. */
  places: Record<(typeof GROUP_DIMENSIONS)[number], number>;
}

type Range = GroupsSettings['rate'];

const evenly = ({ from, to }: Range, place: number): number => from + place * (to - from);
const byRatio = ({ from, to }: Range, place: number): number => from * (to / from) ** place;

/** A rate within so many semitones of another, either way: any, or the pitch selector's. */
export function scatteredRate(
  { pitches }: Pick<GroupsSettings, 'pitches'>,
  { rate, scatter, entry }: { rate: number; scatter: number; entry: CorpusEntry },
  selector: PitchSelector,
  random: Random,
): number {
  const reach = 2 ** (scatter / 12);
  if (pitches.on) return selector.rate(pitches, { low: rate / reach, high: rate * reach }, entry.descriptors);
  return rate * reach ** eitherWay(random);
}

/** Sprays one sound about a point. The events are in order of onset. */
export function groupEvents(
  { start, entry, count, places }: GroupPlan,
  settings: GroupsSettings,
  selector: PitchSelector,
  random: Random,
): SoundEvent[] {
  const { scatter, attack, release, spread } = settings;
  const pitch = { rate: byRatio(settings.rate, places.rate), scatter: scatter.rate, entry };
  let time = start;
  return Array.from({ length: count }, (_, index) => {
    if (index > 0) time += byRatio(settings.delta, places.delta) * (1 + scatter.delta * eitherWay(random));
    const rate = scatteredRate(settings, pitch, selector, random);
    return {
      time,
      sound: entry.sound,
      offset: entry.offset,
      length: Math.min(entry.length, settings.longest * rate),
      rate,
      gain: toGain((-settings.decay * index) / Math.max(1, count - 1)),
      attack,
      release,
      azimuth: wrapAzimuth(360 * places.azimuth - 180 + scatter.azimuth * eitherWay(random)),
      elevation: evenly(settings.elevation, places.elevation),
      distance: byRatio(settings.distance, places.distance),
      spread,
    };
  });
}
