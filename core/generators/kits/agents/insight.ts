/** What the agents think, for a view. Places and degrees are in whole hundredths, to keep it small. */
import type { DescriptorName } from '../../../base/signal/descriptors';
import type { Seconds } from '../../../base/units';
import { DESCRIPTOR_NAMES, type Corpus } from '../../../sounds/corpus/corpus';
import type { Spacing } from '../../../sounds/corpus/descriptor-scale';
import { corpusAxis } from '../../corpus-axes';
import type { Insight } from '../../generator';

const MOST_SHOWN = 400;

export interface CorpusInsight {
  size: number;
  /** Of the entries that are shown, from the lowest in the corpus to the highest. */
  places: Record<DescriptorName, number[]>;
  /** Its lowest and highest values. Empty while the corpus is. */
  extremes: Record<DescriptorName, number[]>;
}

export interface AgentInsight {
  /** The places of the sound that it is playing. */
  sound: Record<DescriptorName, number> | null;
  /** What it is doing, where that has a name. */
  action?: string;
  /** Its chance at the next toss. */
  chance?: number;
  /** Its own degree for each entry that is shown. */
  table?: number[];
}

export interface TableInsight {
  /** What would be chosen if nothing sounded, and what the zones leave of that. */
  favoured: number[];
  table: number[];
  zones: { agent: number; place: number }[];
}

export interface AgentsInsight extends Insight {
  time: Seconds;
  corpus: CorpusInsight;
  agents: AgentInsight[];
  tables?: Record<string, TableInsight>;
  /** `count` is of all the sounds that it has taken in, and `admitted` of the entries shown that are within the limit. */
  input?: { playing: boolean; count: number; admitted: number };
  /** Counted from 1. */
  sceneNumber?: number;
}

export const hundredths = (degree: number): number => Math.round(100 * degree);

/** Of a value for each entry, those of the entries that are shown: all, or an even sample of a large corpus. */
export function shown(values: ArrayLike<number>): number[] {
  const stride = Math.ceil(values.length / MOST_SHOWN);
  return Array.from({ length: values.length && Math.ceil(values.length / stride) }, (_, index) =>
    hundredths(values[index * stride]),
  );
}

export function byDescriptor<Value>(valueOf: (name: DescriptorName) => Value): Record<DescriptorName, Value> {
  return Object.fromEntries(DESCRIPTOR_NAMES.map((name) => [name, valueOf(name)])) as Record<DescriptorName, Value>;
}

export function placesOf(corpus: Corpus, entry: number, spacing: Spacing): Record<DescriptorName, number> {
  return byDescriptor((name) => hundredths(corpusAxis(corpus, name, spacing).values[entry]));
}

const known = new WeakMap<Corpus, { spacing: Spacing; insight: CorpusInsight }>();

export function corpusInsight(corpus: Corpus, spacing: Spacing): CorpusInsight {
  const last = known.get(corpus);
  if (last?.spacing === spacing) return last.insight;
  const { entries } = corpus;
  const insight = {
    size: entries.length,
    places: byDescriptor((name) => shown(corpusAxis(corpus, name, spacing).values)),
    extremes: byDescriptor((name) => {
      const { order } = corpusAxis(corpus, name, spacing);
      return entries.length === 0 ? [] : [0, order.length - 1].map((rank) => entries[order[rank]].descriptors[name]);
    }),
  };
  known.set(corpus, { spacing, insight });
  return insight;
}
