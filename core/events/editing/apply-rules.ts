import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { createRandom } from '../../base/random/random';
import { atOnce, eachInSteps, orderInSteps, type Steps } from '../../base/steps';
import { counted } from '../../base/text/wording';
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
  events: SoundEvent[];
  origins: number[];
  results: number[];
}

const emptyGroup = (): Group => ({ events: [], origins: [], results: [] });

function keep(group: Group, event: SoundEvent, origin: number, isResult: number): void {
  group.events.push(event);
  group.origins.push(origin);
  group.results.push(isResult);
}

const eventsWere = (count: number): string => `${counted(count)} ${count === 1 ? 'event was' : 'events were'}`;

function chanceAt(points: readonly number[], progress: number): number {
  const place = progress * (points.length - 1);
  const before = Math.floor(place);
  return points[before] + ((points[before + 1] ?? 0) - points[before]) * (place - before);
}

function* sorted(group: Group): Steps<Group> {
  const { events, origins, results } = group;
  const times = new Float64Array(events.length);
  let isSorted = true;
  yield* eachInSteps(events, ({ time }, at) => {
    times[at] = time;
    isSorted &&= at === 0 || times[at - 1] <= time;
  });
  if (isSorted) return group;
  const next = emptyGroup();
  yield* eachInSteps(yield* orderInSteps(times), (at) => keep(next, events[at], origins[at], results[at]));
  return next;
}

/** With `among`, the rules see all the events but take only those that are marked. */
export function* applyingRules(
  given: readonly SoundEvent[],
  { seed, rules }: RuleSet,
  sounds: SoundDurations,
  among?: Marks,
): Steps<Edited> {
  const taken = new Uint8Array(given.length);
  let held = 0;
  const remarks: string[] = [];

  function* apply(
    { events, origins, results }: Group,
    { where, chance, action, sound, changes }: Rule,
    n: number,
  ): Steps<Group> {
    const meets = matcher(where, events, sounds);
    const matches = new Uint8Array(events.length);
    yield* eachInSteps(events, (_, at) => (matches[at] = Number(among?.[origins[at]] !== 0 && meets(at))));
    const progress = progressThrough(events[0]?.time ?? 0, events.at(-1)?.time ?? 0);
    const along = progressThrough(events[matches.indexOf(1)]?.time ?? 0, events[matches.lastIndexOf(1)]?.time ?? 0);
    const dice = createRandom(seed, `chance ${n}`);
    const changer = new Changer(changes, sounds, createRandom(seed, `scatter ${n}`).uniform);
    const next = emptyGroup();
    yield* eachInSteps(events, (event, at) => {
      // Every event draws, so that a change of the conditions leaves each one's luck as it was.
      const isTaken = dice.uniform() < chanceAt(chance, progress(event.time)) && matches[at] === 1;
      if (!isTaken || action === 'layer') keep(next, event, origins[at], results[at]);
      if (!isTaken) return;
      taken[origins[at]] = 1;
      if (action === 'delete') return;
      keep(next, changer.change(onSound(event, sound ?? event.sound, sounds), along(event.time)), origins[at], 1);
    });
    if (next.events.length > LIMITS.events) {
      throw new InputError(`the layers would make more than ${counted(LIMITS.events)} events. Layer fewer.`);
    }
    held += changer.held;
    for (const [{ field }, lacks] of changer.passed) {
      for (const [lack, count] of lacks)
        remarks.push(`${eventsWere(count)} passed over by the change of ${field}, for want of ${lack}.`);
    }
    return yield* sorted(next);
  }

  let group = emptyGroup();
  yield* eachInSteps(given, (event, at) => keep(group, event, at, 0));
  for (const [n, rule] of rules.entries()) group = yield* apply(group, rule, n);
  const { events, results } = group;
  const isSame = events.length === given.length && events.every((event, index) => event === given[index]);
  if (held > 0) remarks.push(`${eventsWere(held)} held at the limit of a range.`);
  return { events: isSame ? given : events, taken, results: new Uint8Array(results), held, remarks };
}

export function applyRules(...given: Parameters<typeof applyingRules>): Edited {
  return atOnce(applyingRules(...given));
}

/** Those that `applyRules` would take. Nothing depends on what the last rule does, so it is given the least to do. */
export function* takenByRules(
  given: readonly SoundEvent[],
  set: RuleSet,
  sounds: SoundDurations,
  among?: Marks,
): Steps<Marks> {
  const rules = set.rules.map((one, at): Rule => (at < set.rules.length - 1 ? one : { ...one, action: 'delete' }));
  return (yield* applyingRules(given, { ...set, rules }, sounds, among)).taken;
}
