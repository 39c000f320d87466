/** The fuzzy-probabilistic pitch selector (Garrett 2017, A.2.1). Notes are in semitones from the tonic. */
import { LIMITS } from '../../../base/limits';
import type { Random } from '../../../base/random/random';
import type { Descriptors } from '../../../base/signal/descriptors';
import { clamp } from '../../../base/units';
import { chooseMember } from '../fuzzy/probability-table';
import { intersection, type Degree } from '../fuzzy/sets';
import type { Bounds } from '../locus/function-generator';
import { NOTE_NAMES, OWN_TONIC, type PitchesSettings } from './parameters';

const A = { pitch: 440, note: NOTE_NAMES.indexOf('A') };
/** A sound that is less clear than this has no pitch to tune by. */
const PITCHED = 0.5;
/** A range that ends on a note includes it, however its logarithm was rounded. */
const MARGIN = 1e-6;

const semitones = (ratio: number): number => 12 * Math.log2(ratio);

function inScale({ scale }: PitchesSettings, note: number): Degree {
  return scale[((note % 12) + 12) % 12];
}

/** The note that a sound makes at rate 1. */
function noteOf({ tonic, source }: PitchesSettings, sound?: Descriptors): number {
  if (tonic === OWN_TONIC) return 0;
  const pitch = sound && sound.clarity >= PITCHED ? sound.pitch : source;
  return semitones(pitch / A.pitch) + A.note - NOTE_NAMES.indexOf(tonic);
}

function notesBetween(low: number, high: number): number[] {
  const notes = [];
  for (let note = Math.ceil(low - MARGIN); note <= high + MARGIN; note++) notes.push(note);
  return notes;
}

function nearestInScale(settings: PitchesSettings, to: number): number {
  const members = notesBetween(to - 6, to + 6).filter((note) => inScale(settings, note) > 0);
  return members.sort((a, b) => Math.abs(a - to) - Math.abs(b - to))[0] ?? Math.round(to);
}

/** Chooses one line of notes, each by its interval from the last. */
export class PitchSelector {
  private last?: number;

  constructor(private readonly random: Random) {}

  /** A rate within the range that suits both sets; failing that, the scale; failing that, the scale's nearest note. */
  rate(settings: PitchesSettings, range: Bounds, sound?: Descriptors): number {
    const { last, random } = this;
    const own = noteOf(settings, sound);
    const [low, high] = [range.low, range.high].map((rate) => own + semitones(rate));
    const universe = notesBetween(low, high);
    const scale = universe.map((note) => inScale(settings, note));
    const liked = universe.map((note) => (last === undefined ? 1 : (settings.intervals[Math.abs(note - last)] ?? 0)));
    const chosen = chooseMember(intersection(scale, liked), random) ?? chooseMember(scale, random);
    this.last = chosen === undefined ? nearestInScale(settings, (low + high) / 2) : universe[chosen];
    return clamp(2 ** ((this.last - own) / 12), LIMITS.minRate, LIMITS.maxRate);
  }
}
