/** A script may be plain JavaScript, so what it gives is checked as a file's contents are. */
import * as v from 'valibot';
import { InputError, within } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';
import { checked, expecting } from '../../../core/base/stored-document';
import { soundEventSchema } from '../../../core/events/event-schema';
import type { SoundEvent, SoundId } from '../../../core/events/sound-event';
import { tooManyEvents } from '../../../core/piece/piece-limits';
import type { Warn } from '../../io/sound-files/sound-file';
import { resolveSound } from '../../material/sound-paths';
import type { EventFields } from './spindrift';

export function callbackSchema<Callback>(): v.GenericSchema<Callback> {
  return v.custom<Callback>((value) => typeof value === 'function', expecting('a function'));
}

const emitWarning: Warn = (message) => process.emitWarning(message, 'SpindriftWarning');

export const onWarningSchema = v.optional(callbackSchema<Warn>(), () => emitWarning);

export function argument<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  return within(name, () => checked(schema, value));
}

/** Copies, in order of onset, with their sounds found from the working folder. */
export function givenEvents(given: Iterable<EventFields>): SoundEvent[] {
  if (typeof given !== 'object' || !given?.[Symbol.iterator]) {
    const remedy = given instanceof Promise ? 'Put "await" before the call that makes them.' : 'Give an array.';
    throw new InputError(`events: these are not a list of events. ${remedy}`);
  }
  const found = new Map<string, SoundId>();
  const events: SoundEvent[] = [];
  for (const fields of given) {
    if (events.length === LIMITS.events) throw tooManyEvents('the list');
    const event = argument(`events[${events.length}]`, soundEventSchema, fields);
    const sound = found.get(event.sound) ?? resolveSound(event.sound, process.cwd());
    found.set(event.sound, sound);
    events.push({ ...event, sound });
  }
  return events.sort((a, b) => a.time - b.time);
}

export function soundsOf(events: readonly SoundEvent[]): Set<SoundId> {
  return new Set(events.map(({ sound }) => sound));
}
