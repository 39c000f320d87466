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

/** The names of sounds that are listed together. Those that share one get as many of their folders as tell them apart. */
export function distinctNames(sounds: Iterable<SoundId>): Map<SoundId, string> {
  const names = new Map<SoundId, string>();
  const namesakes = new Map<string, SoundId[]>();
  for (const sound of new Set(sounds)) {
    const name = soundName(sound);
    names.set(sound, name);
    if (!derivationOf(sound) && !namesakes.get(name)?.push(sound)) namesakes.set(name, [sound]);
  }
  for (const [name, alike] of namesakes) {
    if (alike.length === 1) continue;
    const paths = alike.map((sound) => sound.split(/[/\\]/));
    const areDistinct = (texts: string[]): boolean => new Set(texts).size === texts.length;
    // Files of one folder differ only in their extensions.
    const hasOwnFolders = areDistinct(paths.map((parts) => parts.slice(0, -1).join('/')));
    const ending = (parts: string[], depth: number): string =>
      [...parts.slice(-depth - 1, -1), hasOwnFolders ? name : parts.at(-1)].join('/');
    let depth = 0;
    const deepest = paths.reduce((most, { length }) => Math.max(most, length), 0);
    while (depth < deepest && !areDistinct(paths.map((parts) => ending(parts, depth)))) depth++;
    for (const [index, sound] of alike.entries()) names.set(sound, ending(paths[index], depth));
  }
  return names;
}
