import { derivationOf, REVERSE } from './derived-sound';
import type { SoundId } from './sound-event';

const SIGNS = new Map([
  ['alloy', '×'],
  ['convolve', '∗'],
]);

/** A sound as a list shows it, without its folder, scheme or extension. An alloy is `a × b`, a convolution `a ∗ b`. */
export function soundName(sound: SoundId): string {
  const derivation = derivationOf(sound);
  if (!derivation) {
    const file = sound.split(/[/\\]/).at(-1) ?? sound;
    return file.replace(/^[a-z]{2,}:/, '').replace(/(?<=.)\.\w{2,4}$/, '');
  }
  if (derivation.sources.length === 0) return derivation.method;
  const sign = SIGNS.get(derivation.method);
  const operand = (source: SoundId): string => (derivationOf(source) ? `(${soundName(source)})` : soundName(source));
  if (derivation.method === REVERSE) return `${operand(derivation.sources[0])} reversed`;
  if (!sign) return soundName(derivation.sources[0]);
  return derivation.sources.map(operand).join(` ${sign} `);
}
