import { toGain, type Gain, type Seconds } from '../../../base/units';
import type { SoundId } from '../../../events/sound-event';
import type { Atom } from '../../../generators/soundscape/scene';
import { creditOf, type Measures } from '../library/library';
import type { Family } from './families';
import { short } from './short-numbers';

/** Every atom is brought to this level, unless its peak would then pass `ATOM_PEAK`. */
const ATOM_LEVEL: Gain = toGain(-22);
const ATOM_PEAK: Gain = toGain(-4);
/** More would bring up nothing but hiss. */
const MOST_GAIN: Gain = toGain(36);

const PASSAGE = { shortest: 2.5, longest: 8, most: 8 };
/** A passage begins with an onset that is no weaker than this, beside the recording's peak. */
const WEAKEST_ONSET: Gain = toGain(-12);

export interface SizedAtom {
  atom: Atom;
  seconds: Seconds;
  /** With its gain. */
  peak: Gain;
  channels: number;
}

/** Stretches of a long recording that begin at a strong onset and end just before another, so they keep its rhythm. */
function passages({ segments, peak }: Measures): { offset: Seconds; length: Seconds }[] {
  const found: { offset: Seconds; length: Seconds }[] = [];
  for (const { offset, length, descriptors } of segments) {
    const last = found.at(-1);
    const joins = last && last.length < PASSAGE.shortest && offset + length - last.offset <= PASSAGE.longest;
    if (joins) last.length = offset + length - last.offset;
    else if (descriptors.amplitude >= WEAKEST_ONSET * peak)
      found.push({ offset, length: Math.min(length, PASSAGE.longest) });
  }
  const stride = Math.ceil(found.length / PASSAGE.most);
  const milliseconds = (seconds: Seconds): Seconds => Math.floor(1000 * seconds) / 1000;
  return found
    .filter((_, at) => at % stride === 0)
    .map(({ offset, length }) => ({ offset: milliseconds(offset), length: milliseconds(length) }));
}

export function atomsOf(family: Family, cut: boolean, rate: number, soundOf: (file: string) => SoundId): SizedAtom[] {
  return family.flatMap(({ match: { sound }, measures }) => {
    const { duration, level, peak, channels, segments } = measures;
    const gain = short(Math.min(ATOM_LEVEL / level, ATOM_PEAK / peak, MOST_GAIN));
    const credit = creditOf(sound);
    const found = cut && segments.length > 1 ? passages(measures) : [];
    const parts: Pick<Atom, 'offset' | 'length'>[] = found.length > 0 ? found : [{ offset: 0 }];
    return parts.map((part) => ({
      atom: { sound: soundOf(sound.file), ...part, rate, gain, ...(credit && { credit }) },
      seconds: (part.length ?? duration) / rate,
      peak: gain * peak,
      channels,
    }));
  });
}
