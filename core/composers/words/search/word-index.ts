import { likelyMeant } from '../../../base/text/wording';
import type { Lexicon } from '../lexicon';
import type { LibrarySound, Notes } from '../library/library';
import { subjectOf, wordsOf } from '../library/names';
import { Vocabulary, type Kin } from './kinship';

/** How much a word counts for, by where it was written. */
const ORIGINS = { table: 1, name: 1, tags: 0.85, folder: 0.75 };

export type Origin = keyof typeof ORIGINS;

export interface Match extends Kin {
  sound: LibrarySound;
  origin: Origin;
  /** From 0 to 1. */
  score: number;
}

interface Mention {
  sound: LibrarySound;
  origin: Origin;
  weight: number;
}

function notesTexts(notes: Notes | undefined): string[] {
  return notes ? [notes.title ?? '', ...notes.texts] : [];
}

function textsOf({ file, tags, row }: LibrarySound): Record<Origin, string[]> {
  return {
    table: notesTexts(row),
    name: [subjectOf(file)],
    tags: notesTexts(tags),
    folder: file.split('/').slice(0, -1),
  };
}

/** A description may say what is not there: "no birds". */
function withoutDenials(words: string[]): string[] {
  return words.filter((_, at) => !/^(no|without)$/.test(words[at - 1] ?? ''));
}

/** Finds a library's sounds by a word. */
export class WordIndex {
  private readonly mentions = new Map<string, Mention[]>();
  private readonly vocabulary: Vocabulary;

  constructor(
    readonly sounds: readonly LibrarySound[],
    readonly lexicon: Lexicon,
  ) {
    for (const sound of sounds) {
      for (const [origin, texts] of Object.entries(textsOf(sound)) as [Origin, string[]][]) {
        for (const words of texts.map((text) => withoutDenials(wordsOf(text)))) {
          // One word among many says less of a sound than one word alone.
          const mention = { sound, origin, weight: ORIGINS[origin] * (0.8 + 0.2 / Math.sqrt(words.length)) };
          const pairs = words.slice(1).map((word, at) => `${words[at]} ${word}`);
          for (const word of new Set([...words, ...pairs])) {
            if (!this.mentions.get(word)?.push(mention)) this.mentions.set(word, [mention]);
          }
        }
      }
    }
    this.vocabulary = new Vocabulary(lexicon, [...this.mentions.keys()]);
  }

  /** Best first, and each sound once. A broader word, as "dog" is for "poodle", serves only if nothing else does. */
  find(word: string): Match[] {
    const all = this.vocabulary.kinOf(wordsOf(word).join(' '));
    const near = all.filter(({ kinship }) => kinship !== 'broader');
    const best = new Map<LibrarySound, Match>();
    for (const kin of near.length > 0 ? near : all) {
      for (const { sound, origin, weight } of this.mentions.get(kin.word) ?? []) {
        const score = weight * kin.closeness;
        if (score > (best.get(sound)?.score ?? 0)) best.set(sound, { ...kin, sound, origin, score });
      }
    }
    return [...best.values()].sort((a, b) => b.score - a.score || (a.sound.file < b.sound.file ? -1 : 1));
  }

  /** The library's word that this one may be a slip for. */
  suggestion(word: string): string | undefined {
    const isWord = this.lexicon.senses(word).length > 0;
    return isWord ? undefined : likelyMeant(word, this.vocabulary.words);
  }
}
