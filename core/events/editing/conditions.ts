import { originals } from '../derived-sound';
import { roomOf } from '../room';
import type { SoundEvent, SoundId, SoundDurations } from '../sound-event';
import { conversion, progressThrough, readField } from './fields';
import { moves } from './points';
import { isNumberCondition } from './rule';
import type { Comparison, Condition, NameCondition, NumberCondition, WordCondition } from './rule';
import { asShown, inShownUnit, isShown, SHOWN } from './shown-numbers';

/** Of the event with this index. */
type Test = (index: number) => boolean;

/** Numbers this close, as a share of the value, are equal: 12 semitones up and down must come back to `rate = 1`. */
const TOLERANCE = 1e-9;

/** As many as any field shows. */
const DECIMALS = [0, 1, 2, 3, 4, 5];

const HOLDS: Record<Comparison, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

const folded = (text: string): string => text.normalize().toLowerCase().replaceAll('\\', '/');

function nameTest({ is, value }: NameCondition, events: readonly SoundEvent[]): Test {
  const wanted = folded(value).replace(/^palette:/, '');
  function fits(file: SoundId): boolean {
    const path = `/${folded(file).replace(/^palette:/, '')}`;
    if (is === '~') return (wanted.includes('/') ? path : path.slice(path.lastIndexOf('/'))).includes(wanted);
    const ending = wanted.startsWith('/') ? wanted : `/${wanted}`;
    return path.endsWith(ending) || path.replace(/\.\w+$/, '').endsWith(ending);
  }
  const known = new Map<SoundId, boolean>();
  return (index) => {
    const { sound } = events[index];
    if (!known.has(sound)) known.set(sound, originals(sound).some(fits));
    return known.get(sound) !== (is === '!=');
  };
}

function wordTest({ field, is, value }: WordCondition, events: readonly SoundEvent[]): Test {
  const wanted = folded(value);
  function read(event: SoundEvent): string {
    if (field === 'path') return moves(event) ? 'some' : 'none';
    return (field === 'filter' ? event.filter?.type : roomOf(event.bus)?.name) ?? 'none';
  }
  return (index) => (folded(read(events[index])) === wanted) === (is === '=');
}

/**
 * How far a value is above the bound. It is taken as it is shown where the bound is to be equalled, or has all the
 * decimals of a number that is shown. A round limit, as in `time < 5`, is exact.
 */
function excessOver(bound: number, { field, is }: NumberCondition): (value: number) => number {
  const slack = TOLERANCE * Math.abs(bound);
  const exact = (value: number): number => (Math.abs(value - bound) <= slack ? 0 : value - bound);
  if (!isShown(field)) return exact;
  const quoted = inShownUnit(field, bound);
  const decimals = DECIMALS.find((count) => Math.abs(Number(quoted.toFixed(count)) - quoted) < TOLERANCE);
  const shown = SHOWN[field].decimals;
  if (decimals === undefined || (is !== '=' && is !== '!=' && decimals !== shown)) return exact;
  const places = Math.max(decimals, shown);
  const target = Number(quoted.toFixed(places));
  return (value) => (asShown(field, value, places) === target ? 0 : exact(value));
}

function numberTest(condition: NumberCondition, events: readonly SoundEvent[], sounds: SoundDurations): Test {
  const { field, is, value, unit } = condition;
  const excess = excessOver(Math.min(conversion(field, is, unit)(value), Number.MAX_VALUE), condition);
  const holds = HOLDS[is];
  const progress = progressThrough(events[0]?.time ?? 0, events.at(-1)?.time ?? 0);
  function read(index: number): number | undefined {
    if (field === 'number') return index + 1;
    return field === 'progress' ? progress(events[index].time) : readField(events[index], field, sounds);
  }
  return (index) => {
    const own = read(index);
    return own === undefined ? is === '!=' : holds(excess(own));
  };
}

function testOf(condition: Condition, events: readonly SoundEvent[], sounds: SoundDurations): Test {
  if (condition.field === 'sound') return nameTest(condition, events);
  return isNumberCondition(condition) ? numberTest(condition, events, sounds) : wordTest(condition, events);
}

/** The events are in order of onset. */
export function matcher(where: readonly Condition[][], events: readonly SoundEvent[], sounds: SoundDurations): Test {
  if (where.length === 0) return () => true;
  const alternatives = where.map((all) => all.map((one) => testOf(one, events, sounds)));
  return (index) => alternatives.some((tests) => tests.every((test) => test(index)));
}
