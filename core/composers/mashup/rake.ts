/** Rapid Automatic Keyword Extraction (Rose, Engel, Cramer and Cowley 2010). */
import { asQuery } from './genome-words';

/** Longer runs would win on length alone, and find nothing as queries. */
const LONGEST_PHRASE = 3;

function candidates(text: string, stopWords: ReadonlySet<string>): string[][] {
  const phrases: string[][] = [];
  for (const clause of text.split(/[^\p{L}\p{M}\p{N}'’ \t-]+|\s-+\s/u)) {
    phrases.push([]);
    for (const word of asQuery(clause).split(' ')) {
      if (stopWords.has(word) || word.length < 2 || !/\p{L}/u.test(word)) phrases.push([]);
      else phrases[phrases.length - 1].push(word);
    }
  }
  return phrases.filter(({ length }) => length > 0 && length <= LONGEST_PHRASE);
}

/** Phrases between stop words and punctuation, best first. Each scores the sum of its words' degree over frequency. */
export function rake(text: string, stopWords: ReadonlySet<string>): [phrase: string, score: number][] {
  const phrases = candidates(text, stopWords);
  const tallies = new Map<string, { degree: number; frequency: number }>();
  for (const phrase of phrases) {
    for (const word of phrase) {
      const { degree, frequency } = tallies.get(word) ?? { degree: 0, frequency: 0 };
      tallies.set(word, { degree: degree + phrase.length, frequency: frequency + 1 });
    }
  }
  const worth = new Map(Array.from(tallies, ([word, { degree, frequency }]) => [word, degree / frequency]));
  const score = (phrase: string[]): number => phrase.reduce((sum, word) => sum + (worth.get(word) ?? 0), 0);
  return [...new Map(phrases.map((phrase) => [phrase.join(' '), score(phrase)]))].sort((a, b) => b[1] - a[1]);
}
