/** What each word found. */
import type { Kinship } from '../search/kinship';
import type { Layer } from '../search/layers';
import type { Query } from '../search/query';
import type { Origin, WordIndex } from '../search/word-index';
import type { Composed } from './rules';

export interface FoundSound {
  file: string;
  /** The library's word, where it was written, and what it is to the word that was asked for. */
  word: string;
  origin: Origin;
  kinship: Kinship;
  used: boolean;
}

export interface WordReport {
  word: string;
  count: number;
  /** The first of them, those in the scene before the rest. */
  sounds: FoundSound[];
  /** The sources that it gave, by their behaviours. */
  behaviours: string[];
  /** The acoustics that it gave. */
  place?: string;
  /** For a word that found nothing: one of the library's that is spelt much like it. */
  suggestion?: string;
}

const MOST_LISTED = 200;

export function reportOf(query: Query, index: WordIndex, made: ReadonlyMap<Layer, Composed[]>): WordReport[] {
  const layers = [...made.keys()];
  const words = query.phrases.flatMap((phrase) => {
    const single = phrase.map(({ word }) => word);
    return layers.some(({ head }) => head === single.join(' ')) ? single.join(' ') : single;
  });
  return [...new Set(words)].map((word) => {
    const sources = layers.filter((layer) => layer.words.includes(word)).flatMap((layer) => made.get(layer) ?? []);
    const used = new Set(sources.flatMap(({ family }) => family.map(({ match }) => match.sound)));
    const sounds = index
      .find(word)
      .map(({ sound, word, origin, kinship }) => ({ file: sound.file, word, origin, kinship, used: used.has(sound) }))
      .sort((a, b) => Number(b.used) - Number(a.used));
    return {
      word,
      count: sounds.length,
      sounds: sounds.slice(0, MOST_LISTED),
      behaviours: sources.map(({ behaviour }) => behaviour.name),
      place: query.place?.word === word ? query.place.name : undefined,
      suggestion: sounds.length === 0 ? index.suggestion(word) : undefined,
    };
  });
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function describeFinding({ count, behaviours, place, suggestion }: WordReport): string {
  const acoustics = place ? `; it gives the acoustics (${place})` : '';
  if (count === 0) return `found nothing${acoustics}${suggestion ? `. Did you mean "${suggestion}"?` : ''}`;
  const made =
    behaviours.length > 0
      ? `${plural(behaviours.length, 'source')} (${[...new Set(behaviours)].join(', ')})`
      : 'none used';
  return `${plural(count, 'sound')}, ${made}${acoustics}`;
}

const KINSHIPS: Record<Kinship, string> = {
  same: '',
  synonym: ', a synonym',
  kind: ', a kind of it',
  related: ', a related word',
  compound: ', a compound',
  broader: ', a broader word',
};

const ORIGINS: Record<Origin, string> = {
  name: 'its name',
  folder: 'its folder',
  tags: 'its tags',
  table: 'the table',
};

export function describeReason({ word, origin, kinship }: FoundSound): string {
  return `"${word}" in ${ORIGINS[origin]}${KINSHIPS[kinship]}`;
}
