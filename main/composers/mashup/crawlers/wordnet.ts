import { openWordNet } from '../../words/wordnet';
import type { Crawler, Find } from './crawler';

const EACH_RELATION = 3;

async function* search(query: string): AsyncGenerator<Find> {
  const wordNet = await openWordNet();
  const words = wordNet.lemmas(query).length > 0 ? [query] : query.split(' ').filter(({ length }) => length > 2);
  for (const word of words) {
    const relations = [wordNet.synonyms(word), wordNet.related(word), wordNet.hyponyms(word), wordNet.hypernyms(word)];
    const kin = relations.flatMap((each) => each.slice(0, EACH_RELATION));
    if (kin.length === 0) continue;
    const licence = { code: 'unknown', name: 'WordNet licence', address: '' } as const;
    const credit = { title: word, author: 'Princeton University', licence, address: '', source: 'WordNet' };
    yield { key: word, tags: [...kin, word], text: '', credit, media: { kind: 'words' } };
  }
}

/** Synonyms and related terms. A phrase that WordNet lacks is looked up word by word. */
export const wordNetCrawler: Crawler = { id: 'wordnet', search };
