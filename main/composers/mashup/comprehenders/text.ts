import { comprehension } from '../../../../core/composers/mashup/genome-words';
import { rake } from '../../../../core/composers/mashup/rake';
import type { Comprehender } from './comprehender';

const MOST_PHRASES = 6;
const LONGEST_TEXT = 20_000;

/** The list was made for searching documents, and has words that say much about a sound. */
const AUDIBLE = 'fire home room rooms ring computer low high mill click buzz call beep hum work'.split(' ');

let stopWords: Promise<Set<string>> | undefined;

async function loadStopWords(): Promise<Set<string>> {
  const { createRequire } = await import('node:module');
  // The package is one JSON file, which `import` would only take with attributes that Node 20 warns of.
  const { en } = createRequire(__filename)('stopwords-iso') as { en: string[] };
  return new Set(en.filter((word) => !AUDIBLE.includes(word)));
}

export const textComprehender: Comprehender = {
  id: 'text',
  async comprehend({ text }) {
    if (text === '') return new Map();
    const prose = text.slice(0, LONGEST_TEXT).replace(/\b(https?:\/\/|www\.)\S+/g, '.');
    return comprehension(rake(prose, await (stopWords ??= loadStopWords())), MOST_PHRASES);
  },
};
