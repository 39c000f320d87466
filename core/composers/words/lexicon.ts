/** What Spindrift asks of a dictionary of meanings. WordNet (Miller, 1995) answers, in main/composers/words/wordnet.ts. */

export type PartOfSpeech = 'noun' | 'verb' | 'adjective' | 'adverb';

/** `broader` and `narrower` are hypernyms and hyponyms. `derived` joins a verb to its noun, as "bark" to "barking". */
export type Relation = 'broader' | 'narrower' | 'derived' | 'similar' | 'whole' | 'part';

export type MeaningId = string;

/** A set of synonyms. */
export interface Meaning {
  id: MeaningId;
  part: PartOfSpeech;
  /** WordNet's broad class for a noun, such as "animal" or "artifact". */
  field?: string;
  /** In lower case, with spaces between the words of a phrase. */
  words: readonly string[];
  /** Every word of it has a capital, as the name of a person, a place or a genus has. */
  isName: boolean;
  links: readonly { relation: Relation; to: MeaningId }[];
}

/** One meaning of one word. */
export interface Sense {
  lemma: string;
  meaning: Meaning;
  /** From 1, among the word's senses as the same part of speech. */
  rank: number;
  /** How often the word had this sense in the texts that WordNet's makers tagged. */
  count: number;
}

export interface Lexicon {
  /** The dictionary forms of a word or phrase, itself first if it is one: "geese" gives "goose". None if unknown. */
  lemmas(word: string): string[];
  /** Of all its lemmas, each in order of part of speech and then of rank. */
  senses(word: string): Sense[];
  meaning(id: MeaningId): Meaning;
}

/** A sense is rare if the word has it less often than this, beside its commonest as the same part of speech. */
const RARE = 0.25;

/** The senses that someone who says the word alone is likely to mean. */
export function commonSenses(lexicon: Lexicon, word: string): Sense[] {
  const senses = lexicon.senses(word);
  const plain = senses.filter(({ meaning }) => !meaning.isName);
  const candidates = plain.length > 0 ? plain : senses;
  return candidates.filter((sense) => {
    const first = candidates.find(({ lemma, meaning }) => lemma === sense.lemma && meaning.part === sense.meaning.part);
    return sense === first || (sense.count > 1 && sense.count >= RARE * (first?.count ?? 0));
  });
}

/** The meanings within `depth` steps along a relation, nearest first, each with its number of steps. */
export function follow(lexicon: Lexicon, from: Meaning, relation: Relation, depth: number): Map<MeaningId, number> {
  const steps = new Map([[from.id, 0]]);
  for (const [id, step] of steps) {
    if (step >= depth) break;
    for (const link of lexicon.meaning(id).links)
      if (link.relation === relation && !steps.has(link.to)) steps.set(link.to, step + 1);
  }
  return steps;
}
