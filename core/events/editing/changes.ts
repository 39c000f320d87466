/** Changing one event. Whatever is asked, the result is one that a piece can store. */
import { oneOf } from '../../base/text/wording';
import { clamp, type Seconds } from '../../base/units';
import { wrapAzimuth } from '../../space/coordinates';
import { roomBus, roomOf, type Room } from '../room';
import { eventDuration } from '../sound-event';
import type { EventFilter, SoundEvent, SoundId, SoundDurations } from '../sound-event';
import { conversion, isEnd, isPlace, placeOfEnd, rangeOf, readField, POINT_FIELDS } from './fields';
import type { ChangedField, OwnField, PointField } from './fields';
import { pointsOf, pointsToEnd, withPoints } from './points';
import { isNumberChange, type Change, type NumberChange } from './rule';
import { changeWord, type Lack } from './word-changes';

/** Keeps a new cut in a sound from clicking. */
const CUT_RAMP: Seconds = 0.005;
/** Far less than a sample. An onset that is this near to its limit has reached it, and has not been held there. */
const INSTANT: Seconds = 1e-6;

/** `along` is from 0 to 1 through the events that match, and `luck` is a draw from 0 to 1. */
export type Arithmetic = (old: number, along: number, luck: number) => number;

export function arithmetic({ field, op, value, to = value, unit }: NumberChange): Arithmetic {
  const convert = conversion(field, op, unit);
  // Decibels, semitones and cents are ratios, so to add them is to multiply.
  const isRatio = convert(0) === 1;
  return (old, along, luck) => {
    const stated = value + (to - value) * along;
    const amount = convert(op === '~=' ? stated * (2 * luck - 1) : stated);
    if (op === '=') return amount;
    if (op === '*=') return old * amount;
    if (op === '/=') return old / amount;
    if (op === '-=') return isRatio ? old / amount : old - amount;
    return isRatio ? old * amount : old + amount;
  };
}

export function divisionFault({ field, op, value, to = value, unit }: NumberChange): string | undefined {
  const convert = conversion(field, op, unit);
  return op === '/=' && convert(value) * convert(to) <= 0 ? 'this would divide by 0. Give another number.' : undefined;
}

export function pointFault(change: Change): string | undefined {
  if (!('point' in change) || change.point === undefined) return undefined;
  const { field, point } = change;
  if (field !== 'point' && !(POINT_FIELDS as readonly string[]).includes(field))
    return `a point has no ${field}. Use ${oneOf(POINT_FIELDS)}.`;
  if (point > 1 || (field !== 'time' && field !== 'point')) return undefined;
  return 'point 1 is where the event starts, so only its place and its send can be changed.';
}

const isAzimuth = (field: ChangedField): boolean => field === 'azimuth' || field === 'end_azimuth';

/** The nearest that can be stored. Where the arithmetic has no answer, as for 0 / 0, the old value stays. */
export function storable(field: ChangedField, wanted: number, old: number): number {
  if (Number.isNaN(wanted)) return old;
  const { min, max } = rangeOf(field);
  // Adding 0 turns -0 into 0.
  const held = clamp(wanted, min, max) + 0;
  return isAzimuth(field) ? wrapAzimuth(held) : held;
}

/** A segment begins as far through the new sound as it did through the old, so that it is never past the end. */
export function onSound(event: SoundEvent, sound: SoundId, sounds: SoundDurations): SoundEvent {
  if (event.sound === sound) return event;
  const { channel, ...rest } = event;
  const share = event.offset > 0 ? Math.min(1, event.offset / sounds.duration(event.sound)) : 0;
  return { ...rest, sound, offset: storable('offset', share * sounds.duration(sound), 0) };
}

/** Gives a number's new value, which can be stored. */
type Work = (old: number) => number;

/** Makes a list of changes to one event after another. */
export class Changer {
  /** How many events would have gone out of range. */
  held = 0;
  /** How many were passed over by a change of a field, for want of something. */
  readonly passed = new Map<Change, Map<Lack, number>>();
  private isHeld = false;
  private readonly steps: ((event: SoundEvent, along: number) => SoundEvent | Lack)[];
  private readonly named: Set<Change['field']>;

  constructor(
    private readonly changes: readonly Change[],
    private readonly sounds: SoundDurations,
    draw: () => number,
  ) {
    this.named = new Set(changes.map(({ field }) => field));
    this.steps = changes.map((change) => {
      if (!isNumberChange(change)) return (event) => changeWord(event, change, sounds);
      const { field, point, op } = change;
      const work = arithmetic(change);
      return (event, along) => {
        const luck = op === '~=' ? draw() : 0;
        const worked: Work = (old) => this.hold(field, work(old, along, luck), old);
        return point
          ? this.withPointField(event, point, field as PointField, worked)
          : this.withField(event, field, worked);
      };
    });
  }

  /** The same event, if nothing differs. */
  change(event: SoundEvent, along: number): SoundEvent {
    let next = event;
    this.isHeld = false;
    this.steps.forEach((step, at) => {
      const result = step(next, along);
      if (typeof result !== 'string') return void (next = result);
      const lacks = this.passed.get(this.changes[at]) ?? new Map<Lack, number>();
      this.passed.set(this.changes[at], lacks.set(result, (lacks.get(result) ?? 0) + 1));
    });
    if (this.isHeld) this.held++;
    return next;
  }

  private hold(field: ChangedField, wanted: number, old: number): number {
    const value = storable(field, wanted, old);
    this.isHeld ||= value !== wanted && !isAzimuth(field) && !(field === 'time' && Math.abs(value - wanted) < INSTANT);
    return value;
  }

  private withField(event: SoundEvent, field: ChangedField, work: Work): SoundEvent | Lack {
    const old = readField(event, field, this.sounds);
    if (old === undefined) return field === 'send' || field === 'decay' ? 'a room' : 'a filter';
    if (field === 'send') {
      const points = pointsOf(event);
      const sent = points.map((point) => ({ ...point, send: work(point.send ?? 0) }));
      return sent.every(({ send }, at) => send === (points[at].send ?? 0)) ? event : withPoints(event, sent);
    }
    const value = work(old);
    if (isPlace(field) && event.path) {
      return { ...event, [field]: value, path: event.path.map((point) => ({ ...point, [field]: work(point[field]) })) };
    }
    if (value === old) return event;
    if (field === 'frequency' || field === 'q')
      return { ...event, filter: { ...(event.filter as EventFilter), [field]: value } };
    if (field === 'decay') return { ...event, bus: roomBus({ ...(roomOf(event.bus) as Room), decay: value }) };
    if (!isEnd(field)) return this.withOwnField(event, field, value, old);
    const points = pointsToEnd(event, eventDuration(event, this.sounds.duration(event.sound)));
    if (points.length === 1) return 'a duration';
    return withPoints(event, points.with(-1, { ...points[points.length - 1], [placeOfEnd(field)]: value }));
  }

  /** A point's time is held between those of its neighbours. */
  private withPointField(event: SoundEvent, number: number, field: PointField, work: Work): SoundEvent | Lack {
    const points = pointsOf(event);
    const index = number - 1;
    if (!points[index]) return `a point ${number}`;
    if (field === 'send' && !roomOf(event.bus)) return 'a room';
    const old = points[index][field] ?? 0;
    const wanted = work(old);
    const earliest = Math.max(points[index - 1]?.time ?? 0, Math.min(old, INSTANT));
    const value = field === 'time' ? clamp(wanted, earliest, points[index + 1]?.time ?? Infinity) : wanted;
    this.isHeld ||= value !== wanted;
    return value === old ? event : withPoints(event, points.with(index, { ...points[index], [field]: value }));
  }

  private withOwnField(event: SoundEvent, field: OwnField, value: number, old: number): SoundEvent {
    const next = { ...event };
    if (field === 'duration') next.length = this.hold('length', value * event.rate, 0);
    else next[field] = value;
    if ((field === 'length' || field === 'duration') && value < old && !this.named.has('release')) {
      next.release = Math.max(next.release, CUT_RAMP);
    }
    if (field === 'offset' && value > 0 && !this.named.has('attack')) next.attack = Math.max(next.attack, CUT_RAMP);
    // No event outlasts its sound.
    if ((field === 'length' || field === 'duration') && value > old) {
      this.isHeld ||= (readField(next, field, this.sounds) ?? 0) < value - INSTANT;
    }
    return next;
  }
}
