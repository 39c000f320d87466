/** Selection from a data array (Garrett 2017, A.2.2), with rules that widen where they would find nothing (8.1). */
import { anyIndex } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { candidatesOf, fitAll, widened, type AxisRule, type Members } from './array-rules';
import { ArrayZones } from './array-zones';
import { chooseMember } from './probability-table';
import type { Degree } from './sets';
import type { ZonesSettings } from './zones';

export const CHOICE_METHODS = ['best', 'table', 'threshold'] as const;

export interface ChoiceSettings {
  readonly method: (typeof CHOICE_METHODS)[number];
  /** Below 1. */
  readonly threshold: Degree;
  /** The rules widen until at least this many items fit. */
  readonly fewest: number;
  readonly zones: ZonesSettings & { readonly on: boolean };
}

/** A widened rule reaches this much past the last item that it needs, which would otherwise fit to degree 0. */
const OVERREACH = 1.25;

function atLeast(members: Members, threshold: Degree): Members {
  if (threshold === 0) return members;
  const { items, degrees } = members;
  return {
    items: items.filter((_, index) => degrees[index] >= threshold),
    degrees: degrees.filter((degree) => degree >= threshold),
  };
}

/** The degree of the last of the `count` best. */
function weakestOf({ degrees }: Members, count: number): Degree {
  return Float64Array.from(degrees).sort()[degrees.length - count];
}

/** The factor by which all the widths must grow for `count` items to reach the threshold. */
function widening(rules: readonly AxisRule[], count: number, threshold: Degree): number {
  for (let factor = 1; ; factor *= 4) {
    const members = fitAll(widened(rules, factor));
    if (members.items.length >= count) return (OVERREACH * factor * (1 - weakestOf(members, count))) / (1 - threshold);
  }
}

const SAMPLES = 256;

/**
 * Draws from the probability table without making it, by accepting a random candidate in proportion to its fit. This
 * gives nothing where candidates or good fits are few, and the table is then made after all.
 */
function sampled(rules: readonly AxisRule[], threshold: Degree, fewest: number, random: Random): number | undefined {
  const { items, fit } = candidatesOf(rules);
  if (items.length < SAMPLES) return undefined;
  const admits = (degree: number): boolean => degree > 0 && degree >= threshold;
  let found = 0;
  for (let probe = 0; probe < SAMPLES && found < fewest; probe++) {
    if (admits(fit(items[Math.floor((probe * items.length) / SAMPLES)]))) found++;
  }
  for (let attempt = 0; attempt < SAMPLES && found === fewest; attempt++) {
    const item = items[anyIndex(items.length, random)];
    const degree = fit(item);
    if (admits(degree) && random.uniform() < degree) return item;
  }
  return undefined;
}

/** Chooses one of `size` items at a time, and always finds one. */
export class ArrayChoice {
  private zones?: ArrayZones;

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {}

  /** Without rules, all items have the same chance. */
  next(given: readonly AxisRule[], settings: ChoiceSettings): number {
    if (given.length === 0) return anyIndex(this.size, this.random);
    const threshold = settings.method === 'threshold' ? settings.threshold : 0;
    const fewest = Math.min(settings.fewest, this.size);
    if (settings.method !== 'best' && !settings.zones.on) {
      const item = sampled(given, threshold, fewest, this.random);
      if (item !== undefined) return item;
    }
    let rules = given;
    let members = atLeast(fitAll(rules), threshold);
    if (members.items.length < fewest) {
      rules = widened(given, widening(given, fewest, threshold));
      // The overreach may touch a whole clump beyond the gap, which would outvote the nearest item.
      const reached = fitAll(rules);
      members = atLeast(reached, weakestOf(reached, fewest));
    }
    const zones = settings.zones.on ? (this.zones ??= new ArrayZones(this.size)) : undefined;
    let degrees = zones?.steer(members) ?? members.degrees;
    if (settings.method === 'best') {
      // Chance settles a tie, so that sounds which are described alike all get a turn.
      const best = degrees.reduce((a, b) => Math.max(a, b));
      degrees = degrees.map((degree) => (degree === best ? 1 : 0));
    }
    const item = members.items[chooseMember(degrees, this.random) ?? 0];
    zones?.remember(item, rules, settings.zones);
    return item;
  }
}
