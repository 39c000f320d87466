/** The rules that join a source's atoms into sequences, and repeat them. */
import { between } from '../../../base/random/draws';
import type { Random } from '../../../base/random/random';
import { clamp, type Seconds } from '../../../base/units';
import { ENDLESS, type Pattern } from '../../../generators/kits/patterns/pattern';
import type { Source } from '../../../generators/soundscape/scene';
import type { SizedAtom } from './atoms';
import type { Behaviour } from './behaviours';
import { evenly, short } from './short-numbers';

export type Sequencing = Pick<Source, 'order' | 'durations' | 'rates' | 'gains' | 'crossfade' | 'fade' | 'waits'>;

/** An atom that is longer than this is a sequence already: a whole walk, say, and not one step. */
const LONGEST_UNIT: Seconds = 2.4;
const LONGEST_CROSSFADE: Seconds = 4;
/** Keeps the cut ends of an atom from clicking. */
const EDGE: Seconds = 0.004;

export function meanSeconds(atoms: readonly SizedAtom[]): Seconds {
  return atoms.reduce((sum, { seconds }) => sum + seconds, 0) / atoms.length;
}

function runOf({ run }: Behaviour, atoms: readonly SizedAtom[]): Behaviour['run'] {
  return meanSeconds(atoms) > LONGEST_UNIT ? [1, 1] : run;
}

function isPaced(behaviour: Behaviour, atoms: readonly SizedAtom[]): boolean {
  return behaviour.pace[1] > 0 && meanSeconds(atoms) <= LONGEST_UNIT;
}

/** About how long one sequence lasts. */
export function sequenceSeconds(behaviour: Behaviour, atoms: readonly SizedAtom[]): Seconds {
  const [low, high] = runOf(behaviour, atoms);
  return ((low + high) / 2) * (isPaced(behaviour, atoms) ? behaviour.pace[1] : meanSeconds(atoms));
}

/** The source is first heard before `latest`. */
export function sequencing(
  behaviour: Behaviour,
  atoms: readonly SizedAtom[],
  latest: Seconds,
  random: Random,
): Sequencing {
  const { wait, vary, repeat, motion, pace } = behaviour;
  const items = atoms.map((_, at) => at + 1);
  const some = (repeats: Pattern): Pattern => ({ kind: items.length > 1 ? 'Pxrand' : 'Pseq', items, repeats });
  const first = short(between([0, Math.min(wait[1], latest)], random));
  const plain = {
    durations: 0,
    rates: evenly([1 - vary, 1 + vary]),
    gains: 1,
    crossfade: EDGE,
    fade: 'linear',
  } as const;
  if (!repeat) {
    const pause = (): number => short(Math.max(between(wait, random), EDGE));
    const order: Pattern = { kind: 'Pseq', items: items.flatMap((item) => ['s', item]).slice(1) };
    const durations: Pattern = { kind: 'Pseq', items: items.flatMap(() => [pause(), 0]).slice(1) };
    return { ...plain, order, durations, waits: { kind: 'Pseq', items: [first] } };
  }
  if (motion === 'cloud') return { ...plain, order: { kind: 'Prand', items }, gains: evenly([0.4, 1]), waits: 0 };
  if (wait[1] === 0 && motion !== 'pass' && !isPaced(behaviour, atoms)) {
    const crossfade = short(clamp(Math.min(...atoms.map(({ seconds }) => seconds)) / 4, EDGE, LONGEST_CROSSFADE));
    return { ...plain, order: some(ENDLESS), crossfade, fade: 'equal-power', waits: 0 };
  }
  const [low, high] = runOf(behaviour, atoms);
  const isExcerpt = atoms.some(({ atom }) => atom.length !== undefined);
  return {
    ...plain,
    order: some(low === high ? low : { kind: 'rrand', low, high }),
    durations: isPaced(behaviour, atoms) ? evenly([Math.max(pace[0], 0.01), Math.max(pace[1], 0.01)]) : 0,
    gains: high > 1 ? evenly([0.7, 1]) : 1,
    crossfade: motion === 'pass' ? short(meanSeconds(atoms) / (high > 1 ? 50 : 6)) : isExcerpt ? 5 * EDGE : EDGE,
    waits: { kind: 'Pseq', items: [first, wait[0] === wait[1] ? { kind: 'Pn', item: wait[0] } : evenly(wait)] },
  };
}
