/**
 * A derived sound is named by how it is made: `derived:METHOD?name=value&…|SOURCE|SOURCE…`. So it can stand wherever a
 * sound can, in a generator's settings, a frozen clip or an event list, and needs no file of its own.
 */
import { InputError } from '../base/input-error';
import type { SoundId } from './sound-event';

export interface Derivation {
  method: string;
  settings: Readonly<Record<string, string>>;
  /** At least one, but for `SINES`. They may be derived themselves. */
  sources: readonly SoundId[];
}

/** Each level can double the work. Every document's sounds pass through `originals` as it is read, and meet this limit. */
const DEEPEST_NESTING = 4;

/** The one method that makes a sound from nothing. */
export const SINES = 'sines';

export const REVERSE = 'reverse';

const FORM = /^derived:([\w-]+)(?:\?([^|]*))?(?:\|([^]+))?$/;

function escaped(text: string, reserved: RegExp): string {
  return text.replace(reserved, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

function unescaped(text: string): string {
  return text.replace(/%(25|26|3D|7C)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function derivedSound({ method, settings, sources }: Derivation): SoundId {
  const pairs = Object.entries(settings).map((pair) => pair.map((text) => escaped(text, /[%&=|]/g)).join('='));
  const head = pairs.length > 0 ? `derived:${method}?${pairs.join('&')}` : `derived:${method}`;
  return [head, ...sources.map((source) => escaped(source, /[%|]/g))].join('|');
}

/** Nothing, for a sound that is not derived. */
export function derivationOf(sound: SoundId): Derivation | undefined {
  const [, method, pairs, sources] = FORM.exec(sound) ?? [];
  if (!method || (!sources && !(method === SINES && pairs))) return undefined;
  const settings = (pairs ? pairs.split('&') : []).map((pair) => {
    const [name, value = ''] = pair.split('=');
    return [unescaped(name), unescaped(value)] as const;
  });
  return { method, settings: Object.fromEntries(settings), sources: sources ? sources.split('|').map(unescaped) : [] };
}

/** The sound backwards. Reversing it again gives the first sound's own name. */
export function reversedSound(sound: SoundId): SoundId {
  const derivation = derivationOf(sound);
  if (derivation?.method === REVERSE && derivation.sources.length === 1) return derivation.sources[0];
  return derivedSound({ method: REVERSE, settings: {}, sources: [sound] });
}

function derivationAt(depth: number, sound: SoundId): Derivation | undefined {
  const derivation = derivationOf(sound);
  if (!derivation || depth < DEEPEST_NESTING) return derivation;
  throw new InputError(
    `sounds are derived from one another more than ${DEEPEST_NESTING} deep. Save an inner one as a WAV file, and use that.`,
  );
}

/** The sounds that a sound is made from in the end: itself, unless it is derived. */
export function originals(sound: SoundId): SoundId[] {
  const within = (depth: number, part: SoundId): SoundId[] =>
    derivationAt(depth, part)?.sources.flatMap((source) => within(depth + 1, source)) ?? [part];
  return within(0, sound);
}

export function mapOriginals(sound: SoundId, replace: (original: SoundId) => SoundId): SoundId {
  function within(depth: number, part: SoundId): SoundId {
    const derivation = derivationAt(depth, part);
    if (!derivation) return replace(part);
    return derivedSound({ ...derivation, sources: derivation.sources.map((source) => within(depth + 1, source)) });
  }
  return within(0, sound);
}
