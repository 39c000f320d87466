/**
 * An individual's waveform is named by its descent, so that an event is all it takes to play it:
 * `derived:evolved?v=1&seed=S&slice=SECONDS&of=N&steps=…|SOUND`, or `derived:sines?…&hz=LOW_HIGH&amp=LOW_HIGH`.
 */
import { InputError } from '../../base/input-error';
import { describeRange, inRange, quoted, type NumberRange } from '../../base/text/wording';
import type { Seconds } from '../../base/units';
import { derivationOf, derivedSound, SINES, type Derivation } from '../../events/derived-sound';
import type { SoundId } from '../../events/sound-event';

export const EVOLVED = 'evolved';
const VERSION = '1';

export const MOST_INDIVIDUALS = 4000;

/** With `LONGEST_SLICE`, this bounds what any name can cost. */
export const MOST_STEPS = 32;
export const LONGEST_SLICE: Seconds = 2;
export const SINE_FREQUENCIES = { min: 20, max: 20_000 } as const;

/** What one generation did to the waveforms. */
export interface Step {
  generation: number;
  best: number;
  crossover: number;
  mutation: number;
}

type Span = readonly [low: number, high: number];

export interface Lineage {
  origin: { sound: SoundId } | { frequencies: Span; amplitudes: Span };
  seed: number;
  slice: Seconds;
  individual: number;
  /** Oldest first. */
  steps: readonly Step[];
}

const brief = (rate: number): number => Math.round(rate * 1e4) / 1e4;

export function lineageSound({ origin, seed, slice, individual, steps }: Lineage): SoundId {
  const settings = {
    v: VERSION,
    seed: String(seed),
    slice: String(slice),
    of: String(individual),
    steps: steps.map((it) => `${it.generation}_${it.best}_${brief(it.crossover)}_${brief(it.mutation)}`).join('~'),
  };
  if ('sound' in origin) return derivedSound({ method: EVOLVED, settings, sources: [origin.sound] });
  const spans = { hz: origin.frequencies.join('_'), amp: origin.amplitudes.join('_') };
  return derivedSound({ method: SINES, settings: { ...settings, ...spans }, sources: [] });
}

const WHOLE = { min: 0, max: Number.MAX_SAFE_INTEGER, integer: true };
const INDIVIDUAL = { min: 0, max: MOST_INDIVIDUALS - 1, integer: true };
const FRACTION = { min: 0, max: 1 };

function refusal(fault: string): InputError {
  return new InputError(`the name of an evolved sound is damaged: ${fault}. Make its events again.`);
}

function numbersOf(name: string, text: string | undefined, ...ranges: NumberRange[]): number[] {
  const parts = (text ?? '').split('_');
  if (parts.length !== ranges.length) throw refusal(`"${name}" has ${parts.length} numbers, not ${ranges.length}`);
  return ranges.map((range, at) => {
    const value = parts[at] === '' ? NaN : Number(parts[at]);
    if (inRange(value, range)) return value;
    throw refusal(`"${name}" has ${quoted(parts[at])} in place of ${describeRange(range)}`);
  });
}

/** Each level would multiply the cost by the number of steps. */
export function checkOrigin(sound: SoundId): void {
  if (!sound.startsWith('derived:') || ![EVOLVED, SINES].some((method) => sound.includes(`derived:${method}?`))) return;
  throw new InputError(
    'a population cannot be cut from an evolved sound. Render that to a WAV file, and use the file.',
  );
}

function originOf({ method, settings, sources }: Derivation): Lineage['origin'] {
  if (sources.length !== (method === SINES ? 0 : 1)) throw refusal(`it has ${sources.length} sources`);
  if (method === EVOLVED) {
    checkOrigin(sources[0]);
    return { sound: sources[0] };
  }
  const [low, high] = numbersOf('hz', settings.hz, SINE_FREQUENCIES, SINE_FREQUENCIES);
  const [soft, loud] = numbersOf('amp', settings.amp, FRACTION, FRACTION);
  return { frequencies: [low, high], amplitudes: [soft, loud] };
}

function isEvolved(sound: SoundId): boolean {
  return sound.startsWith(`derived:${EVOLVED}?`) || sound.startsWith(`derived:${SINES}?`);
}

export function lineageFrom(derivation: Derivation): Lineage {
  const { v, seed, slice, of, steps } = derivation.settings;
  if (v !== VERSION) throw new InputError('an evolved sound was named by another version of Spindrift. Update.');
  const written = steps ? steps.split('~', MOST_STEPS + 1) : [];
  if (written.length > MOST_STEPS) throw refusal(`it has more than ${MOST_STEPS} steps`);
  return {
    origin: originOf(derivation),
    seed: numbersOf('seed', seed, WHOLE)[0],
    slice: numbersOf('slice', slice, { min: 0, max: LONGEST_SLICE })[0],
    individual: numbersOf('of', of, INDIVIDUAL)[0],
    steps: written.map((step) => {
      const [generation, best, crossover, mutation] = numbersOf('steps', step, WHOLE, INDIVIDUAL, FRACTION, FRACTION);
      return { generation, best, crossover, mutation };
    }),
  };
}

/** Nothing, for any other sound, and for a damaged name, whose fault is told when it is opened. */
export function lineageOf(sound: SoundId): Lineage | undefined {
  const derivation = isEvolved(sound) ? derivationOf(sound) : undefined;
  try {
    return derivation && lineageFrom(derivation);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What must be open for a sound to be played. A take names thousands of evolved sounds, and needs only their source. */
export function soundsToOpen(sound: SoundId): SoundId[] {
  const origin = lineageOf(sound)?.origin;
  if (!origin) return [sound];
  return 'sound' in origin ? [origin.sound] : [];
}
