import type { DescriptorName } from '../base/signal/descriptors';
import type { Corpus } from '../sounds/corpus/corpus';
import { descriptorScale, type Spacing } from '../sounds/corpus/descriptor-scale';
import { createAxis, type Axis } from './kits/fuzzy/array-rules';

const known = new WeakMap<Corpus, Map<string, Axis>>();

/** A descriptor laid out from 0 to 1, for fuzzy choice. Remembered, since every edit starts a generator afresh. */
export function corpusAxis(corpus: Corpus, name: DescriptorName, spacing: Spacing): Axis {
  const axes = known.get(corpus) ?? new Map<string, Axis>();
  const key = `${name} ${spacing}`;
  const axis = axes.get(key) ?? createAxis(descriptorScale(corpus, name, spacing).places);
  known.set(corpus, axes.set(key, axis));
  return axis;
}
