/** The stored form of a genome. */
import * as v from 'valibot';
import { numberIn, parseDocument } from '../../base/stored-document';
import { Genome } from './genome';
import { asQuery } from './genome-words';

const FORMAT = 'spindrift-genome';
const VERSION = 1;

const word = v.pipe(
  v.string(),
  v.check((text) => text !== '' && text === asQuery(text), 'expected words in small letters, without punctuation.'),
);
const weight = numberIn({ min: 0, max: 1e15 });
const count = numberIn({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true });

const SCHEMA = v.pipe(
  v.object({
    seeds: v.array(word),
    generation: count,
    words: v.pipe(v.array(v.object({ word, weight, favoured: v.boolean(), born: count })), v.maxLength(10_000)),
    links: v.array(v.tuple([count, count, weight])),
    banned: v.array(word),
  }),
  v.check(
    ({ words, links }) => links.every(([a, b]) => words[a] && words[b] && words[a].word !== words[b].word),
    'links: each must join two different words of the list.',
  ),
);

export interface StoredGenome {
  /** What it grew from. */
  seeds: string[];
  genome: Genome;
}

export function genomeToJson({ seeds, genome }: StoredGenome): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, seeds, ...genome.view() })}\n`;
}

export function genomeFromJson(text: string): StoredGenome {
  const { seeds, ...view } = parseDocument(text, FORMAT, VERSION, SCHEMA);
  return { seeds, genome: new Genome(view) };
}
