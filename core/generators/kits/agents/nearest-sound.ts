import { anyIndex } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import type { DescriptorName } from '../../../base/signal/descriptors';
import { DESCRIPTOR_NAMES, type Corpus } from '../../../sounds/corpus/corpus';
import type { Spacing } from '../../../sounds/corpus/descriptor-scale';
import { corpusAxis } from '../../corpus-axes';
import { BIASES, type Biases } from './biases';

/** Each outweighs all that comes after it: missing a bias, then sounding already, then any distance. */
const OUTSIDE_BIAS = 1000;
const SOUNDING = 10;

export interface Wish {
  point: Record<DescriptorName, number>;
  biases: Biases;
  /** The entries that other agents are playing. */
  sounding: readonly number[];
}

/** The entry that most nearly fits a point in all the descriptors. Chance settles a tie. */
export function nearestSound(corpus: Corpus, spacing: Spacing, wish: Wish, random: Random): number {
  const costs = new Float64Array(corpus.entries.length);
  for (const entry of wish.sounding) costs[entry] += SOUNDING;
  for (const name of DESCRIPTOR_NAMES) {
    const [{ values }, wanted, bias] = [corpusAxis(corpus, name, spacing), wish.point[name], wish.biases[name]];
    const [low, , high] = bias ? BIASES[bias].values : [-Infinity, 0, Infinity];
    for (let entry = 0; entry < costs.length; entry++) {
      const outside = Math.max(low - values[entry], values[entry] - high);
      costs[entry] += (values[entry] - wanted) ** 2 + (outside >= 0 ? OUTSIDE_BIAS * (1 + outside) : 0);
    }
  }
  let best = [0];
  for (let entry = 1; entry < costs.length; entry++) {
    if (costs[entry] < costs[best[0]]) best = [entry];
    else if (costs[entry] === costs[best[0]]) best.push(entry);
  }
  return best[anyIndex(best.length, random)];
}
