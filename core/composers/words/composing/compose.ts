/** SoundScapeComposer (Koutsomichalis and Valle, 2014, section 3): a scene of one zone from a few words. */
import { createRandom } from '../../../base/random/random';
import { toGain, type Gain, type Metres, type Seconds } from '../../../base/units';
import type { SoundId } from '../../../events/sound-event';
import { SOUNDSCAPE_PARAMETERS } from '../../../generators/soundscape/parameters';
import type { Scene, Zone } from '../../../generators/soundscape/scene';
import { sceneOf, zoneOf } from '../../../generators/soundscape/scene-schema';
import { gainAt } from '../../../generators/soundscape/space/laws';
import type { LibrarySound, Measures } from '../library/library';
import { layersOf, type Layer } from '../search/layers';
import { OPEN_AIR, type Place } from '../search/qualifiers';
import { readQuery } from '../search/query';
import type { WordIndex } from '../search/word-index';
import type { Behaviour } from './behaviours';
import { behaviourChooser } from './choose-behaviour';
import { measuredFamily, shortlist, type Family } from './families';
import { Memory } from './memory';
import { reportOf, type WordReport } from './report';
import { sourcesOf, type Composed } from './rules';
import { short } from './short-numbers';

export interface Commission {
  words: string;
  index: WordIndex;
  behaviours: readonly Behaviour[];
  seed: number;
  /** Every source is first heard well within this time. The scene itself has no end. */
  seconds: Seconds;
  measure(sounds: readonly LibrarySound[]): Promise<ReadonlyMap<LibrarySound, Measures>>;
  soundOf(file: string): SoundId;
}

export interface Composition {
  /** It has no sources if no word found a sound. */
  scene: Scene;
  /** The listening radius that it was made for. */
  radius: Metres;
  report: WordReport[];
}

const LEAST_RADIUS: Metres = 1.2 * SOUNDSCAPE_PARAMETERS.listener.members.radius.default;
const CEILING: Gain = toGain(-2);

function zoneFor({ name, reverb, decay, damping }: Place, radius: Metres): Zone {
  const box = { min: [-radius, -radius, -1], max: [radius, radius, radius] };
  return zoneOf({ id: 'place', name, box, acoustics: { reverb, decay, damping } });
}

/** Leaves room for the highest peak, over what the other sources are likely to add at that moment. */
function headroom(all: readonly Composed[], radius: Metres): Gain {
  const [first = 0, ...rest] = all.map(({ peak, nearest }) => peak * gainAt(nearest, radius)).sort((a, b) => b - a);
  return Math.min(1, CEILING / (first + Math.hypot(...rest) / 2));
}

/** Goes on down the matches for as long as none can be read. */
async function familiesOf({ matches }: Layer, measure: Commission['measure']): Promise<Family[]> {
  for (let left = matches; left.length > 0;) {
    const listed = shortlist(left);
    const tried = new Set(listed.flat());
    const measured = await measure([...tried].map(({ sound }) => sound));
    const families = listed.map((takes) => measuredFamily(takes, measured)).filter((family) => family.length > 0);
    if (families.length > 0) return families;
    left = left.filter((match) => !tried.has(match));
  }
  return [];
}

export async function compose(commission: Commission): Promise<Composition> {
  const { words, index, behaviours, seed, seconds, measure, soundOf } = commission;
  const { lexicon } = index;
  const query = readQuery(words, lexicon);
  const layers = layersOf(query, index);
  // All at once, so that the work is shared among the cores and shows as one.
  await measure(layers.flatMap(({ matches }) => shortlist(matches).flat()).map(({ sound }) => sound));
  const shared = {
    lexicon,
    seconds,
    soundOf,
    memory: new Memory(),
    behaviourOf: behaviourChooser(behaviours, lexicon),
  };
  const made = new Map<Layer, Composed[]>();
  for (const layer of layers) {
    const random = createRandom(seed, `${made.size}/${layer.head}`);
    made.set(layer, sourcesOf(layer, await familiesOf(layer, measure), { ...shared, random }));
  }

  const all = [...made.values()].flat();
  const furthest = all.map(({ behaviour: { distance, height } }) =>
    Math.hypot(distance[1], Math.max(-height[0], height[1])),
  );
  const radius = Math.ceil(Math.max(LEAST_RADIUS, 1.5 * Math.max(...furthest)));
  const gain = headroom(all, radius);
  const sources = all.map(({ source }, at) => {
    const namesakes = all.filter((other) => other.source.name === source.name);
    const number = namesakes.length > 1 ? ` ${namesakes.indexOf(all[at]) + 1}` : '';
    const name = source.name[0].toUpperCase() + source.name.slice(1) + number;
    return { ...source, id: `source-${at + 1}`, name, amplitude: short(gain * source.amplitude) };
  });
  const scene = sceneOf({ zones: [zoneFor(query.place ?? OPEN_AIR, radius)], sources });
  return { scene, radius, report: reportOf(query, index, made) };
}
