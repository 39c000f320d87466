/** The genome of Koutsomichalis and Gambäck (3.1): an undirected, weighted graph of queries. */
import { InputError } from '../../base/input-error';
import { quoted } from '../../base/text/wording';
import { asQuery, LONGEST_QUERY, mentions, type Comprehension } from './genome-words';

export interface Gene {
  word: string;
  weight: number;
  /** A favoured word outranks all others, and never dies out. */
  favoured: boolean;
  /** The generation in which it came. */
  born: number;
}

/** Plain JSON. */
export interface GenomeView {
  generation: number;
  /** The highest ranking first. */
  words: Gene[];
  /** Two places in `words`, and a weight. */
  links: [number, number, number][];
  banned: string[];
}

interface Vertex extends Gene {
  links: Map<string, number>;
}

const MOST_FAVOURED = 32;
const MOST_BANNED = 1000;
/** Weights stop fading here, so that a long drought leaves no zeros. */
const FAINTEST = 1e-6;

function byRank(a: Gene, b: Gene): number {
  return Number(b.favoured) - Number(a.favoured) || b.weight - a.weight || (a.word < b.word ? -1 : 1);
}

function usersWord(text: string): string {
  const word = asQuery(text);
  if (word === '') throw new InputError(`${quoted(text)} has no letters or digits. Give a word.`);
  if (word.length > LONGEST_QUERY) {
    throw new InputError(`${quoted(text)} is longer than ${LONGEST_QUERY} letters. Give a word or a short phrase.`);
  }
  return word;
}

export class Genome {
  generation: number;
  private readonly vertices = new Map<string, Vertex>();
  private readonly banned: Set<string>;
  /** The user's newest words, which the next generation may not push out before they have been searched for. */
  private readonly fresh = new Set<string>();

  constructor({ generation, words, links, banned }: GenomeView = { generation: 1, words: [], links: [], banned: [] }) {
    this.generation = generation;
    this.banned = new Set(banned);
    for (const gene of words) this.vertices.set(gene.word, { ...gene, links: new Map() });
    for (const [a, b, weight] of links) this.link(words[a].word, words[b].word, weight);
  }

  get size(): number {
    return this.vertices.size;
  }

  /** Puts a word at the head of all that are not favoured, and lifts any ban that stands in its way. */
  add(text: string): string {
    const word = usersWord(text);
    for (const ban of this.banned) if (mentions(word, ban)) this.banned.delete(ban);
    const heaviest = Math.max(0, ...Array.from(this.vertices.values(), ({ weight }) => weight));
    this.vertex(word).weight = heaviest + 1;
    this.fresh.add(word);
    return word;
  }

  favour(text: string, favoured = true): void {
    const known = this.vertices.get(usersWord(text));
    if (!favoured) {
      if (known) known.favoured = false;
      return;
    }
    if (!known?.favoured && this.ranked().filter((gene) => gene.favoured).length >= MOST_FAVOURED) {
      throw new InputError(`${MOST_FAVOURED} words are favoured already. Let one of them go first.`);
    }
    this.vertex(this.add(text)).favoured = true;
  }

  /** Takes away the word and every phrase that holds it, and keeps them out. */
  ban(text: string, banned = true): void {
    const word = usersWord(text);
    if (!banned) return void this.banned.delete(word);
    if (!this.banned.has(word) && this.banned.size >= MOST_BANNED) {
      throw new InputError(`${MOST_BANNED} words are banned already. Lift a ban first.`);
    }
    this.banned.add(word);
    for (const each of this.vertices.keys()) if (mentions(each, word)) this.remove(each);
  }

  forbids(text: string): boolean {
    if (this.banned.size === 0) return false;
    const query = asQuery(text);
    return [...this.banned].some((ban) => mentions(query, ban));
  }

  /** Joins a comprehender's graph to this one at the queries that they share. Weights add up. */
  merge(graph: Comprehension): void {
    const allowed = [...graph].filter(([word]) => !this.forbids(word));
    allowed.forEach(([word, weight], place) => {
      this.vertex(word).weight += weight;
      for (const [other, its] of allowed.slice(0, place)) this.link(word, other, Math.min(weight, its));
    });
  }

  /**
   * Equation 1: the next generation is the union of what was understood of this one's files. The old weights are kept
   * in the proportion `inheritance`, which in the paper is 0. If nothing was understood, nothing dies of age.
   */
  evolve(graphs: readonly Comprehension[], inheritance: number, largest: number): void {
    this.generation++;
    if (graphs.some((graph) => [...graph.keys()].some((word) => !this.forbids(word)))) this.fade(inheritance);
    for (const graph of graphs) this.merge(graph);
    const ranked = this.ranked();
    const mortal = ranked.filter(({ word, favoured }) => !favoured && !this.fresh.has(word));
    // Half is always left for newcomers, so that the favoured cannot stop the evolution.
    const room = Math.max(largest - (ranked.length - mortal.length), Math.floor(largest / 2));
    for (const { word } of mortal.slice(room)) this.remove(word);
    this.fresh.clear();
  }

  /** A word that has been searched for steps back, or the best connected would lead for ever. */
  tire(word: string): void {
    const vertex = this.vertices.get(word);
    if (vertex) vertex.weight = Math.max(vertex.weight / 4, FAINTEST);
    this.fresh.delete(word);
  }

  /** Every word once: next comes the highest ranking neighbour of the last, or else the highest ranking of the rest. */
  *[Symbol.iterator](): Generator<string> {
    const waiting = this.ranked();
    let last: Vertex | undefined;
    while (waiting.length > 0) {
      const neighbour = waiting.findIndex(({ word }) => last?.links.has(word));
      [last] = waiting.splice(Math.max(neighbour, 0), 1);
      yield last.word;
    }
  }

  /** With `linksEach`, only the strongest links of each word, which is as much as can be drawn. */
  view(linksEach = Infinity): GenomeView {
    const ranked = this.ranked();
    const places = new Map(ranked.map(({ word }, place) => [word, place]));
    const links = new Map<number, [number, number, number]>();
    ranked.forEach((vertex, place) => {
      const strongest = [...vertex.links].sort((a, b) => b[1] - a[1]).slice(0, linksEach);
      for (const [other, weight] of strongest) {
        const [low, high] = [place, places.get(other) ?? place].sort((a, b) => a - b);
        links.set(low * ranked.length + high, [low, high, weight]);
      }
    });
    return {
      generation: this.generation,
      words: ranked.map(({ links, ...gene }) => gene),
      links: [...links.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]),
      banned: [...this.banned],
    };
  }

  private ranked(): Vertex[] {
    return [...this.vertices.values()].sort(byRank);
  }

  private vertex(word: string): Vertex {
    const vertex = this.vertices.get(word) ?? {
      word,
      weight: 0,
      favoured: false,
      born: this.generation,
      links: new Map(),
    };
    this.vertices.set(word, vertex);
    return vertex;
  }

  private link(a: string, b: string, weight: number): void {
    const sum = (this.vertex(a).links.get(b) ?? 0) + weight;
    this.vertex(a).links.set(b, sum);
    this.vertex(b).links.set(a, sum);
  }

  private remove(word: string): void {
    for (const other of this.vertex(word).links.keys()) this.vertex(other).links.delete(word);
    this.vertices.delete(word);
  }

  private fade(inheritance: number): void {
    for (const vertex of this.vertices.values()) {
      for (const [other, weight] of vertex.links) {
        if (weight * inheritance < FAINTEST) vertex.links.delete(other);
        else vertex.links.set(other, weight * inheritance);
      }
    }
    for (const vertex of this.vertices.values()) {
      if (this.fresh.has(vertex.word)) continue;
      vertex.weight = Math.max(vertex.weight * inheritance, FAINTEST);
      if (inheritance === 0 && !vertex.favoured) this.remove(vertex.word);
    }
  }
}
