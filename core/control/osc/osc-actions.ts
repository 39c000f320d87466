import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { quoted } from '../../base/text/wording';
import { clamp } from '../../base/units';
import type { StageAction } from '../../performance/actions';
import { SET_PRESSES } from '../../piece/mappings/mapping';
import {
  FIRING_GAIN,
  GROUP_LEVEL,
  LEVEL,
  parametersOf,
  triggersOf,
  type PlayedClip,
} from '../../piece/mappings/targets';
import { fitted, travelOf, usualRange, type Playable, type PlayedValue } from '../../piece/mappings/travel';
import { GROUP_NAME } from '../../space/speaker-groups';
import { MIDI_KEYS } from '../midi/midi-mapper';
import { AND, EVERY_CLIP, LISTENER, oscName } from './addresses';

export type OscValue = number | string | boolean;

export interface OscMessage {
  address: string;
  values: readonly OscValue[];
}

function numberFrom(value: OscValue | undefined): number {
  if (typeof value === 'boolean' || Number.isFinite(value)) return Number(value);
  throw new InputError(`it needs a number, but came with ${value === undefined ? 'too few' : quoted(String(value))}.`);
}

/** A button sends 1 and then 0, and other senders nothing at all. */
function isPress([value]: readonly OscValue[]): boolean {
  return value === undefined || typeof value === 'string' || numberFrom(value) !== 0;
}

/** It needs no piece to tell, and does not throw. */
export function isOscPanic(message: OscMessage): boolean {
  try {
    return message.address === '/panic' && isPress(message.values);
  } catch {
    return false;
  }
}

function inOwnUnits(parameter: Playable, value: OscValue | undefined): PlayedValue {
  if (parameter.kind === 'number') return fitted(parameter, numberFrom(value));
  if (parameter.kind === 'switch') return numberFrom(value) >= 0.5;
  const { options } = parameter;
  if (typeof value !== 'string') return options[clamp(Math.round(numberFrom(value)), 0, options.length - 1)];
  if (options.includes(value)) return value;
  throw new InputError(`${quoted(value)} is not one of ${options.join(', ')}.`);
}

function fromFader(parameter: Playable, value: OscValue | undefined): PlayedValue {
  return travelOf(parameter).valueAt(numberFrom(value));
}

function setting(clip: PlayedClip, address: string, valueFor: (parameter: Playable) => PlayedValue): StageAction[] {
  const parameter = parametersOf(clip).get(address);
  return parameter ? [{ kind: 'set', clip: clip.id, address, value: valueFor(parameter) }] : [];
}

/**
 * ADM's axes are ours, but its yaw turns to the left. Its origin is the listener's default place, at the height of the
 * ears, and its unit is as far as a fader goes along x. A position takes over from a walk, which ends last so that
 * the listener is never at the old position in between.
 */
function listenerActions({ address, values }: OscMessage, clip: PlayedClip): StageAction[] {
  if (address === LISTENER.orientation) {
    const yaw = 180 - ((((numberFrom(values[0]) + 180) % 360) + 360) % 360);
    return setting(clip, 'listener/yaw', (parameter) => inOwnUnits(parameter, yaw));
  }
  const across = parametersOf(clip).get('listener/x');
  if (across?.kind !== 'number') return [];
  const reach = Math.max(...usualRange(across).map(Math.abs));
  const moves = ['x', 'y', 'z'].flatMap((axis, at) =>
    setting(clip, `listener/${axis}`, (parameter) =>
      inOwnUnits(parameter, Number(parameter.default) + reach * clamp(numberFrom(values[at]), -1, 1)),
    ),
  );
  return [...moves, ...setting(clip, 'listener/walk', () => false)];
}

function firing(clip: PlayedClip, values: readonly OscValue[], key?: number): StageAction[] {
  if (!isPress(values)) return key === undefined ? [] : [{ kind: 'release', key }];
  const gain = fitted(FIRING_GAIN, numberFrom(values[0] ?? 1));
  const rate = clamp(numberFrom(values[1] ?? 1), LIMITS.minRate, LIMITS.maxRate);
  return [{ kind: 'fire', clip: clip.id, gain, rate, ...(key !== undefined && { key }) }];
}

/** Undefined where the clip has no such address. */
function clipActions(
  verb: string,
  path: string,
  values: readonly OscValue[],
  clip: PlayedClip,
  key: number,
): StageAction[] | undefined {
  if (verb === 'fire' || verb === 'hold')
    return path ? undefined : firing(clip, values, verb === 'hold' ? key : undefined);
  if (verb === 'trigger') {
    if (!Object.hasOwn(triggersOf(clip), path)) return undefined;
    return isPress(values) ? [{ kind: 'trigger', clip: clip.id, name: path }] : [];
  }
  const addresses = verb === 'pad' ? path.split(AND) : [path];
  const isKnown = verb === 'pad' ? addresses.length === 2 : verb === 'set' || verb === 'fader';
  if (!isKnown || !addresses.every((address) => parametersOf(clip).has(address))) return undefined;
  const read = verb === 'set' ? inOwnUnits : fromFader;
  return addresses.flatMap((address, at) => setting(clip, address, (parameter) => read(parameter, values[at])));
}

/** Numbers out of range are brought into it. An unknown address or a value of the wrong kind is an InputError. */
export function oscActions(message: OscMessage, clips: readonly PlayedClip[]): StageAction[] {
  const { address, values } = message;
  const press = SET_PRESSES.find((kind) => address === `/${kind}`);
  if (press) return isPress(values) ? [{ kind: press }] : [];
  const [, cue] = /^\/standby\/([1-9]\d{0,3})$/.exec(address) ?? [];
  if (cue) return isPress(values) ? [{ kind: 'standby', cue: Number(cue) }] : [];
  const [, group = '', fader] = /^\/group\/([^/]+)(\/fader)?$/.exec(address) ?? [];
  if (GROUP_NAME.test(group))
    return [{ kind: 'group', group, level: (fader ? fromFader : inOwnUnits)(GROUP_LEVEL, values[0]) as number }];
  switch (address) {
    case '/standby':
      return [{ kind: 'standby', cue: Math.round(numberFrom(values[0])) }];
    case '/panic':
      return isPress(values) ? [{ kind: 'panic' }] : [];
    case '/restart':
      return isPress(values) ? [{ kind: 'restart' }] : [];
    case '/set/level':
      return [{ kind: 'level', level: inOwnUnits(LEVEL, values[0]) as number }];
    case '/fader/level':
      return [{ kind: 'level', level: fromFader(LEVEL, values[0]) as number }];
    case LISTENER.position:
    case LISTENER.orientation:
      // With no values it is a query, and nothing is ever sent back.
      return values.length === 0 ? [] : clips.flatMap((clip) => listenerActions(message, clip));
  }
  const [, verb, name, ...path] = address.split('/');
  const found = clips
    .map((clip, index) =>
      name === EVERY_CLIP || name === oscName(clip.id)
        ? clipActions(verb, path.join('/'), values, clip, MIDI_KEYS + index)
        : undefined,
    )
    .filter((actions) => actions !== undefined);
  if (found.length === 0) throw new InputError('there is no such address. "spindrift controls" lists them.');
  return found.flat();
}
