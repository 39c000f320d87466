/** From phrases to the sounds that answer them. */
import type { Lexicon } from '../lexicon';
import type { LibrarySound } from '../library/library';
import { isThing, likelyMeanings } from './kinship';
import { QUALIFIERS } from './qualifiers';
import type { Query, Term } from './query';
import type { Match, WordIndex } from './word-index';

/** One thing that is to be heard. */
export interface Layer {
  /** The word that says what it is. */
  head: string;
  /** All that its sounds answer to, with the head. */
  words: string[];
  qualifiers: string[];
  /** The head's, best first. Their scores count the other words too. */
  matches: Match[];
}

/** What a qualifier adds to the score of a sound that is named for it, as "dog_distant" is. */
const NAMED_QUALITY = 0.15;

/**
 * In "car door" and "rain on a roof", what is heard is the last noun before any preposition. In "cat hiss" it is the
 * cat, since a thing comes before what it does.
 */
function headFirst(terms: readonly Term[], lexicon: Lexicon): Term[] {
  const subjects = terms.filter(({ isSetting }) => !isSetting).reverse();
  const nouns = subjects.filter(({ isNoun }) => isNoun);
  const things = nouns.filter(({ word }) => likelyMeanings(lexicon, word).slice(0, 1).some(isThing));
  return [...new Set([...things, ...nouns, ...subjects, ...terms])];
}

/**
 * Each phrase's head word finds sounds, and its other words narrow them for as long as some are left. A noun that
 * cannot narrow them begins a layer of its own, so that "rain dog" needs no comma.
 */
export function layersOf({ phrases, denied }: Query, index: WordIndex): Layer[] {
  const soundsOf = (word: string): LibrarySound[] =>
    index.find(word).flatMap(({ sound, kinship }) => (kinship === 'broader' ? [] : sound));
  const unwanted = new Set(denied.flatMap(soundsOf));
  const find = (word: string): Match[] => index.find(word).filter(({ sound }) => !unwanted.has(sound));

  function layerOf(head: Term, others: readonly Term[]): { layer: Layer; terms: Term[] } {
    let matches = find(head.word);
    const terms = others.filter(({ word }) => {
      const also = new Map(find(word).map((match) => [match.sound, match.score]));
      const both = matches.filter(({ sound }) => also.has(sound));
      if (both.length > 0) matches = both.map((one) => ({ ...one, score: one.score + (also.get(one.sound) ?? 0) / 4 }));
      return both.length > 0;
    });
    const idle = others.filter((term) => !terms.includes(term) && !(term.isNoun && find(term.word).length > 0));
    const qualifiers = [...new Set([head, ...terms, ...idle].flatMap((term) => term.qualifiers))];
    for (const qualifier of qualifiers) {
      const alike = [...QUALIFIERS].filter(([, qualities]) => qualities === QUALIFIERS.get(qualifier));
      const named = new Set(alike.flatMap(([word]) => soundsOf(word)));
      matches = matches.map((one) => (named.has(one.sound) ? { ...one, score: one.score + NAMED_QUALITY } : one));
    }
    matches.sort((a, b) => b.score - a.score);
    const words = [head, ...terms].map(({ word }) => word);
    return { layer: { head: head.word, words, qualifiers, matches }, terms: [head, ...terms, ...idle] };
  }

  return phrases.flatMap((phrase) => {
    const layers: Layer[] = [];
    const pair = phrase.map(({ word }) => word).join(' ');
    // A "sea lion" is neither a sea nor a lion.
    if (
      phrase.length === 2 &&
      index.lexicon.senses(pair).length > 0 &&
      find(pair).some(({ kinship }) => kinship !== 'broader')
    ) {
      const { layer } = layerOf(
        { ...phrase[1], word: pair, qualifiers: phrase.flatMap((term) => term.qualifiers) },
        [],
      );
      return [layer];
    }
    for (let left = headFirst(phrase, index.lexicon); ;) {
      const head = left.find(({ word }) => find(word).length > 0);
      if (!head) return layers;
      const { layer, terms } = layerOf(
        head,
        left.filter((term) => term !== head),
      );
      layer.words.sort((a, b) => pair.indexOf(a) - pair.indexOf(b));
      layers.unshift(layer);
      left = left.filter((term) => !terms.includes(term));
    }
  });
}
