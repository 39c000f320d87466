/** Membership testing (Garrett 2017, C.3). */
import type { Corpus } from '../../sounds/corpus/corpus';
import type { Spacing } from '../../sounds/corpus/descriptor-scale';
import { corpusAxis } from '../corpus-axes';
import { CRITERIA, CRITERION_NAMES, SET_NAMES, type ChannelSettings } from './parameters';

/** The sets are triangles whose peaks are evenly spaced over what has been heard. Each ends under its neighbour's. */
const APART = 1 / (SET_NAMES.length - 1);
/** Less than this is what rounding leaves of nothing. */
const NOTHING = 1e-9;

/**
 * A channel's degree for each entry: the AND, over the criteria and the limit, of the OR of the sets that are on. Where
 * no sound belongs, the nearest stand in. Only the first `admitted` are within the limit.
 */
export function masterSet(corpus: Corpus, admitted: number, channel: ChannelSettings, spacing: Spacing): Float64Array {
  // The triangles are carried on below 0, to tell how nearly a sound fits.
  const fits = new Float64Array(corpus.entries.length).fill(1).fill(-Infinity, admitted);
  for (const name of CRITERION_NAMES) {
    const peaks = SET_NAMES.flatMap((set, index) => (channel[name][set] ? index * APART : []));
    if (peaks.length === 0) continue;
    const places = corpusAxis(corpus, CRITERIA[name].descriptor, spacing).values;
    for (let entry = 0; entry < admitted; entry++) {
      let nearest = Infinity;
      for (const peak of peaks) nearest = Math.min(nearest, Math.abs(places[entry] - peak));
      fits[entry] = Math.min(fits[entry], 1 - nearest / APART);
    }
  }
  const best = Math.max(...fits);
  if (best > NOTHING || admitted === 0) return fits.map((fit) => (fit > NOTHING ? fit : 0));
  return fits.map((fit) => (fit > best - NOTHING ? 1 : 0));
}
