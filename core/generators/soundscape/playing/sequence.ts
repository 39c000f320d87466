/** A source's patterns, run into the atoms that it plays (section 2.1 of the paper). */
import { LIMITS } from '../../../base/limits';
import { createRandom, type Random } from '../../../base/random/random';
import { clamp, type Gain, type Seconds } from '../../../base/units';
import type { SoundCatalogue } from '../../../sounds/sound-catalogue';
import { isEndlessPattern, type Pattern } from '../../kits/patterns/pattern';
import { cycle, streamOf } from '../../kits/patterns/stream';
import { atomFor, type Atom, type Source } from '../scene';

const SHORTEST_SLOT: Seconds = 0.002;
/** What a silence has, in place of a length of its own. */
const WHOLE_SILENCE: Seconds = 1;
/** A source that gives this many silences in a row is taken to have ended. */
const MOST_SILENCES = 10_000;

interface Slot {
  atom: Atom | undefined;
  rate: number;
  gain: Gain;
  /** How long the atom would last if it were not cut. */
  natural: Seconds;
  duration: Seconds;
  /** Only the first of a sequence has one. */
  wait: Seconds | undefined;
}

/** One playing of an atom. Its fades belong to the ends of its `duration`, of which it may fill only the start. */
export interface Stroke extends Omit<Slot, 'atom' | 'wait'> {
  atom: Atom;
  /** Which of its sound's are heard, as one source or as left and right. Without a number, they are averaged. */
  channels: readonly (number | undefined)[];
  time: Seconds;
  fadeIn: Seconds;
  fadeOut: Seconds;
  /** When its sequence began. */
  began: Seconds;
}

export type Strokes = Iterator<Stroke, void>;

export function isEndlessSource(source: Source): boolean {
  if (source.muted || source.until !== undefined) return false;
  if (source.kind === 'cloud' || isEndlessPattern(source.waits)) return true;
  return source.order !== undefined && isEndlessPattern(source.order) && isEndlessPattern(source.durations);
}

function defaultOrder({ kind, atoms }: Source): Pattern {
  return { kind: kind === 'cloud' ? 'Prand' : 'Pseq', items: atoms.map((_, index) => index + 1) };
}

/** Each pattern has a random stream of its own, so that a change to one leaves the others' values as they were. */
export class AtomSequencer {
  private readonly order: Pattern;
  private readonly randoms: Record<'order' | 'durations', Random>;
  private readonly waits: () => number | undefined;
  private readonly rates: () => number;
  private readonly gains: () => number;
  private silences = 0;

  constructor(
    private readonly source: Source,
    seed: number,
    private readonly sounds: SoundCatalogue,
    private readonly onSlot?: () => void,
  ) {
    const random = (name: string): Random => createRandom(seed, `${source.id}/${name}`);
    this.order = source.order ?? defaultOrder(source);
    this.randoms = { order: random('order'), durations: random('durations') };
    this.waits = streamOf(source.waits, random('waits')) as () => number | undefined;
    this.rates = cycle(source.rates, random('rates'));
    this.gains = cycle(source.gains, random('gains'));
  }

  get barren(): boolean {
    return this.silences >= MOST_SILENCES;
  }

  nextWait(): Seconds | undefined {
    const wait = this.barren ? undefined : this.waits();
    return wait === undefined ? undefined : clamp(wait, 0, LIMITS.seconds);
  }

  /** Sequence after sequence, for as long as there are waits. */
  all(start: Seconds): Strokes {
    return this.timed(this.repeated(), start);
  }

  one(start: Seconds): Strokes {
    return this.timed(this.sequence(0), start);
  }

  private *repeated(): Generator<Slot, void> {
    for (let wait = this.nextWait(); wait !== undefined; wait = this.nextWait()) yield* this.sequence(wait);
  }

  private *sequence(wait: Seconds | undefined): Generator<Slot, void> {
    const { atoms, durations } = this.source;
    const [values, lengths] = [streamOf(this.order, this.randoms.order), streamOf(durations, this.randoms.durations)];
    for (; !this.barren; wait = undefined) {
      const [value, given] = [values(), lengths() as number | undefined];
      if (value === undefined || given === undefined) return;
      this.onSlot?.();
      const atom = atomFor(atoms, value);
      const rate = clamp((atom?.rate ?? 1) * this.rates(), LIMITS.minRate, LIMITS.maxRate);
      const gain = clamp((atom?.gain ?? 1) * this.gains(), 0, LIMITS.gain);
      const natural = atom
        ? Math.min(atom.length ?? Infinity, this.sounds.duration(atom.sound) - atom.offset) / rate
        : 0;
      const sounds = natural > 0;
      this.silences = sounds ? 0 : this.silences + 1;
      const duration = clamp(given || (sounds ? natural : WHOLE_SILENCE), SHORTEST_SLOT, LIMITS.seconds);
      yield { atom: sounds ? atom : undefined, rate, gain, natural, duration, wait };
    }
  }

  /** A mono sound in a stereo source is on both sides. */
  private channelsOf({ sound, channel }: Atom): Stroke['channels'] {
    if (!this.source.stereo) return [channel];
    return [channel ?? 1, channel ?? Math.min(2, this.sounds.channels?.(sound) ?? 2)];
  }

  private *timed(slots: Iterator<Slot, void>, start: Seconds): Strokes {
    const { crossfade } = this.source;
    let slot = slots.next().value;
    let time = start + (slot?.wait ?? 0);
    let began = time;
    let overlap: Seconds | undefined;
    while (slot) {
      const next = slots.next().value;
      const { atom, rate, gain, natural, duration, wait } = slot;
      const longest = Math.min(crossfade, duration / 2);
      const fadeIn = overlap ?? longest;
      overlap = next && !next.wait ? Math.min(longest, next.duration / 2) : undefined;
      if (wait !== undefined) began = time;
      const fadeOut = overlap ?? longest;
      if (atom)
        yield { atom, channels: this.channelsOf(atom), rate, gain, natural, duration, time, fadeIn, fadeOut, began };
      time += duration - (overlap ?? 0) + (next?.wait ?? 0);
      slot = next;
    }
  }
}
