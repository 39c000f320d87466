import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { createRandom } from '../../base/random/random';
import { counted } from '../../base/text/wording';
import { inTimeOrder } from '../event-ranges';
import type { SoundEvent, SoundDurations } from '../sound-event';
import { Changer, onSound } from './changes';
import { matcher } from './conditions';
import { progressThrough } from './fields';
import type { Marks } from './marks';
import type { Rule, RuleSet } from './rule';

export interface Edited {
  /** In order of onset. It is the list that was given, if nothing differs. */
  events: readonly SoundEvent[];
  /** Among the events given, those that some rule took. */
  taken: Marks;
  /** Among the new events, those that were changed or added. */
  results: Marks;
  /** How many were held within the ranges that can be stored. */
  held: number;
  /** For the user: what was held, and what a change passed over. */
  remarks: string[];
}

/** The events between one rule and the next, each with the index that it or its original was given at. */
interface Group {
  events: readonly SoundEvent[];
  origins: readonly number[];
  results: readonly number[];
}

const eventsWere = (count: number): string => `${counted(count)} ${count === 1 ? 'event was' : 'events were'}`;

function chanceAt(points: readonly number[], progress: number): number {
  const place = progress * (points.length - 1);
  const before = Math.floor(place);
  return points[before] + ((points[before + 1] ?? 0) - points[before]) * (place - before);
}

function sorted(group: Group): Group {
  const { events } = group;
  if (inTimeOrder(events)) return group;
  const order = events.map((_, index) => index).sort((a, b) => events[a].time - events[b].time);
  const inOrder = <Item>(items: readonly Item[]): Item[] => order.map((index) => items[index]);
  return { events: inOrder(events), origins: inOrder(group.origins), results: inOrder(group.results) };
}

/** With `among`, the rules see all the events but take only those that are marked. */
export function applyRules(
  given: readonly SoundEvent[],
  { seed, rules }: RuleSet,
  sounds: SoundDurations,
  among?: Marks,
): Edited {
  const taken = new Uint8Array(given.length);
  let held = 0;
  const remarks: string[] = [];

  function apply(
    { events, origins, results }: Group,
    { where, chance, action, sound, changes }: Rule,
    n: number,
  ): Group {
    const meets = matcher(where, events, sounds);
    const matches = new Uint8Array(events.length).map((_, at) => Number(among?.[origins[at]] !== 0 && meets(at)));
    const progress = progressThrough(events[0]?.time ?? 0, events.at(-1)?.time ?? 0);
    const along = progressThrough(events[matches.indexOf(1)]?.time ?? 0, events[matches.lastIndexOf(1)]?.time ?? 0);
    const dice = createRandom(seed, `chance ${n}`);
    const changer = new Changer(changes, sounds, createRandom(seed, `scatter ${n}`).uniform);
    const next = { events: [] as SoundEvent[], origins: [] as number[], results: [] as number[] };
    function keep(event: SoundEvent, origin: number, isResult: number): void {
      next.events.push(event);
      next.origins.push(origin);
      next.results.push(isResult);
    }
    events.forEach((event, at) => {
      // Every event draws, so that a change of the conditions leaves each one's luck as it was.
      const isTaken = dice.uniform() < chanceAt(chance, progress(event.time)) && matches[at] === 1;
      if (!isTaken || action === 'layer') keep(event, origins[at], results[at]);
      if (!isTaken) return;
      taken[origins[at]] = 1;
      if (action === 'delete') return;
      keep(changer.change(onSound(event, sound ?? event.sound, sounds), along(event.time)), origins[at], 1);
    });
    if (next.events.length > LIMITS.events) {
      throw new InputError(`the layers would make more than ${counted(LIMITS.events)} events. Layer fewer.`);
    }
    held += changer.held;
    for (const [{ field }, lacks] of changer.passed) {
      for (const [lack, count] of lacks)
        remarks.push(`${eventsWere(count)} passed over by the change of ${field}, for want of ${lack}.`);
    }
    return sorted(next);
  }

  const first: Group = { events: given, origins: given.map((_, index) => index), results: given.map(() => 0) };
  const { events, results } = rules.reduce(apply, first);
  const isSame = events.length === given.length && events.every((event, index) => event === given[index]);
  if (held > 0) remarks.push(`${eventsWere(held)} held at the limit of a range.`);
  return { events: isSame ? given : events, taken, results: new Uint8Array(results), held, remarks };
}

/** Those that `applyRules` would take. Nothing depends on what the last rule does, so it is given the least to do. */
export function takenByRules(given: readonly SoundEvent[], set: RuleSet, sounds: SoundDurations, among?: Marks): Marks {
  const rules = set.rules.map((one, at): Rule => (at < set.rules.length - 1 ? one : { ...one, action: 'delete' }));
  return applyRules(given, { ...set, rules }, sounds, among).taken;
}
