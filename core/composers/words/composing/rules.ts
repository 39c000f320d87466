/** The rule engine: from a layer and its families to sources, by way of the behaviour list and the memory. */
import { between } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { toGain, type Gain, type Seconds } from '../../../base/units';
import type { SoundId } from '../../../events/sound-event';
import type { Source } from '../../../generators/soundscape/scene';
import type { Lexicon } from '../lexicon';
import type { Range } from '../motions';
import type { Layer } from '../search/layers';
import { QUALIFIERS, type Qualities } from '../search/qualifiers';
import type { Match } from '../search/word-index';
import { atomsOf } from './atoms';
import { PLAIN, PLAIN_BED, type Behaviour } from './behaviours';
import type { Family } from './families';
import type { Memory } from './memory';
import { placement } from './placing';
import { meanSeconds, sequenceSeconds, sequencing } from './sequencing';
import { short } from './short-numbers';

export interface Composing {
  lexicon: Lexicon;
  memory: Memory;
  random: Random;
  seconds: Seconds;
  behaviourOf(head: string, match: Match): Behaviour | undefined;
  soundOf(file: string): SoundId;
}

export interface Composed {
  source: Source;
  behaviour: Behaviour;
  family: Family;
  /** The most that it can reach, before distance. */
  peak: Gain;
  /** The least distance that it keeps. */
  nearest: number;
}

/** A sound that no behaviour names is an atmosphere from this length on. */
const SHORTEST_BED: Seconds = 20;
/** A loop that is shorter than this is heard as one, so its sounds are scattered. */
const SHORTEST_LOOP: Seconds = 1.5;
/** What is added to a family's score by chance, by the descriptor that was asked for, and by having been heard. */
const WEIGHTS = { chance: 0.08, preference: 0.4, familiarity: -0.35 };
/** Each further source with the same sound is played this much faster or slower. */
const DETUNING = 0.06;

const scaled = ([low, high]: Range, factor: number): Range => [low * factor, high * factor];

function qualified(behaviour: Behaviour, qualities: Qualities): Behaviour {
  const { distance, height, azimuth, level = 0, rarity = 1, haste = 1 } = qualities;
  const isFar = distance !== undefined && distance[0] > behaviour.distance[1];
  const isPlaced = isFar || azimuth !== undefined || height !== undefined;
  // An atmosphere that is given a place becomes a large source there.
  const becomes =
    behaviour.motion === 'atmosphere' && isPlaced ? ({ motion: 'still', size: isFar ? 12 : 6 } as const) : {};
  const takesOff = qualities.motion === 'fly' && behaviour.motion !== 'fly';
  return {
    ...behaviour,
    ...becomes,
    ...(qualities.motion && { motion: qualities.motion }),
    distance: distance ?? behaviour.distance,
    height: height ?? (takesOff ? [3, 12] : behaviour.height),
    speed: scaled(behaviour.speed, haste),
    pace: scaled(behaviour.pace, 1 / Math.sqrt(haste)),
    wait: scaled(behaviour.wait, qualities.motion === 'cloud' && behaviour.motion !== 'cloud' ? rarity / 20 : rarity),
    level: behaviour.level + level,
  };
}

function chosenFamily(families: readonly Family[], { prefer }: Qualities, { memory, random }: Composing): Family {
  const measure = ([{ descriptors }]: Family): number => (prefer ? prefer[1] * descriptors[prefer[0]] : 0);
  const merits = families.map((family) => {
    const rank = families.filter((other) => measure(other) < measure(family)).length / families.length;
    const familiarity = memory.familiarity(family[0].descriptors);
    const { chance, preference, familiarity: staleness } = WEIGHTS;
    return family[0].match.score + chance * random.uniform() + preference * rank + staleness * familiarity;
  });
  return families[merits.indexOf(Math.max(...merits))];
}

function isPlural(word: string, lexicon: Lexicon): boolean {
  const senses = lexicon.senses(word);
  return senses.length > 0
    ? senses.some(({ lemma, meaning }) => meaning.part === 'noun' && lemma !== word)
    : word.endsWith('s');
}

/** The sources have no ids yet. */
export function sourcesOf(layer: Layer, families: readonly Family[], composing: Composing): Composed[] {
  const { lexicon, memory, random, seconds, behaviourOf, soundOf } = composing;
  const qualities: Qualities = Object.assign({}, ...layer.qualifiers.map((word) => QUALIFIERS.get(word)));
  const composed: Composed[] = [];
  for (let left = families, count = 1; composed.length < count && left.length > 0;) {
    const family = chosenFamily(left, qualities, composing);
    const [{ match, descriptors, measures }] = family;
    const usual = behaviourOf(layer.head, match) ?? (measures.duration >= SHORTEST_BED ? PLAIN_BED : PLAIN);
    if (composed.length === 0) count = qualities.sources ?? (isPlural(layer.head, lexicon) ? usual.sources : 1);
    if (!usual.repeat || usual.motion === 'atmosphere') left = left.filter((other) => other !== family);

    const uses = memory.use(descriptors);
    const detuning = usual.vary > 0 ? (uses % 2 ? -1 : 1) * Math.ceil(uses / 2) : 0;
    const atoms = atomsOf(family, usual.cut && usual.repeat, short((1 + DETUNING) ** (detuning % 6)), soundOf);
    const scatters = usual.motion === 'atmosphere' && meanSeconds(atoms) < SHORTEST_LOOP;
    const behaviour = qualified(
      scatters ? { ...usual, motion: 'cloud', wait: [0.1, 0.3], vary: 0.1 } : usual,
      qualities,
    );
    const { motion, distance, level, size } = behaviour;
    // A cloud is all round the listener, unless it was given a place.
    const isAllRound = motion === 'atmosphere' || (motion === 'cloud' && !qualities.azimuth && !qualities.distance);
    const spot = isAllRound
      ? { azimuth: 0, distance: distance[1] }
      : memory.freshSpot(() => ({
          azimuth: between(qualities.azimuth ?? [-180, 180], random),
          distance: between(distance, random),
        }));
    const placed = placement(behaviour, spot, sequenceSeconds(behaviour, atoms), random);
    if (placed.kind === 'cloud' && isAllRound) {
      placed.box = {
        min: [-distance[1], -distance[1], placed.box.min[2]],
        max: [distance[1], distance[1], placed.box.max[2]],
      };
    }
    const amplitude = toGain(level);
    const source: Source = {
      id: '',
      name: [
        ...layer.qualifiers.filter((word) => !layer.words.includes(word) && !QUALIFIERS.get(word)?.sources),
        ...layer.words,
      ].join(' '),
      ...placed,
      atoms: atoms.map(({ atom }) => atom),
      ...sequencing(behaviour, atoms, seconds / 5, random),
      amplitude,
      size,
      stereo: motion === 'atmosphere' && atoms.every(({ channels }) => channels === 2),
      from: 0,
      muted: false,
    };
    const overlap = placed.kind === 'cloud' ? Math.sqrt(1 + placed.density * meanSeconds(atoms)) : 1;
    const peak = amplitude * overlap * Math.max(...atoms.map((atom) => atom.peak));
    const nearest = isAllRound ? 0 : Math.max(0, (placed.kind === 'roaming' ? 0.4 : 1) * spot.distance - size / 2);
    composed.push({ source, behaviour, family, peak, nearest });
  }
  return composed;
}
