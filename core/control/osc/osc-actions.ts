import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { quoted } from '../../base/text/wording';
import { clamp, type Seconds } from '../../base/units';
import type { StageAction } from '../../performance/actions';
import { SET_PRESSES } from '../../piece/mappings/mapping';
import { FIRING_GAIN, parametersOf, triggersOf, type PlayedClip, type PlayedPiece } from '../../piece/mappings/targets';
import { fitted, travelOf, usualRange, type Playable, type PlayedValue } from '../../piece/mappings/travel';
import { MIDI_KEYS } from '../midi/midi-mapper';
import { settingAction } from '../value-actions';
import { AND, LISTENER, oscName } from './addresses';
import { valueAddresses } from './osc-values';
import { afterPath, matchesPath } from './patterns';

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

/** The seconds that may follow a press. */
function timeFrom(values: readonly OscValue[]): Seconds | undefined {
  return values.length > 1 ? clamp(numberFrom(values[1]), 0, LIMITS.seconds) : undefined;
}

/** The actions of each of the clip's presses and pads that the pattern matches. */
function clipActions(pattern: string[], values: readonly OscValue[], clip: PlayedClip, key: number): StageAction[][] {
  const name = oscName(clip.id);
  const pressed = (action: StageAction): StageAction[] => (isPress(values) ? [action] : []);
  const found = Object.keys(triggersOf(clip))
    .filter((trigger) => matchesPath(pattern, `trigger/${name}/${trigger}`))
    .map((trigger) => pressed({ kind: 'trigger', clip: clip.id, name: trigger }));
  if (matchesPath(pattern, `fire/${name}`)) found.push(firing(clip, values));
  if (matchesPath(pattern, `hold/${name}`)) found.push(firing(clip, values, key));
  // Only by its own name, since `/clip/a/*` is meant for the parameters.
  if (pattern[2] === 'stop' && matchesPath(pattern, `clip/${name}/stop`))
    found.push(pressed({ kind: 'stop-clip', clip: clip.id, fade: timeFrom(values) }));
  const pad = afterPath(pattern, `pad/${name}`)?.join('/').split(AND) ?? [];
  if (pad.length === 2 && pad.every((address) => parametersOf(clip).has(address))) {
    found.push(pad.flatMap((address, at) => setting(clip, address, (parameter) => fromFader(parameter, values[at]))));
  }
  return found;
}

/** Numbers out of range are brought into it. An unknown address or a value of the wrong kind is an InputError. */
export function oscActions(message: OscMessage, piece: PlayedPiece): StageAction[] {
  const { clips, snapshots = [] } = piece;
  const { address, values } = message;
  const press = SET_PRESSES.find((kind) => address === `/${kind}`);
  if (press) return isPress(values) ? [{ kind: press }] : [];
  const [, cue] = /^\/standby\/([1-9]\d{0,3})$/.exec(address) ?? [];
  if (cue) return isPress(values) ? [{ kind: 'standby', cue: Number(cue) }] : [];
  switch (address) {
    case '/standby':
      return [{ kind: 'standby', cue: Math.round(numberFrom(values[0])) }];
    case '/panic':
      return isPress(values) ? [{ kind: 'panic' }] : [];
    case '/restart':
      return isPress(values) ? [{ kind: 'restart' }] : [];
    case LISTENER.position:
    case LISTENER.orientation:
      // With no values it is a query, which is not answered.
      return values.length === 0 ? [] : clips.flatMap((clip) => listenerActions(message, clip));
  }
  const pattern = address.split('/').slice(1);
  const found = [
    ...valueAddresses(address, piece).map(({ target, scale, isFader }) => [
      settingAction(target, (isFader ? fromFader : inOwnUnits)(scale, values[0])),
    ]),
    ...clips.flatMap((clip, index) => clipActions(pattern, values, clip, MIDI_KEYS + index)),
    ...snapshots
      .filter(({ name }) => matchesPath(pattern, `snapshot/${oscName(name)}`))
      .map(({ name }): StageAction[] => (isPress(values) ? [{ kind: 'recall', name, morph: timeFrom(values) }] : [])),
  ];
  if (found.length === 0) throw new InputError('there is no such address. "spindrift controls" lists them.');
  return found.flat();
}
