/** What a heading says of its column: `Azimuth [°]`, `Speaker X (cm)`, `Kanal`. */
import { isUnit, unitKey } from '../../../base/text/units';
import { likelyMeant } from '../../../base/text/wording';
import type { ColumnRole } from '../reading';

/** An `index` is the channel if there is no better one, and an `angle` is told by its values. */
export type Meaning = ColumnRole | 'index' | 'angle';

/** The first that fits wins, so that "speaker name" is a label and "output gain" a trim. */
const NAMES: [Meaning, string][] = [
  ['skip', 'delay aim aiming orientation tilt yaw pitch roll time file'],
  ['azimuth', 'azimuth azimut acimut azim azi az bearing horizontal a'],
  ['elevation', 'elevation elevacion elevazione elev ele el vertical e'],
  ['colatitude', 'colatitude inclination'],
  ['height', 'height hohe hoehe hauteur altura altezza h'],
  ['distance', 'distance distanz distancia distanza dist radius rayon abstand entfernung rho r d'],
  ['x', 'x'],
  ['y', 'y'],
  ['z', 'z'],
  ['trim', 'trim gain level pegel'],
  ['imaginary', 'imaginary virtual dummy'],
  ['sub', 'sub subwoofer lfe'],
  ['direct', 'direct'],
  ['muted', 'muted mute'],
  ['kind', 'kind type role typ'],
  ['label', 'label name nom nombre nome bezeichnung'],
  ['channel', 'channel chan ch output out patch kanal canal canale ausgang sortie'],
  ['angle', 'angle winkel theta phi θ φ zenith'],
  ['index', 'speaker speakers loudspeaker spk spkr ls lautsprecher hp enceinte id index idx number num no nr n'],
];
const MEANINGS = NAMES.map(([meaning, names]) => ({ meaning, names: names.split(' ') }));
const PLACES: Meaning[] = ['azimuth', 'elevation', 'colatitude', 'angle', 'distance', 'height', 'x', 'y', 'z'];
const OFTEN_MISSPELT = ['azimuth', 'elevation', 'distance', 'channel'];

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/[º˚°]/g, ' deg ').replace(/(\p{Ll})(\p{Lu})(?!\b(?<=dB))/gu, '$1 $2');
  return (
    spaced
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

export function meaningOf(heading: string): Meaning | undefined {
  if (/^(?:#|n[°º]|№)$/i.test(heading)) return 'index';
  const all = wordsOf(heading.split(/[([{]/)[0]);
  // A lone letter names a column only at either end: "x front", "position x".
  const words = all.filter((word, at) => word.length > 1 || at === 0 || (at === all.length - 1 && /[xyz]/.test(word)));
  const named = MEANINGS.find(({ names }) => names.some((name) => words.includes(name)));
  return named?.meaning ?? (likelyMeant(words[0] ?? '', OFTEN_MISSPELT) as Meaning | undefined);
}

export function namesPlace(heading: string): boolean {
  return PLACES.includes(meaningOf(heading) ?? 'skip');
}

/** As a channel sheet heads distances that are only in proportion. */
export function namesProportion(heading: string): boolean {
  return meaningOf(heading) === 'distance' && wordsOf(heading).includes('relative') && !unitOf(heading);
}

/** The last unit in a heading, as a `unitKey`, which passes over the "in" of "distance in cm". */
export function unitOf(heading: string): string | undefined {
  const words = [...wordsOf(heading).slice(1), ...(heading.includes('%') ? ['%'] : [])];
  return words
    .map((word) => (word === 'grad' ? 'deg' : unitKey(word)))
    .findLast((word) => word !== 'x' && isUnit(word));
}

/** How many different things these cells name, or 0 if they cannot say where a loudspeaker is. */
export function headerScore(cells: readonly string[]): number {
  const meanings = new Set(cells.flatMap((cell) => meaningOf(cell) ?? []));
  const places = meanings.has('azimuth') || meanings.has('angle') || (meanings.has('x') && meanings.has('y'));
  return places ? meanings.size : 0;
}
