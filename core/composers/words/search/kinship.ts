/** Which of a set of words a word stands for, and how surely. */
import { possibleStems } from '../inflections';
import { commonSenses, follow, type Lexicon, type Meaning, type MeaningId } from '../lexicon';
import { longhand } from '../library/names';

/** How the word that was found is related to the word that was asked for. */
export type Kinship = 'same' | 'synonym' | 'kind' | 'related' | 'compound' | 'broader';

export interface Kin {
  word: string;
  kinship: Kinship;
  /** From 0 to 1. */
  closeness: number;
}

/** Everything is a kind of one of these, so they find only themselves. */
const VAGUE =
  /^(sound|noise|thing|object|entity|whole|unit|event|act|device|artifact|instrument|people|stuff|effect|take|hit|loop)s?$/;
/** In a library these are a studio's words, whatever WordNet has first: a drone is no bee. */
const JARGON =
  /^(drone|bass|boom|kick|hat|pad|stinger|sting|riser|bed|tail|stem|wild|mono|shotgun|rode|buzzer|beeper|tweeter|human|male|female|young|adult|master|heavy|mix|pass|saw|wood)s?$/;
/** What a recordist would file under a word, and WordNet does not. */
const RELATED = new Map(
  Object.entries({
    speech: 'voice talk conversation announcement dialogue',
    voice: 'speech talk conversation announcement dialogue',
    people: 'crowd voice conversation child',
    weather: 'rain wind thunder storm',
    storm: 'thunder',
    water: 'stream river drip splash wave fountain',
    sea: 'wave surf',
    ocean: 'wave surf',
    river: 'stream brook creek',
    traffic: 'car truck bus',
    city: 'urban street traffic',
    footstep: 'walk',
    birdsong: 'bird',
    cat: 'kitten',
    vehicle: 'bus train subway',
    instrument: 'musical_instrument',
    music: 'musical_instrument singing choir',
  }).map(([word, others]) => [word, others.split(' ').map((other) => other.replace('_', ' '))]),
);
/** Living things are classed in many more steps than anything else. */
const DEPTH = { living: 13, other: 5 };

/** The meanings of a word that a sound might be named for: a noun's, unless the word is no noun or has a verb's ending. */
export function likelyMeanings(lexicon: Lexicon, word: string): Meaning[] {
  const senses = commonSenses(lexicon, word);
  const nouns = senses.filter(({ meaning }) => meaning.part === 'noun');
  const verbs = senses.filter(({ meaning, lemma }) => meaning.part === 'verb' && (!nouns.length || lemma !== word));
  const meanings = [...nouns, ...(word.endsWith('s') && nouns.length ? [] : verbs)].map(({ meaning }) => meaning);
  // WordNet's first gull is a dupe, its first printer a person and its first van a vanguard.
  const first = nouns[0];
  const isUnlikely =
    first?.meaning.field === 'person' ? first.count <= 1 : first?.meaning.field === 'group' && !first.count;
  if (!isUnlikely) return meanings;
  const thing = lexicon.senses(word).find(({ meaning }) => /^(animal|artifact)$/.test(meaning.field ?? ''));
  return thing ? [thing.meaning] : meanings;
}

export function isThing({ field }: Meaning): boolean {
  return field === 'animal' || field === 'artifact' || field === 'phenomenon';
}

function derived(meaning: Meaning): MeaningId[] {
  return meaning.links.filter(({ relation }) => relation === 'derived').map(({ to }) => to);
}

/** A mashup asks for new words for days on end. */
const MOST_KNOWN = 5000;

export class Vocabulary {
  /** Each word, under itself, under what it is short for and under whatever it may be an inflection of. */
  private readonly forms = new Map<string, string[]>();
  private readonly known = new Map<string, Kin[]>();

  constructor(
    private readonly lexicon: Lexicon,
    readonly words: readonly string[],
  ) {
    for (const word of words) {
      const stems = [...possibleStems(word, 'noun'), ...possibleStems(word, 'verb')];
      for (const form of new Set([word, longhand(word) ?? word, ...stems])) {
        if (!this.forms.get(form)?.push(word)) this.forms.set(form, [word]);
      }
    }
  }

  /** Closest first, and each word once. */
  kinOf(word: string): Kin[] {
    if (!this.known.has(word)) {
      const all = [
        ...this.inflected(word),
        ...this.meant(longhand(word) ?? word),
        ...this.related(word),
        ...this.compounded(word),
      ];
      const best = new Map<string, Kin>();
      for (const kin of all.sort((a, b) => b.closeness - a.closeness)) if (!best.has(kin.word)) best.set(kin.word, kin);
      if (this.known.size >= MOST_KNOWN) this.known.clear();
      this.known.set(word, [...best.values()]);
    }
    return this.known.get(word) as Kin[];
  }

  private stems(word: string): string[] {
    const lemmas = this.lexicon.lemmas(word);
    const isAdjective = this.lexicon.senses(word).every(({ meaning }) => meaning.part === 'adjective');
    const noun = isAdjective && lemmas.length > 0 ? /^(.{4,}?)(y|en)$/.exec(word)?.[1] : undefined;
    return [word, longhand(word) ?? word, noun ?? word, ...(lemmas.length > 0 ? lemmas : possibleStems(word, 'noun'))];
  }

  private inflected(asked: string): Kin[] {
    return [...new Set(this.stems(asked))].flatMap((stem) =>
      (this.forms.get(stem) ?? [])
        .filter((word) => this.stems(word).includes(stem) && !this.hasDrifted(word, asked))
        .filter((word) => !this.hasDrifted(asked, word))
        .map((word): Kin => ({ word, kinship: 'same', closeness: word === asked ? 1 : 0.97 })),
    );
  }

  private related(asked: string): Kin[] {
    return this.stems(asked)
      .flatMap((stem) => RELATED.get(stem) ?? [])
      .flatMap((other) => [...this.inflected(other), ...this.meant(other).filter(({ kinship }) => kinship === 'kind')])
      .map(({ word }) => ({ word, kinship: 'related', closeness: 0.7 }));
  }

  /** Drumming is done on a drum, but training has nothing to do with a train. */
  private hasDrifted(longer: string, shorter: string): boolean {
    if (!longer.endsWith('ing') || shorter.endsWith('ing')) return false;
    const [action, thing] = [longer, shorter].map((word) => commonSenses(this.lexicon, word)[0]?.meaning);
    if (action?.part !== 'noun' || !/^(artifact|animal)$/.test(thing?.field ?? '')) return false;
    return !derived(action).some((verb) => derived(thing).includes(verb));
  }

  private meant(asked: string): Kin[] {
    if (VAGUE.test(asked)) return [];
    return likelyMeanings(this.lexicon, asked).flatMap((meaning) => {
      const isLiving = meaning.field === 'animal' || meaning.words.includes('animal');
      const depth = meaning.part !== 'noun' ? 0 : isLiving ? DEPTH.living : DEPTH.other;
      const kinds = [...follow(this.lexicon, meaning, 'narrower', depth)].flatMap(([id, steps]) =>
        this.wordsFor(id).map((word): Kin => {
          return { word, kinship: steps ? 'kind' : 'synonym', closeness: steps ? 0.86 - 0.01 * steps : 0.9 };
        }),
      );
      const broader = meaning.links
        .filter(({ relation }) => isThing(meaning) && relation === 'broader')
        .flatMap(({ to }) => this.wordsFor(to).filter((word) => !VAGUE.test(word)))
        .map((word): Kin => ({ word, kinship: 'broader', closeness: 0.3 }));
      return [...kinds, ...broader];
    });
  }

  /** The words of the vocabulary that are likely to have this meaning. */
  private wordsFor(id: MeaningId): string[] {
    return this.lexicon
      .meaning(id)
      .words.flatMap((lemma) => this.forms.get(lemma) ?? [])
      .filter((written) => {
        const word = longhand(written) ?? written;
        // Two letters are more likely a code than a word: "na" is not sodium.
        return (
          word.length > 2 &&
          !JARGON.test(word) &&
          likelyMeanings(this.lexicon, word).some((meaning) => meaning.id === id)
        );
      });
  }

  /** Words that were run together, as in "dogbark". A word of the dictionary must split into longer halves: not "t-rain". */
  private compounded(asked: string): Kin[] {
    const stems = [...new Set(this.stems(asked))];
    const isUnspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(asked);
    const isKnown = (word: string): boolean => this.lexicon.senses(word).length > 0;
    const holds = (word: string, stem: string): boolean => {
      if (isUnspaced || word.includes(' ')) return isUnspaced && word.includes(stem);
      const rest = word.startsWith(stem) ? word.slice(stem.length) : word.endsWith(stem) && word.slice(0, -stem.length);
      return !!rest && Math.min(rest.length, stem.length) >= (isKnown(word) ? 4 : 3) && isKnown(rest);
    };
    return this.words
      .filter((word) => stems.some((stem) => holds(word, stem)))
      .map((word) => ({ word, kinship: 'compound', closeness: isKnown(word) ? 0.55 : 0.8 }));
  }
}
