import type { Lexicon } from '../lexicon';
import { subjectOf, wordsOf } from '../library/names';
import { Vocabulary } from '../search/kinship';
import type { Match } from '../search/word-index';
import type { Behaviour } from './behaviours';

/** A word must be closer than this: fireworks do not behave as a fire does. */
const LOOSE = 0.7;

/** Of the behaviours that name a word or something that it is a kind of, the nearest. Of equals, the first. */
function nearest(word: string, behaviours: readonly Behaviour[], lexicon: Lexicon): Behaviour | undefined {
  const vocabulary = new Vocabulary(lexicon, [word]);
  let best: { behaviour?: Behaviour; closeness: number } = { closeness: LOOSE };
  for (const behaviour of behaviours) {
    for (const named of behaviour.words) {
      const closeness = vocabulary.kinOf(wordsOf(named).join(' '))[0]?.closeness ?? 0;
      if (closeness > best.closeness) best = { behaviour, closeness };
    }
  }
  return best.behaviour;
}

/** Gives a way to find the behaviour of a sound that `head` found. A crow flies, though it was asked for as an animal. */
export function behaviourChooser(
  behaviours: readonly Behaviour[],
  lexicon: Lexicon,
): (head: string, match: Match) => Behaviour | undefined {
  const known = new Map<string, Behaviour | undefined>();
  return (head, { word, sound }) => {
    const named = wordsOf(subjectOf(sound.file));
    const kinds = new Vocabulary(lexicon, named).kinOf(head).filter(({ kinship }) => kinship === 'kind');
    for (const candidate of [...kinds.map((kin) => kin.word), word, head, ...named]) {
      if (!known.has(candidate)) known.set(candidate, nearest(candidate, behaviours, lexicon));
      if (known.get(candidate)) return known.get(candidate);
    }
    return undefined;
  };
}
