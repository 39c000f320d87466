/** Where the genome's words lie. A word keeps its place from one generation to the next, and a new one buds from its kin. */
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { SimulationNodeDatum } from 'd3-force';
import type { Gene, GenomeView } from '../../core/composers/mashup/genome';

/** More cannot be read. */
const MOST_DRAWN = 60;

export interface Node extends Gene, SimulationNodeDatum {
  x: number;
  y: number;
  /** 1 for the highest ranking word, falling towards 0. */
  rank: number;
}

export interface Link {
  source: Node;
  target: Node;
}

export class GenomeLayout {
  nodes: Node[] = [];
  links: Link[] = [];
  private readonly simulation = forceSimulation<Node>()
    .force('charge', forceManyBody().strength(-70).distanceMax(220))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.06))
    .force('room', forceCollide<Node>(({ word }) => 14 + 2 * Math.min(word.length, 14)).iterations(2))
    .stop();

  constructor(onMove: () => void) {
    this.simulation.on('tick', onMove);
  }

  follow(genome: GenomeView): void {
    const old = new Map(this.nodes.map((node) => [node.word, node]));
    const words = genome.words.slice(0, MOST_DRAWN);
    const pairs = genome.links.filter(([a, b]) => a < words.length && b < words.length);
    const nodes = words.map((gene, place): Node => {
      const kin = pairs.flatMap(([a, b]) => (a === place ? b : b === place ? a : []));
      const own = old.get(gene.word);
      const { x = 0, y = 0 } = own ?? kin.map((other) => old.get(words[other].word)).find(Boolean) ?? {};
      const stray = own ? 0 : 10;
      const rank = 1 - place / words.length;
      return { ...gene, rank, x: x + stray * Math.cos(place), y: y + stray * Math.sin(place) };
    });
    this.nodes = nodes;
    this.links = pairs.map(([a, b]) => ({ source: nodes[a], target: nodes[b] }));
    const links = forceLink<Node, Link>(this.links).distance(60).strength(0.25);
    this.simulation.force('links', null).nodes(nodes).force('links', links);
    this.simulation.alpha(old.size > 0 ? 0.5 : 1).restart();
  }

  stop(): void {
    this.simulation.stop();
  }
}
