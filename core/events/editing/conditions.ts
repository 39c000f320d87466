import { originals } from '../derived-sound';
import type { SoundEvent, SoundId, SoundDurations } from '../sound-event';
import { conversion, progressThrough, readField } from './fields';
import type { Comparison, Condition, NameCondition, NumberCondition } from './rule';

/** Of the event with this index. */
type Test = (index: number) => boolean;

/** Numbers this close, as a share of the value, are equal: 12 semitones up and down must come back to `rate = 1`. */
const TOLERANCE = 1e-9;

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

function numberTest(condition: NumberCondition, events: readonly SoundEvent[], sounds: SoundDurations): Test {
  const { field, is, value, unit } = condition;
  const bound = Math.min(conversion(field, is, unit)(value), Number.MAX_VALUE);
  const slack = TOLERANCE * Math.abs(bound);
  const holds = HOLDS[is];
  const progress = progressThrough(events[0]?.time ?? 0, events.at(-1)?.time ?? 0);
  function read(index: number): number {
    if (field === 'number') return index + 1;
    return field === 'progress' ? progress(events[index].time) : readField(events[index], field, sounds);
  }
  return (index) => {
    const difference = read(index) - bound;
    return holds(Math.abs(difference) <= slack ? 0 : difference);
  };
}

/** The events are in order of onset. */
export function matcher(where: readonly Condition[][], events: readonly SoundEvent[], sounds: SoundDurations): Test {
  if (where.length === 0) return () => true;
  const alternatives = where.map((all) =>
    all.map((one) => (one.field === 'sound' ? nameTest(one, events) : numberTest(one, events, sounds))),
  );
  return (index) => alternatives.some((tests) => tests.every((test) => test(index)));
}
