/** The composition's rules (3.4 of the paper): from one sound to the sources that play it. */
import type { Random } from '../../../base/random/random';
import type { Gain, Seconds } from '../../../base/units';
import type { Credit } from '../../../events/credit';
import type { SoundId } from '../../../events/sound-event';
import { ENDLESS, type Pattern } from '../../../generators/kits/patterns/pattern';
import type { Atom, Placement, Source } from '../../../generators/soundscape/scene';
import { sourceOf } from '../../../generators/soundscape/scene-schema';
import type { Composition } from '../settings';
import type { Understanding } from '../understanding';
import { cutAtOnsets, gainFor, lengthOf, strongPart, type Fragment } from './fragments';
import { pathOf, placeOf, profilesOf, quadraticMean, restlessness } from './placing';

const SHORT_FILE: Seconds = 20;
const WALK_CHANCE = 0.7;
const MUSIC_FRAGMENT: Seconds = 2;
/** A steady fragment of a file this long is an atmosphere, if its spectrum is this rich. */
const LONG_FILE: Seconds = 45;
const RICH = 0.35;
/** A fragment this long moves, if its profile strays this far. */
const LONG_FRAGMENT: Seconds = 3;
const RESTLESS = 0.08;
/** Short enough to leave an attack as it is. */
export const SPLICE: Seconds = 0.003;

export interface Material {
  sound: SoundId;
  name: string;
  credit?: Credit;
  music: boolean;
  channels: number;
  understanding: Understanding;
}

export interface Spawned {
  /** None, if the sound is silent. */
  sources: Source[];
  /** Parts that are sure to be heard, the longest first. */
  strong: Atom[];
}

const neat = (value: number): number => Number(value.toPrecision(7));
export const between = (low: number, high: number): Pattern => ({ kind: 'Pwhite', low: neat(low), high: neat(high) });

function atomOf({ sound }: Material, fragment: Fragment, gain: Gain): Atom {
  return { sound, offset: neat(fragment.from), length: neat(lengthOf(fragment)), rate: 1, gain: neat(gain) };
}

/** What is soon over comes back the sooner. */
function waits(first: Seconds, length: Seconds, { longestWait }: Composition): Pattern {
  const longest = Math.min(longestWait, 8 + 4 * length);
  return { kind: 'Pseq', items: [neat(first), between(longest / 5, longest)] };
}

/** After each fragment comes the one before it, the next, or the same again. */
function randomWalk(numbers: number[]): Pattern {
  // There and back, so that the walk turns at either end where it would otherwise wrap round.
  const items = [...numbers, ...numbers.slice(1, -1).reverse()];
  const repeats: Pattern = { kind: 'rrand', low: numbers.length, high: 2 * numbers.length };
  const start: Pattern = { kind: 'rrand', low: 0, high: items.length - 1 };
  return { kind: 'Pwalk', items, step: { kind: 'Prand', items: [-1, 0, 1], repeats }, direction: 1, start };
}

/** One fixed source, of neighbouring fragments. */
function sequenced(material: Material, all: Fragment[], settings: Composition, random: Random): [object[], Fragment[]] {
  const { understanding } = material;
  const first = Math.floor(random.uniform() * Math.max(1, all.length - settings.fragments + 1));
  const chosen = all.slice(first, first + settings.fragments);
  const gain = Math.min(...chosen.map((fragment) => gainFor(understanding, fragment)));
  const numbers = chosen.map((_, index) => index + 1);
  const profile = quadraticMean(chosen.flatMap((fragment) => profilesOf(understanding, fragment)));
  const length = chosen.reduce((sum, fragment) => sum + lengthOf(fragment), 0);
  const source = {
    kind: 'fixed',
    position: placeOf(profile, settings),
    atoms: chosen.map((fragment) => atomOf(material, fragment, gain)),
    order: random.uniform() < WALK_CHANCE ? randomWalk(numbers) : { kind: 'Pshuf', items: numbers },
    crossfade: SPLICE,
    waits: waits((random.uniform() * settings.longestWait) / 5, length, settings),
  };
  return [[source], chosen];
}

function placement({ understanding }: Material, fragment: Fragment, settings: Composition): Placement {
  const profiles = profilesOf(understanding, fragment);
  const mean = quadraticMean(profiles);
  if (lengthOf(fragment) >= LONG_FRAGMENT) {
    if (restlessness(profiles) >= RESTLESS) {
      return { kind: 'moving', path: pathOf(understanding, fragment, settings), end: 'restart' };
    }
    if (understanding.seconds >= LONG_FILE && mean.complexity >= RICH) return { kind: 'atmosphere' };
  }
  return { kind: 'fixed', position: placeOf(mean, settings) };
}

/** A source for each of some of the fragments. Each time that it comes back, it has another length and level. */
function scattered(material: Material, all: Fragment[], settings: Composition, random: Random): [object[], Fragment[]] {
  const lots = all.map((fragment) => ({ fragment, lot: random.uniform() })).sort((a, b) => a.lot - b.lot);
  const chosen = lots.slice(0, Math.min(settings.fragments, Math.ceil(all.length / 2))).map(({ fragment }) => fragment);
  const sources = chosen.map((fragment) => {
    const placed = placement(material, fragment, settings);
    const length = lengthOf(fragment);
    const isAtmosphere = placed.kind === 'atmosphere';
    return {
      ...placed,
      atoms: [atomOf(material, fragment, gainFor(material.understanding, fragment))],
      durations: between(Math.min(length, Math.max(settings.shortestFragment, length / 2)), length),
      gains: between(0.6, 1),
      crossfade: isAtmosphere ? 2 : length >= LONG_FRAGMENT ? 0.1 : SPLICE,
      amplitude: isAtmosphere ? 0.6 : 1,
      stereo: isAtmosphere && material.channels === 2,
      waits: waits(random.uniform() * settings.longestWait, length, settings),
    };
  });
  return [sources, chosen];
}

/** The sources' ids begin with `id`. Each begins as soon as it is in a scene, and comes back for ever. */
export function spawn(id: string, material: Material, settings: Composition, random: Random): Spawned {
  const { understanding, music, name, credit } = material;
  const isShort = understanding.seconds < SHORT_FILE;
  const share = understanding.seconds / settings.fragments;
  const all = cutAtOnsets(understanding, isShort ? share : music ? MUSIC_FRAGMENT : 2 * share, settings);
  if (all.length === 0) return { sources: [], strong: [] };
  const [sketches, chosen] = (isShort || music ? sequenced : scattered)(material, all, settings, random);
  const strong = chosen
    .map((fragment) => strongPart(understanding, fragment))
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  return {
    sources: sketches.map((sketch, index) => sourceOf({ ...sketch, id: `${id}-${index + 1}`, name, credit })),
    strong: strong.map((part) => ({ ...atomOf(material, part, gainFor(understanding, part)), credit })),
  };
}

/** Without a gap, where there are parts long enough to overlap. */
const SUSTAINED: Seconds = 3;
const LONGEST_GROUND_WAIT: Seconds = 1;

/** The one source that never rests for long: a quiet atmosphere, drawn from all that is in play. */
export function ground(id: string, strong: readonly Atom[]): Source {
  const sustained = strong.filter(({ length = 0 }) => length >= SUSTAINED);
  const atoms = sustained.length > 1 ? sustained : strong;
  const items = atoms.map((_, index) => index + 1);
  const flow =
    atoms === sustained
      ? { order: { kind: 'Pxrand', items, repeats: ENDLESS }, crossfade: 0.75, fade: 'equal-power' }
      : {
          order: { kind: 'Prand', items },
          crossfade: SPLICE,
          waits: { kind: 'Pseq', items: [0, between(0.05, LONGEST_GROUND_WAIT)] },
        };
  return sourceOf({ id, name: 'Ground', kind: 'atmosphere', atoms, amplitude: 0.5, ...flow });
}
