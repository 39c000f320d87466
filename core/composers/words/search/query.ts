/** What was typed, as phrases of words to look for. */
import { InputError } from '../../../base/input-error';
import { quoted } from '../../../base/text/wording';
import { commonSenses, type Lexicon } from '../lexicon';
import { wordsOf } from '../library/names';
import { PLACES, QUALIFIERS, type Place } from './qualifiers';

export const LONGEST_QUERY = 500;

const JOINING = /^(and|with|plus|then|or)$/;
const DENYING = /^(no|not|without|except)$/;
const PLACING = /^(in|inside|on|at|by|over|under|through|from|into|onto|against|across|along|to)$/;
const EMPTY = /^(a|an|the|of|some|very|is|are|my|its|but|away|off|pitched|sounds?|noises?|recordings?|up|down|lot)$/;

export interface Term {
  word: string;
  qualifiers: string[];
  /** It can stand for a source by itself. Other words, such as "barking", only choose among a noun's sounds. */
  isNoun: boolean;
  /** It follows a word such as "on". */
  isSetting: boolean;
}

export interface Query {
  phrases: Term[][];
  /** Sounds that these words find are left out. */
  denied: string[];
  place?: Place & { word: string };
}

/** A sound's name that ends as a verb does is still a noun if the verb is unheard of, as with "lightning". */
function isNoun(lexicon: Lexicon, word: string): boolean {
  const senses = commonSenses(lexicon, word);
  if (/(ing|ed)$/.test(word) && senses.some(({ lemma }) => lemma !== word)) return false;
  const [commonest] = senses.toSorted((a, b) => b.count - a.count);
  return (
    !commonest || (commonest.meaning.part !== 'adjective' && senses.some(({ meaning }) => meaning.part === 'noun'))
  );
}

function readPhrase(words: string[], lexicon: Lexicon, query: Query): void {
  const terms: Term[] = [];
  let qualifiers: string[] = [];
  let [preposition, isDenied] = ['', false];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const place = /^in/.test(preposition) ? PLACES.get(word) : undefined;
    if (DENYING.test(word)) isDenied = true;
    else if (PLACING.test(word)) preposition = word;
    else if (EMPTY.test(word)) continue;
    else if (QUALIFIERS.has(word)) qualifiers.push(word);
    else if (isDenied) query.denied.push(word);
    else {
      if (place) query.place = { ...place, word };
      terms.push({
        word,
        qualifiers,
        isNoun: isNoun(lexicon, word),
        isSetting: preposition !== '' && terms.length > 0,
      });
      qualifiers = [];
    }
  }
  // A qualifier with nothing to qualify is a word like any other.
  if (terms.length === 0 && !isDenied) {
    terms.push(...qualifiers.splice(-1).map((word) => ({ word, qualifiers: [word], isNoun: true, isSetting: false })));
  }
  terms.findLast(({ isSetting }) => !isSetting)?.qualifiers.push(...qualifiers);
  if (terms.length > 0) query.phrases.push(terms);
}

const NUMERALS = ['', 'one', 'two', 'three', 'four', 'five'];

export function readQuery(text: string, lexicon: Lexicon): Query {
  if (text.length > LONGEST_QUERY)
    throw new InputError(`The words run to more than ${LONGEST_QUERY} letters. Use fewer.`);
  const query: Query = { phrases: [], denied: [] };
  const spelt = text.replace(/(?<![^\s,;])[1-9]\d?(?= +\p{L})/gu, (count) => NUMERALS[Number(count)] ?? 'many');
  for (const clause of spelt.split(/[,;.+&\n，、]/)) {
    const phrases: string[][] = [[]];
    for (const word of wordsOf(clause)) {
      if (JOINING.test(word)) phrases.push([]);
      else phrases[phrases.length - 1].push(word);
    }
    for (const words of phrases) readPhrase(words, lexicon, query);
  }
  if (query.phrases.length > 0) return query;
  throw new InputError(`${quoted(text)} names no sound. Give words such as "rain, distant dog, footsteps".`);
}
