/** Changing one event. Whatever is asked, the result is one that a piece can store. */
import { clamp, type Seconds } from '../../base/units';
import { wrapAzimuth } from '../../space/coordinates';
import { EVENT_RANGES } from '../event-ranges';
import type { SoundEvent, SoundId, SoundDurations } from '../sound-event';
import { conversion, readField, type ChangedField } from './fields';
import type { Change } from './rule';

/** Keeps a new cut in a sound from clicking. */
const CUT_RAMP: Seconds = 0.005;

/** `along` is from 0 to 1 through the events that match, and `luck` is a draw from 0 to 1. */
export type Arithmetic = (old: number, along: number, luck: number) => number;

export function arithmetic({ field, op, value, to = value, unit }: Change): Arithmetic {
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

export function divisionFault({ field, op, value, to = value, unit }: Change): string | undefined {
  const convert = conversion(field, op, unit);
  return op === '/=' && convert(value) * convert(to) <= 0 ? 'this would divide by 0. Give another number.' : undefined;
}

function rangeOf(field: ChangedField): { min: number; max: number } {
  return EVENT_RANGES[field === 'duration' ? 'length' : field];
}

/** The nearest that can be stored. Where the arithmetic has no answer, as for 0 / 0, the old value stays. */
export function storable(field: ChangedField, wanted: number, old: number): number {
  if (Number.isNaN(wanted)) return old;
  const { min, max } = rangeOf(field);
  // Adding 0 turns -0 into 0.
  const held = clamp(wanted, min, max) + 0;
  return field === 'azimuth' ? wrapAzimuth(held) : held;
}

/** A segment begins as far through the new sound as it did through the old, so that it is never past the end. */
export function onSound(event: SoundEvent, sound: SoundId, sounds: SoundDurations): SoundEvent {
  if (event.sound === sound) return event;
  const { channel, ...rest } = event;
  const share = event.offset > 0 ? Math.min(1, event.offset / sounds.duration(event.sound)) : 0;
  return { ...rest, sound, offset: storable('offset', share * sounds.duration(sound), 0) };
}

/** Makes a list of changes to one event after another. */
export class Changer {
  /** How many events would have gone out of range. */
  held = 0;
  private readonly steps: { field: ChangedField; work: Arithmetic; scatters: boolean }[];
  private readonly named: Set<ChangedField>;

  constructor(
    changes: readonly Change[],
    private readonly sounds: SoundDurations,
    private readonly draw: () => number,
  ) {
    this.steps = changes.map((one) => ({ field: one.field, work: arithmetic(one), scatters: one.op === '~=' }));
    this.named = new Set(changes.map(({ field }) => field));
  }

  /** The same event, if nothing differs. */
  change(event: SoundEvent, along: number): SoundEvent {
    let next = event;
    let isHeld = false;
    for (const { field, work, scatters } of this.steps) {
      const luck = scatters ? this.draw() : 0;
      const old = readField(next, field, this.sounds);
      const wanted = work(old, along, luck);
      const value = storable(field, wanted, old);
      isHeld ||= value !== wanted && field !== 'azimuth';
      if (value !== old) next = this.withField(next, field, value, old);
      if (next.path && (field === 'azimuth' || field === 'elevation' || field === 'distance' || field === 'spread')) {
        const moved = (at: number): number => storable(field, work(at, along, luck), at);
        next = { ...next, path: next.path.map((point) => ({ ...point, [field]: moved(point[field]) })) };
      }
    }
    if (isHeld) this.held++;
    return next;
  }

  private withField(event: SoundEvent, field: ChangedField, value: number, old: number): SoundEvent {
    const next = { ...event };
    if (field === 'duration') next.length = storable('length', value * event.rate, 0);
    else next[field] = value;
    if ((field === 'length' || field === 'duration') && value < old && !this.named.has('release')) {
      next.release = Math.max(next.release, CUT_RAMP);
    }
    if (field === 'offset' && value > 0 && !this.named.has('attack')) next.attack = Math.max(next.attack, CUT_RAMP);
    return next;
  }
}
