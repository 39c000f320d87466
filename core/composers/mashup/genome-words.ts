/** The genome's vertices are queries: a word or a short phrase, in any script. */

export const LONGEST_QUERY = 60;

/** One spelling for each query, without the punctuation that search engines read as commands. May be empty. */
export function asQuery(text: string): string {
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('’', "'")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'[\p{L}\p{M}]+)*/gu);
  return words?.join(' ') ?? '';
}

/** Whether a query holds another as whole words. */
export function mentions(query: string, phrase: string): boolean {
  return ` ${query} `.includes(` ${phrase} `);
}

/** What a comprehender makes of one file: a fully connected graph, given by its vertices' weights, from 0 to 1. */
export type Comprehension = ReadonlyMap<string, number>;

/** The heaviest few of some weighed texts, as queries, the heaviest at 1. Bare numbers say nothing of a subject. */
export function comprehension(weighed: Iterable<readonly [string, number]>, most: number): Comprehension {
  const weights = new Map<string, number>();
  for (const [text, weight] of weighed) {
    const query = asQuery(text);
    const usable = query.length <= LONGEST_QUERY && /\p{L}/u.test(query) && weight > 0 && Number.isFinite(weight);
    if (usable) weights.set(query, Math.max(weight, weights.get(query) ?? 0));
  }
  const heaviest = [...weights].sort((a, b) => b[1] - a[1]).slice(0, most);
  return new Map(heaviest.map(([query, weight]) => [query, weight / heaviest[0][1]]));
}
